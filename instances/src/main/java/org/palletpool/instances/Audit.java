package org.palletpool.instances;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.palletpool.instances.internal.atomic.IoStep;
import org.palletpool.instances.internal.audit.ClaimCheck;
import org.palletpool.instances.internal.content.JsonVerdictWriter;
import org.palletpool.instances.internal.content.SavedSettings;
import org.palletpool.instances.internal.plan.PlanClaims;
import org.palletpool.instances.internal.plan.StatedPlan;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.model.verify.Violation;

/** What a saved plan says about itself, held against the verifier's verdict. */
public final class Audit {
    /** What an audit comes to. */
    public enum Outcome {
        /** The plan is feasible, and meets the lower bound. */
        OPTIMAL,
        /** The plan is feasible, and claims nothing more that could be checked. */
        FEASIBLE,
        /** The plan violates a row, states a figure that does not follow, or claims to be optimal without proof. */
        REJECTED
    }

    private final Problem problem;
    private final StatedPlan saved;
    private final Verdict verdict;
    private final List<String> warnings;

    private final Set<String> unchecked;

    private Audit(Problem problem, StatedPlan read, Optional<Function<Problem, Result>> solver, List<Violation> known) {
        this.problem = problem;
        saved = read.under(problem);
        warnings = new ArrayList<>(problem.pool().warnings());
        warnings.addAll(saved.warnings());
        PlanClaims claims = saved.claims();
        Verdict ofPlan = Verifier.verify(problem, saved.plan());
        ClaimCheck check = new ClaimCheck(problem, saved, ofPlan, solver);
        unchecked = check.unchecked();
        verdict = claims.objective
                .filter(stated -> !stated.standsFor(ofPlan.objective()))
                .map(stated -> withObjective(ofPlan, stated.value()))
                .orElse(ofPlan)
                .withViolations(claims.setOff.violations(), check.violations())
                .withViolations(List.of(), known);
        if (problem.trucks().isEmpty() && !claims.truckRows.isEmpty()) {
            warnings.add("The plan lists trucks, but is checked without them. Give their capacity and cost.");
        }
    }

    /**
     * Verifies the plan and its claims. If a workbook or folder was saved under other settings than the problem's, its
     * figures are checked under those, and only its shipments under the problem's.
     *
     * @throws IllegalArgumentException if the plan was read for another pool
     */
    public static Audit of(Problem problem, SavedPlan saved) {
        return of(problem, saved, Optional.empty());
    }

    /**
     * Like {@link #of(Problem, SavedPlan)}, but also checks what the plan's set-off is said to have saved. The solver is
     * asked only then, and only for problems without trucks, lots or added rules.
     */
    public static Audit of(Problem problem, SavedPlan saved, Function<Problem, Result> solver) {
        return of(problem, saved, Optional.of(solver));
    }

    private static Audit of(Problem given, SavedPlan file, Optional<Function<Problem, Result>> solver) {
        StatedPlan saved = file.stated();
        Pool pool = saved.after(given.pool());
        Problem problem = pool.equals(given.pool()) ? given : given.withPool(pool);
        PlanClaims claims = saved.claims();
        boolean posesProblem =
                claims.hasSummary && !claims.settings.orElseThrow().hasCustomPenalty();
        Problem own = posesProblem ? file.problem(pool) : problem;
        Optional<RuleText> savedRules = claims.rules.text();
        if (posesProblem && savedRules.isEmpty()) {
            own = own.withoutAddedRules();
        }
        Audit audit = SavedSettings.items(own).equals(SavedSettings.items(problem))
                        && own.ruleText().equals(problem.ruleText())
                ? new Audit(problem, saved, solver, List.of())
                : new Audit(problem, saved.withoutClaims(), solver, new Audit(own, saved, solver, List.of()).faults());
        audit.warnOfOtherRules(savedRules, claims.status.isPresent() && claims.settings.isPresent());
        return audit;
    }

    private void warnOfOtherRules(Optional<RuleText> savedRules, boolean wouldHoldThem) {
        Optional<RuleText> checked = problem.ruleText();
        if (wouldHoldThem && !savedRules.equals(checked)) {
            warnings.add(
                    savedRules.isEmpty()
                            ? "The plan was saved without rules, but is checked under some. --no-rules leaves a pool's rules out."
                            : "The plan was saved under other rules than it is checked under.");
        } else if (problem.pool().rules().isPresent() && !problem.pool().rules().equals(checked)) {
            warnings.add(
                    "The plan is checked under its own rules, which are not the pool's. Give the pool's as --rules to check those.");
        }
    }

