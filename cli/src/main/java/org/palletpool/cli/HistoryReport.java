package org.palletpool.cli;

import java.util.List;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.analysis.Period;
import tools.jackson.core.JsonGenerator;

/** The page of {@code simulate}. */
record HistoryReport(History history) implements Report {
    @Override
    public String title() {
        return "Period after period";
    }

    @Override
    public List<String> facts() {
        return List.of(Sections.size(history.simulation().scenario().pool()), history.origin());
    }

    @Override
    public Proof proof() {
        boolean onSolversWord = history.allPeriods().stream().anyMatch(Period::isBoundFromSolver);
        return switch (history.ending()) {
            case OPTIMAL ->
                onSolversWord
                        ? proof(
                                Proof.Tone.CAUTION,
                                "Optimal, says the solver",
                                "Every plan works, and the solver says that it is the best for its period.")
                        : proof(
                                Proof.Tone.GOOD,
                                "Every plan proved",
                                "Every plan is the best for its policy and period.");
            case FEASIBLE -> proof(Proof.Tone.CAUTION, "Feasible", "Every plan works, but some may not be the best.");
            case STOPPED -> proof(Proof.Tone.CAUTION, "Stopped", "Not every period was planned.");
            case INFEASIBLE ->
                provesInfeasibility()
                        ? proof(Proof.Tone.BAD, "Infeasible", "In one period, no plan can serve every client.")
                        : proof(
                                Proof.Tone.BAD,
                                "Infeasible, says the solver",
                                "The solver says that one period has no plan.");
            case UNKNOWN -> proof(Proof.Tone.BAD, "No answer", "For one period, no answer was confirmed.");
        };
    }

    private boolean provesInfeasibility() {
        return history.courses().stream()
                .anyMatch(
                        course -> course.obstacle().flatMap(Result::bottleneck).isPresent());
    }

    private Proof proof(Proof.Tone tone, String status, String headline) {
        return new Proof(tone, status, headline, history.explanations());
    }

    @Override
    public List<String> warnings() {
        return history.warnings();
    }

    @Override
    public List<String> scripts() {
        return List.of("simulate.js");
    }

    @Override
    public void writeData(JsonGenerator json) {
        HistoryJson.policies(json, history);
        JsonDocument.texts(json, "periods", history.periods());
        JsonDocument.texts(
                json,
                "settings",
                history.courses().stream()
                        .map(course -> String.join("; ", HistorySummary.settings(course)))
                        .toList());
    }
}
