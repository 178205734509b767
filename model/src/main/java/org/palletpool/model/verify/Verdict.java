package org.palletpool.model.verify;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.NearestName;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** What the {@link Verifier} found out about a plan. */
public final class Verdict {
    enum Source {
        PRICES,
        CASES,
        SOLVER
    }

    record Bound(double value, Source source, Optional<String> priceFlaw, Optional<String> refutation) {}

    private final Problem problem;
    private final Plan plan;
    private final List<Violation> violations;
    private final Costs costs;
    private final RuleCheck rules;
    private final Bound bound;
    private @Nullable List<RuleRow> ruleRows;
    private @Nullable MarginalValues marginalValues;

    Verdict(Problem problem, Plan plan, List<Violation> violations, Costs costs, RuleCheck rules, Bound bound) {
        this.problem = problem;
        this.plan = plan;
        this.violations = List.copyOf(violations);
        this.costs = costs;
        this.rules = rules;
        this.bound = bound;
    }

    /** The plan that was judged, with the prices that were derived for it, if any. */
    public Plan plan() {
        return plan;
    }

    /** Every rule that the plan breaks, and a wrong claim about its objective. */
    public List<Violation> violations() {
        return violations;
    }

    /** Whether there are no {@link #violations}. */
    public boolean isFeasible() {
        return violations.isEmpty();
    }

    /** Whether the plan is feasible, and {@code objective - lowerBound <= 1e-6 * max(1, objective)}. */
    public boolean isOptimal() {
        return isFeasible() && objective() - lowerBound() <= Tolerances.objective(objective());
    }

    /** The sum of distance times pallets. */
    public double transportCost() {
        return costs.transport;
    }

    /** What the contracts' surcharges add, less their rebates. */
    public double surcharges() {
        return costs.surcharges;
    }

    /** What the pallets cost that are bought under a shortage cost. */
    public double purchaseCost() {
        return costs.purchases;
    }

    /** What the conversions between types cost. */
    public double conversionCost() {
        return costs.conversions;
    }

    /** What the trucks cost: the sum of distance times trucks, times the cost of one. */
    public double truckCost() {
        return costs.trucks;
    }

    /** The penalty on the debts that are left or created, including mu. */
    public double debtPenalty() {
        return costs.penalty;
    }

    /** What added rules put into the objective. */
    public double ruleCost() {
        return costs.rules;
    }

    public double objective() {
        return costs.objective();
    }

    /**
     * No plan costs less, by the plan's prices or, if it has none, by prices of zero. It is negative infinity if the
     * prices have a {@link #priceFlaw}, or if the plan uses a closed lane.
     */
    public double lowerBound() {
        return bound.value();
    }

    /** The relative gap, {@code (objective - lowerBound) / max(1, objective)}. */
    public double gap() {
        return Math.max(0, objective() - lowerBound()) / Math.max(1, Math.abs(objective()));
    }

    /**
     * By how much the optimum falls if this client's balance rises by one pallet, or with fractional pallets the rate at
     * which it does. In a pool that is short this is often negative, since the pallet must then be hauled to a client
     * that would have gone without. Empty unless the plan is optimal for a problem without trucks, lots or added rules, and
     * where the pallet would leave the problem infeasible.
     */
    public synchronized OptionalDouble worthOfOneMorePallet(int client) {
        if (problem.hasRules() || !isOptimal()) {
            return OptionalDouble.empty();
        }
        double worth = marginalValues().ofOneMorePallet(client);
        return Double.isNaN(worth) ? OptionalDouble.empty() : OptionalDouble.of(worth);
    }

    /**
     * The limits and contracts that keep the plan from being cheaper, the dearest first. There are none unless it is
     * optimal for a problem without trucks, lots or added rules.
     */
    public synchronized List<BindingLimit> bindingLimits() {
        boolean mayBind = problem.hasTerms() || problem.lanes().hasLimits();
        return mayBind && !problem.hasRules() && isOptimal() ? marginalValues().bindingLimits() : List.of();
    }

