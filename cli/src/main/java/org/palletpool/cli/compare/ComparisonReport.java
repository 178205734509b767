package org.palletpool.cli.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.report.DistanceOnlyPlan;
import org.palletpool.cli.report.PlanData;
import org.palletpool.cli.report.PlanReport;
import org.palletpool.cli.report.PoolData;
import org.palletpool.cli.report.ReportContent;
import org.palletpool.cli.report.StatusExplanation;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;
import org.palletpool.solvers.CrossCheck.Entry;
import org.palletpool.solvers.CrossCheck.Outcome;
import org.palletpool.solvers.SolveOptions;
import tools.jackson.core.JsonGenerator;

/**
 * The HTML report of {@code compare}.
 *
 * @param best the answer that is shown in full
 */
record ComparisonReport(Comparison comparison, Optional<PlanReport> best) implements ReportContent {
    static ComparisonReport of(Comparison comparison, SolveOptions options, Terminal terminal) {
        boolean interrupted = comparison.check().entries().stream().anyMatch(ComparisonReport::wasInterrupted);
        Optional<PlanReport> best = comparison.check().entries().stream()
                .filter(entry -> entry.outcome() != Outcome.REFUTED)
                .flatMap(entry -> entry.result().stream())
                .min(Comparator.comparing(Result::status)
                        .thenComparing(Comparison::isOptimalOnSolversWord)
                        .thenComparingDouble(ComparisonReport::unprovedCost))
                .map(result -> new PlanReport(
                        result, interrupted ? Optional.empty() : DistanceOnlyPlan.beside(result, options, terminal)));
        return new ComparisonReport(comparison, best);
    }

    private static boolean wasInterrupted(Entry entry) {
        return entry.outcome() == Outcome.CANCELLED
                || entry.result().flatMap(Result::limit).equals(Optional.of(Limit.INTERRUPT));
    }

    /** Optimal plans tie, so that the first backend's is shown whatever the rounding. */
    private static double unprovedCost(Result result) {
        return result.status() == Status.OPTIMAL
                ? 0
                : result.verdict().map(Verdict::objective).orElse(0.0);
    }

    @Override
    public String title() {
        return "Backends compared";
    }

    @Override
    public List<String> facts() {
        return SummaryParts.facts(comparison.check().problem());
    }

    @Override
    public StatusExplanation statusExplanation() {
        return switch (comparison.conclusion()) {
            case AGREED ->
                comparison.provesOptimum()
                        ? verdict(StatusExplanation.Tone.GOOD, "Agreed", "Every claim holds.")
                        : verdict(
                                StatusExplanation.Tone.CAUTION,
                                "Optimal, says the solver",
                                "No claim is refuted, but the optimum is not proved.");
            case FEASIBLE ->
                verdict(
                        StatusExplanation.Tone.CAUTION,
                        "Feasible",
                        "Every plan works, but none is claimed to be the cheapest.");
            case STOPPED -> verdict(StatusExplanation.Tone.CAUTION, "Stopped", "Not every backend finished.");
            case INFEASIBLE ->
                verdict(
                        StatusExplanation.Tone.BAD,
                        comparison.provesInfeasibility() ? "Infeasible" : "Infeasible, says the solver",
                        "No backend has a plan.");
            case REFUSED -> verdict(StatusExplanation.Tone.BAD, "Refused", "A backend would not take this problem.");
            case FAILED -> verdict(StatusExplanation.Tone.BAD, "Failed", "A backend failed.");
            case DISAGREED -> verdict(StatusExplanation.Tone.BAD, "Disagreed", "A backend made a claim that is false.");
        };
    }

    private StatusExplanation verdict(StatusExplanation.Tone tone, String status, String headline) {
        return new StatusExplanation(tone, status, headline, List.of(comparison.explanation()));
    }

    @Override
    public List<String> warnings() {
        return best.map(PlanReport::warnings).orElseGet(comparison::warnings);
    }

    @Override
    public List<String> scripts() {
        return PoolData.scriptsAnd("compare.js");
    }

    @Override
    public void writeData(JsonGenerator json) {
        json.writeArrayPropertyStart("backends");
        comparison.check().entries().forEach(entry -> write(json, entry));
        json.writeEndArray();
        comparison.lowerBound().ifPresent(bound -> {
            JsonDocument.number(json, "lowerBound", bound.value());
            json.writeStringProperty("boundSource", bound.source());
        });
        if (best.isPresent()) {
            best.get().writeData(json);
            statusExplanationOf(best.get().result()).write(json, "proof");
        } else {
            Pool pool = comparison.check().problem().pool();
            PoolData.write(json, pool);
            PlanData.write(json, pool, Stream.empty());
        }
    }

    /** The gaps in the table are to the best bound of all, so the page names no other. */
    private StatusExplanation statusExplanationOf(Result result) {
        return comparison
                .lowerBound()
                .filter(bound -> result.status() == Status.FEASIBLE)
                .map(bound -> StatusExplanation.ofFeasible(result, bound))
                .orElseGet(() -> StatusExplanation.of(result));
    }

    private static void write(JsonGenerator json, Entry entry) {
        json.writeStartObject()
                .writeStringProperty("name", entry.backend())
                .writeStringProperty("status", ComparisonSummary.status(entry))
                .writeStringProperty("explanation", entry.explanation());
        entry.gap().ifPresent(gap -> JsonDocument.number(json, "gap", gap));
        entry.result().ifPresent(result -> {
            JsonDocument.number(json, "seconds", result.solveTime().toMillis() / 1000.0);
            result.verdict().ifPresent(verdict -> PlanReport.figures(json, "figures", result.problem(), verdict));
        });
        json.writeEndObject();
    }
}
