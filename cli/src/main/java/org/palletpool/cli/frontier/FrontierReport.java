package org.palletpool.cli.frontier;

import java.util.List;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.report.PlanData;
import org.palletpool.cli.report.PoolData;
import org.palletpool.cli.report.ReportContent;
import org.palletpool.cli.report.StatusExplanation;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.analysis.Frontier;
import tools.jackson.core.JsonGenerator;

/** The HTML report of {@code frontier}. */
record FrontierReport(FrontierResult result) implements ReportContent {
    private static final String CHECKS = "A verifier that knows nothing of the solver has counted the pallets of every"
            + " client in each of these plans, and has proved that no other plan is cheaper at the plan's own mu.";

    @Override
    public String title() {
        return "Distance against debt";
    }

    @Override
    public List<String> facts() {
        return SummaryParts.factsAtAnyMu(result.frontier().problem());
    }

    @Override
    public StatusExplanation statusExplanation() {
        Frontier frontier = result.frontier();
        if (frontier.points().isEmpty()) {
            return frontier.obstacle()
                    .filter(obstacle -> obstacle.plan().isEmpty())
                    .map(StatusExplanation::of)
                    .orElseGet(() -> new StatusExplanation(
                            StatusExplanation.Tone.BAD,
                            "No answer",
                            "No point was proved.",
                            List.of(result.explanation())));
        }
        List<String> paragraphs = List.of(CHECKS, result.explanation());
        return frontier.isExact()
                ? new StatusExplanation(
                        StatusExplanation.Tone.GOOD,
                        "Exact",
                        "Whatever your mu, a best plan is on this curve.",
                        paragraphs)
                : new StatusExplanation(
                        StatusExplanation.Tone.CAUTION,
                        "Approximate",
                        "Every point is a best plan, but there may be more than these.",
                        paragraphs);
    }

    @Override
    public List<String> warnings() {
        return result.warnings();
    }

    @Override
    public List<String> scripts() {
        return PoolData.scriptsAnd("mu-field.js", "frontier.js");
    }

    @Override
    public void writeData(JsonGenerator json) {
        Frontier frontier = result.frontier();
        Pool pool = frontier.problem().pool();
        PoolData.write(json, pool);
        PlanData.write(json, pool, frontier.points().stream().map(Frontier.Point::plan));
        JsonDocument.settings(json, frontier.problem());
        boolean hasCharges = result.hasCharges();
        json.writeArrayPropertyStart("points");
        for (Frontier.Point point : frontier.points()) {
            json.writeStartObject();
            JsonDocument.number(json, "muTo", point.muTo());
            JsonDocument.number(json, "mu", point.mu());
            JsonDocument.number(json, "transportCost", point.transportCost());
            if (hasCharges) {
                JsonDocument.number(json, "charges", point.charges());
            }
            JsonDocument.number(json, "debt", point.debt());
            JsonDocument.number(json, "palletsOwed", point.palletsOwed());
            JsonDocument.number(json, "gap", point.gap());
            json.writeEndObject();
        }
        json.writeEndArray();
        frontier.obstacle()
                .flatMap(Result::bottleneck)
                .ifPresent(bottleneck -> PoolData.cutOff(json, frontier.problem(), bottleneck));
    }
}
