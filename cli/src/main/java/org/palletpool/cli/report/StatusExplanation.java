package org.palletpool.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.LowerBound;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Conflict;
import org.palletpool.model.verify.Verdict;
import tools.jackson.core.JsonGenerator;

/**
 * The status in a report and what it rests on, worded for a reader who is no mathematician.
 *
 * @param status a word or two, for the top of the page
 */
public record StatusExplanation(Tone tone, String status, String headline, List<String> paragraphs) {
    private static final String CUT_OFF = "A verifier that knows nothing of the solver has confirmed this: the group of"
            + " clients below needs more pallets than it holds and can receive, whatever the plan.";
    private static final String LIMITS_IN_THE_WAY =
            "A verifier that knows nothing of the solver has confirmed that this"
                    + " holds for every plan. The clients and the limits in their way are listed below.";

    private static final String IN_CONFLICT = "A verifier that knows nothing of the solver has confirmed that this"
            + " holds for every plan. The conditions that conflict are listed below.";

    public enum Tone {
        GOOD,
        CAUTION,
        BAD
    }

    public static StatusExplanation of(Result result) {
        return switch (result.status()) {
            case OPTIMAL, FEASIBLE -> ofPlan(result, result.verdict().orElseThrow());
            case INFEASIBLE -> ofInfeasible(result);
            case UNKNOWN ->
                new StatusExplanation(
                        Tone.BAD,
                        "No answer",
                        "No plan was found, though one may exist.",
                        List.of(result.explanation()));
        };
    }

    private static StatusExplanation ofInfeasible(Result result) {
        if (result.problem().hasTerms()
                && result.bottleneck()
                        .filter(proof -> !proof.limits().isEmpty())
                        .isPresent()) {
            return new StatusExplanation(
                    Tone.BAD,
                    "Infeasible",
                    "No plan can serve every client and keep all the terms.",
                    List.of(result.explanation(), LIMITS_IN_THE_WAY));
        }
        if (result.conflict().filter(Conflict::isProved).isPresent()) {
            return new StatusExplanation(
                    Tone.BAD,
                    "Infeasible",
                    "No plan can serve every client and keep all the "
                            + (result.problem().hasAddedRules() ? "rules." : "terms."),
                    List.of(IN_CONFLICT));
        }
        boolean proved = result.bottleneck().isPresent();
        return new StatusExplanation(
                Tone.BAD,
                proved ? "Infeasible" : "Infeasible, says the solver",
                proved ? "No plan can serve every client." : "The solver says that no plan exists.",
                proved ? List.of(result.explanation(), CUT_OFF) : List.of(result.explanation()));
    }

    private static StatusExplanation ofPlan(Result result, Verdict verdict) {
        List<String> paragraphs = new ArrayList<>(List.of(checks(result), floor(result, LowerBound.of(verdict))));
        boolean optimal = result.status() == Status.OPTIMAL;
        if (optimal && !verdict.isBoundFromSolver()) {
            return new StatusExplanation(Tone.GOOD, "Proved optimal", "No plan is cheaper than this one.", paragraphs);
        }
        paragraphs.add(result.explanation());
        return optimal
                ? new StatusExplanation(
                        Tone.CAUTION,
                        "Optimal, says the solver",
                        "This plan works, and the solver says that none is cheaper.",
                        paragraphs)
                : feasible(paragraphs);
    }

    /** For a plan that is not claimed to be optimal, held against a bound that may come from another solve. */
    public static StatusExplanation ofFeasible(Result result, LowerBound bound) {
        return feasible(List.of(checks(result), floor(result, bound)));
    }

    private static StatusExplanation feasible(List<String> paragraphs) {
        return new StatusExplanation(
                Tone.CAUTION, "Feasible", "This plan works, but is not claimed to be the cheapest.", paragraphs);
    }

    private static String checks(Result result) {
        return "A verifier that knows nothing of the solver has counted the pallets of every client, and checked every"
                + " shipment. "
                + (result.problem().hasTerms() ? "All the terms are kept. " : "")
                + (result.problem().hasAddedRules() ? "All the added rules are kept. " : "")
                + needs(result.problem(), result.plan().orElseThrow());
    }

    private static String needs(Problem problem, Plan plan) {
        if (problem.shortageCost().isPresent()) {
            double bought = IntStream.range(0, plan.pool().size())
                    .mapToDouble(plan::unmet)
                    .sum();
            return bought > 0
                    ? "Every need is met, with " + pallets(bought) + " bought or rented."
                    : "Every need is met, and no pallet is bought.";
        }
        return problem.totalUnmet() == 0
                ? "Every need is met."
                : "The pool lacks " + pallets((double) problem.totalUnmet())
                        + ", so every plan leaves that much need unmet. This one meets all the rest.";
    }

    private static String pallets(double count) {
        return Formatting.amount(count) + (count == 1 ? " pallet" : " pallets");
    }

    private static String floor(Result result, LowerBound bound) {
        Verdict verdict = result.verdict().orElseThrow();
        boolean isMet = verdict.isOptimal() || bound.reaches(verdict.objective());
        String cost = "This plan costs " + Formatting.cost(verdict.objective());
        if (!(bound.value() > 0) && !isMet) {
            return cost + ". Nothing shows how far that is from the best.";
        }
        String source = bound.isFromSolver()
                ? "The solver reports a floor under the cost of every plan, which the verifier cannot check. "
                : "Each client has a price for its pallets"
                        + (result.problem().hasTerms() ? ", and for any limit on what it sends or receives" : "")
                        + ". From these prices the verifier works out a floor under the cost of every possible plan,"
                        + " on any lanes. "
                        + (verdict.proofCases() > 0
                                ? "It does so for each of " + verdict.proofCases()
                                        + (result.problem().pool().hasTypes()
                                                ? " cases of whole numbers. "
                                                : " cases of the rules' whole numbers. ")
                                : "");
        String distance = isMet
                ? ", which meets the floor to within a millionth."
                : ", so a better one could save at most " + Formatting.cost(verdict.objective() - bound.value()) + ".";
        return source + "The floor is " + Formatting.cost(bound.value()) + ". " + cost + distance;
    }

    StatusExplanation in(Translation translation) {
        return new StatusExplanation(
                tone, translation.of(status), translation.of(headline), translation.of(paragraphs));
    }

    public void write(JsonGenerator json, String name) {
        json.writeObjectPropertyStart(name)
                .writeStringProperty("tone", Formatting.word(tone))
                .writeStringProperty("status", status)
                .writeStringProperty("headline", headline);
        JsonDocument.texts(json, "paragraphs", paragraphs);
        json.writeEndObject();
    }
}
