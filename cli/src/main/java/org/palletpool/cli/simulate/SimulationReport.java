package org.palletpool.cli.simulate;

import java.util.List;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.report.ReportContent;
import org.palletpool.cli.report.StatusExplanation;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.analysis.Period;
import tools.jackson.core.JsonGenerator;

/** The HTML report of {@code simulate}. */
record SimulationReport(SimulationResult result) implements ReportContent {
    @Override
    public String title() {
        return "Period after period";
    }

    @Override
    public List<String> facts() {
        return List.of(SummaryParts.size(result.simulation().scenario().pool()), result.origin());
    }

    @Override
    public StatusExplanation statusExplanation() {
        boolean onSolversWord = result.allPeriods().stream().anyMatch(Period::isBoundFromSolver);
        return switch (result.ending()) {
            case OPTIMAL ->
                onSolversWord
                        ? statusExplanation(
                                StatusExplanation.Tone.CAUTION,
                                "Optimal, says the solver",
                                "Every plan works, and the solver says that it is the best for its period.")
                        : statusExplanation(
                                StatusExplanation.Tone.GOOD,
                                "Every plan proved",
                                "Every plan is the best for its policy and period.");
            case FEASIBLE ->
                statusExplanation(
                        StatusExplanation.Tone.CAUTION, "Feasible", "Every plan works, but some may not be the best.");
            case STOPPED ->
                statusExplanation(StatusExplanation.Tone.CAUTION, "Stopped", "Not every period was planned.");
            case INFEASIBLE ->
                provesInfeasibility()
                        ? statusExplanation(
                                StatusExplanation.Tone.BAD,
                                "Infeasible",
                                "In one period, no plan can serve every client.")
                        : statusExplanation(
                                StatusExplanation.Tone.BAD,
                                "Infeasible, says the solver",
                                "The solver says that one period has no plan.");
            case UNKNOWN ->
                statusExplanation(StatusExplanation.Tone.BAD, "No answer", "For one period, no answer was confirmed.");
        };
    }

    private boolean provesInfeasibility() {
        return result.courses().stream()
                .anyMatch(
                        course -> course.obstacle().flatMap(Result::bottleneck).isPresent());
    }

    private StatusExplanation statusExplanation(StatusExplanation.Tone tone, String status, String headline) {
        return new StatusExplanation(tone, status, headline, result.explanations());
    }

    @Override
    public List<String> warnings() {
        return result.warnings();
    }

    @Override
    public List<String> scripts() {
        return List.of("simulate.js");
    }

    @Override
    public void writeData(JsonGenerator json) {
        SimulationJson.policies(json, result);
        JsonDocument.texts(json, "periods", result.periods());
        JsonDocument.texts(
                json,
                "settings",
                result.courses().stream()
                        .map(course -> String.join("; ", SimulationSummary.settings(course, result)))
                        .toList());
    }
}
