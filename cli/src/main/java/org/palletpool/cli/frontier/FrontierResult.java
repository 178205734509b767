package org.palletpool.cli.frontier;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.palletpool.cli.output.TabularResult;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.instances.CsvStyle;
import org.palletpool.instances.Outputs;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.analysis.Frontier;

/**
 * The result of {@code frontier}: the traced frontier, with its status and explanation.
 *
 * @param mu where the user wants the curve read
 * @param listsAll whether the summary has every point, as JSON and CSV do
 */
record FrontierResult(Frontier frontier, OptionalDouble mu, boolean listsAll) implements TabularResult {
    @Override
    public String summary() {
        return FrontierSummary.of(this);
    }

    @Override
    public void writeJson(OutputStream stream) {
        FrontierJson.write(this, stream);
    }

    @Override
    public void writeCsv(CsvStyle style, OutputStream stream) {
        boolean hasCharges = hasCharges();
        List<String> headings =
                new ArrayList<>(List.of("mu_from", "mu_to", "mu", "transport_cost", "debt", "pallets_owed", "gap"));
        if (hasCharges) {
            headings.add("charges");
        }
        List<List<Double>> rows =
                frontier.points().stream().map(point -> row(point, hasCharges)).toList();
        Outputs.writeCsv(headings, rows, style, stream);
    }

    private static List<Double> row(Frontier.Point point, boolean hasCharges) {
        List<Double> row = new ArrayList<>(List.of(
                point.muFrom(),
                point.muTo(),
                point.mu(),
                point.transportCost(),
                point.debt(),
                point.palletsOwed(),
                point.gap()));
        if (hasCharges) {
            row.add(point.charges());
        }
        return row;
    }

    /** Whether any plan pays surcharges, buys pallets or pays for conversions. Only then does the output name the charges. */
    boolean hasCharges() {
        return frontier.points().stream().anyMatch(point -> point.charges() != 0);
    }

    @Override
    public List<String> warnings() {
        return frontier.warnings();
    }

    String status() {
        if (frontier.points().isEmpty()) {
            return Formatting.word(frontier.obstacle()
                    .map(Result::status)
                    .filter(Status.INFEASIBLE::equals)
                    .orElse(Status.UNKNOWN));
        }
        return frontier.isExact() ? "exact" : "approximate";
    }

    @Override
    public String explanation() {
        String obstacle = frontier.obstacle().map(FrontierResult::why).orElse("");
        if (frontier.points().isEmpty()) {
            return obstacle.strip();
        }
        if (frontier.isExact()) {
            return "The search found all the breakpoints. Verified solves prove each plan optimal in its whole range of mu.";
        }
        double end = frontier.points().get(frontier.points().size() - 1).muTo();
        return obstacle + "Each plan is proved optimal at the mu beside it, and is within "
                + Formatting.percentAtMost(frontier.gap()) + " of the optimum in its range."
                + (Double.isFinite(end) ? " The curve goes on beyond mu " + Formatting.mu(end) + "." : "");
    }

    private static String why(Result obstacle) {
        return obstacle.limit()
                .map(limit -> switch (limit) {
                    case INTERRUPT -> "The search was interrupted. ";
                    case TIME, SOLVER -> "The search reached its limit. ";
                })
                .orElseGet(() -> obstacle.explanation() + " ");
    }

    @Override
    public int exitStatus() {
        return frontier.obstacle().map(ExitStatus::of).orElse(ExitStatus.DONE);
    }
}
