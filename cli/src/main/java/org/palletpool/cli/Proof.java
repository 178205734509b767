package org.palletpool.cli;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;
import tools.jackson.core.JsonGenerator;

/**
 * What a report's answer rests on, for a reader who is no mathematician.
 *
 * @param status a word or two, for the top of the page
 */
record Proof(Tone tone, String status, String headline, List<String> paragraphs) {
    private static final String CUT_OFF = "A verifier that knows nothing of the solver has confirmed this: the group of"
            + " clients below needs more pallets than it holds and can receive, whatever the plan.";

    enum Tone {
        GOOD,
        CAUTION,
        BAD
    }

    static Proof of(Result result) {
        return switch (result.status()) {
            case OPTIMAL, FEASIBLE -> ofPlan(result, result.verdict().orElseThrow());
            case INFEASIBLE -> ofInfeasible(result);
            case UNKNOWN ->
                new Proof(
                        Tone.BAD,
                        "No answer",
                        "No plan was found, though one may exist.",
                        List.of(result.explanation()));
        };
    }

    private static Proof ofInfeasible(Result result) {
        boolean proved = result.bottleneck().isPresent();
        return new Proof(
                Tone.BAD,
                proved ? "Infeasible" : "Infeasible, says the solver",
                proved ? "No plan can serve every client." : "The solver says that no plan exists.",
                proved ? List.of(result.explanation(), CUT_OFF) : List.of(result.explanation()));
    }

    private static Proof ofPlan(Result result, Verdict verdict) {
        List<String> paragraphs = new ArrayList<>(List.of(checks(result), floor(verdict, LowerBound.of(verdict))));
        boolean optimal = result.status() == Status.OPTIMAL;
        if (optimal && !verdict.isBoundFromSolver()) {
            return new Proof(Tone.GOOD, "Proved optimal", "No plan is cheaper than this one.", paragraphs);
        }
        paragraphs.add(result.explanation());
        return optimal
                ? new Proof(
                        Tone.CAUTION,
                        "Optimal, says the solver",
                        "This plan works, and the solver says that none is cheaper.",
                        paragraphs)
                : feasible(paragraphs);
    }

    /** For a plan that is not claimed to be optimal, held against a bound that may come from another solve. */
    static Proof ofFeasible(Result result, LowerBound bound) {
        return feasible(List.of(checks(result), floor(result.verdict().orElseThrow(), bound)));
    }

    private static Proof feasible(List<String> paragraphs) {
        return new Proof(
                Tone.CAUTION, "Feasible", "This plan works, but is not claimed to be the cheapest.", paragraphs);
    }

    private static String checks(Result result) {
        long lack = result.problem().totalUnmet();
        return "A verifier that knows nothing of the solver has counted the pallets of every client, and checked every"
                + " shipment. "
                + (lack == 0
                        ? "Every need is met."
                        : "The pool lacks " + Figures.amount((double) lack) + (lack == 1 ? " pallet" : " pallets")
                                + ", so every plan leaves that much need unmet. This one meets all the rest.");
    }

    private static String floor(Verdict verdict, LowerBound bound) {
        boolean isMet = verdict.isOptimal() || bound.reaches(verdict.objective());
        String cost = "This plan costs " + Figures.cost(verdict.objective());
        if (!(bound.value() > 0) && !isMet) {
            return cost + ". Nothing shows how far that is from the best.";
        }
        String source = bound.isFromSolver()
                ? "The solver reports a floor under the cost of every plan, which the verifier cannot check. "
                : "Each client has a price for its pallets. From these prices the verifier works"
                        + " out a floor under the cost of every possible plan, on any lanes. ";
        String distance = isMet
                ? ", which meets the floor to within a millionth."
                : ", so a better one could save at most " + Figures.cost(verdict.objective() - bound.value()) + ".";
        return source + "The floor is " + Figures.cost(bound.value()) + ". " + cost + distance;
    }

    void write(JsonGenerator json, String name) {
        json.writeObjectPropertyStart(name)
                .writeStringProperty("tone", Text.word(tone))
                .writeStringProperty("status", status)
                .writeStringProperty("headline", headline);
        JsonDocument.texts(json, "paragraphs", paragraphs);
        json.writeEndObject();
    }
}