    /** The violations, or else the claim to be optimal if that fails. */
    private List<Violation> faults() {
        return verdict.isFeasible() && outcome() == Outcome.REJECTED
                ? List.of(new Violation("status", 1, "is not proved: " + missingProof()))
                : verdict.violations();
    }

    private Verdict withObjective(Verdict ofPlan, double stated) {
        Verdict ofClaim = Verifier.verify(problem, saved.plan(), stated);
        boolean differs = ofClaim.violations().size() > ofPlan.violations().size();
        if (!differs || saved.claims().settings.isPresent()) {
            return ofClaim;
        }
        warnings.add("The solver states the objective " + Numbers.plain(stated) + ", and the plan costs "
                + Numbers.plain(ofPlan.objective())
                + ". A solution holds no settings: are the options those of the export?");
        // Short of the optimum, a solver's deviation columns may be larger than they need to be.
        return stated > ofPlan.objective() && !claimsOptimal() ? ofPlan : ofClaim;
    }

    public Problem problem() {
        return problem;
    }

    public Verdict verdict() {
        return verdict;
    }

    public Outcome outcome() {
        if (verdict.isOptimal()) {
            return Outcome.OPTIMAL;
        }
        return verdict.isFeasible() && (!claimsOptimal() || restsOnSolver()) ? Outcome.FEASIBLE : Outcome.REJECTED;
    }

    private boolean claimsOptimal() {
        return saved.claims().isOptimal();
    }

    /** Beyond a network, the verifier may be able to neither prove nor refute a plan, unless it comes with prices that are said to. */
    private boolean restsOnSolver() {
        return ClaimCheck.mayRestOnSolver(problem, saved);
    }

    /** What the outcome rests on, in a sentence or two. */
    public String explanation() {
        return ofPlan()
                + saved.setOff()
                        .map(setOff -> " The plan's set-off of " + Phrases.count((double) setOff.cancelled(), "pallet")
                                + " holds, and all figures are for the debts that it leaves.")
                        .orElse("")
                + (verdict.isFeasible()
                        ? unchecked.stream().map(sentence -> " " + sentence).collect(Collectors.joining())
                        : "");
    }

    private String ofPlan() {
        if (!verdict.isFeasible()) {
            return "The plan fails " + Phrases.count(verdict.violations().size(), "check") + ".";
        }
        Optional<String> change = verdict.refutation();
        return switch (outcome()) {
            case OPTIMAL ->
                verdict.proofCases() > 0
                        ? "Every balance and rule holds, and in none of the " + verdict.proofCases()
                                + " cases of its proof is a plan cheaper than the lower bound."
                        : saved.plan().hasPrices() || !verdict.plan().hasPrices()
                                ? "Every balance holds, and no plan is cheaper than the lower bound."
                                : "Every balance holds, and prices derived from the plan prove that no plan is cheaper.";
            case FEASIBLE ->
                change.isPresent()
                        ? "Every balance holds, but a cheaper plan exists: " + change.get() + "."
                        : "Every balance holds. A cheaper plan may exist: " + missingProof() + ".";
            case REJECTED ->
                "The plan is feasible, but its claim to be optimal is "
                        + (change.isPresent() ? "false: " + change.get() : "not proved: " + missingProof()) + ".";
        };
    }

    private String missingProof() {
        if (restsOnSolver()) {
            return problem.hasTrucksOrLots()
                    ? "with trucks or lots only a solver's search can rule that out, and no prices record it"
                    : "under these rules only a solver's search can rule that out, and the file holds no prices that do";
        }
        return verdict.priceFlaw()
                .orElseGet(() -> String.format(Locale.ROOT, "its prices leave a gap of %.3g%%", 100 * verdict.gap()));
    }

    /** What the user should know about the pool and the file. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Writes the audit as a JSON document in UTF-8. The stream is flushed, and stays open.
     *
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public void writeJson(OutputStream out) {
        IoStep.writing(
                "the verdict",
                () -> JsonVerdictWriter.write(Spelling.of(outcome()), explanation(), problem, verdict, warnings, out));
    }
}