    private MarginalValues marginalValues() {
        if (marginalValues == null) {
            marginalValues = new MarginalValues(problem, plan);
        }
        return marginalValues;
    }

    /** Why the plan's prices give no bound, if they give none. */
    public Optional<String> priceFlaw() {
        return bound.priceFlaw();
    }

    /** A change that makes the plan cheaper, if one turned up in the search for its prices. */
    public Optional<String> refutation() {
        return bound.refutation();
    }

    /** Whether the bound is a solver's word, as it is for trucks, lots and other rules in whole numbers where no prices can prove it. */
    public boolean isBoundFromSolver() {
        return bound.source() == Source.SOLVER;
    }

    /** The number of cases, each with prices of its own, if the bound rests on a proof by branching. Otherwise 0. */
    public int proofCases() {
        return bound.source() == Source.CASES ? plan.cases().size() : 0;
    }

    /** The values of the added rules' own variables by name, in the order in which they were declared. */
    public Map<String, Double> variables() {
        return rules.variables();
    }

    /**
     * The value of one of the {@link #variables}.
     *
     * @throws IllegalArgumentException if the rules have none by this name
     */
    public double value(String variable) {
        Map<String, Double> variables = variables();
        Double value = variables.get(variable);
        if (value == null) {
            throw unknown("variable", variable, variables.keySet());
        }
        return value;
    }

    /** What the plan converts, at which cost, and what more capacity is worth. */
    public List<ConversionUse> conversions() {
        return plan.pool().hasTypes() ? ConversionUse.allOf(plan, provingDuals()) : List.of();
    }

    private Optional<PlanDuals> provingDuals() {
        boolean isPriced = plan.hasPrices() && isOptimal() && bound.source() == Source.PRICES;
        return isPriced ? Optional.of(new PlanDuals(problem, plan)) : Optional.empty();
    }

    /** The limits that count all types together, by the ids of the clients themselves. The first {@link #ruleRows} are theirs, in this order. */
    public List<PalletLimit> jointLimits() {
        return IntStream.range(0, problem.rules().limitRows())
                .mapToObj(row -> PalletLimit.ofRow(problem.rules(), row))
                .toList();
    }

    /** The rows of any {@link #jointLimits}, and then those of the added rules, in the order in which they were stated. */
    public synchronized List<RuleRow> ruleRows() {
        if (ruleRows == null) {
            ruleRows = rules.rows(problem.hasRows() ? provingDuals() : Optional.empty());
        }
        return ruleRows;
    }

    /**
     * The {@linkplain RuleRow#multiplier multiplier} of one of the {@link #ruleRows}.
     *
     * @throws IllegalArgumentException if the rules have no row by this name
     */
    public OptionalDouble multiplier(String row) {
        return ruleRows().stream()
                .filter(known -> known.name().equals(row))
                .findFirst()
                .orElseThrow(() -> unknown(
                        "row", row, ruleRows().stream().map(RuleRow::name).toList()))
                .multiplier();
    }

    private static IllegalArgumentException unknown(String what, String name, Collection<String> known) {
        return new IllegalArgumentException(
                "the rules have no " + what + " '" + name + "'" + NearestName.hint(name, known));
    }

    /** This verdict with the faults of what the plan rests on ahead of its own, and those of its claims after them. */
    @Internal
    public Verdict withViolations(List<Violation> before, List<Violation> after) {
        return new Verdict(
                problem,
                plan,
                Stream.of(before, violations, after)
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                costs,
                rules,
                bound);
    }

    /** This verdict with a solver's bound, if the prices prove less and the plan does not contradict it. */
    @Internal
    public Verdict withSolversBound(double value) {
        if (isOptimal() || !(value > lowerBound()) || value > objective() + Tolerances.objective(objective())) {
            return this;
        }
        Bound trusted = new Bound(Math.min(value, objective()), Source.SOLVER, Optional.empty(), Optional.empty());
        return new Verdict(problem, plan, violations, costs, rules, trusted);
    }
}
