package org.palletpool.cli.options;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.schedule.Drawing;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.solvers.analysis.Draws;
import picocli.CommandLine.Option;

/** The options that say which periods and scenarios a schedule is for. */
public final class HorizonOptions {
    private static final double USUAL_SPREAD = 0.5;

    @Option(names = "--horizon", paramLabel = "N", description = "Plan the first N periods. Default: all.")
    private @Nullable Integer horizon;

    @Option(
            names = "--scenarios",
            paramLabel = "K",
            description = "Draw K equally likely scenarios round the periods after the first.")
    private @Nullable Integer scenarios;

    @Option(
            names = "--spread",
            paramLabel = "X",
            description = "The standard deviation of a draw, as a share of the forecast. Default: 0.5.")
    private @Nullable Double spread;

    @Option(names = "--seed", paramLabel = "N", description = "Of the draws: any whole number. Default: 1.")
    private @Nullable Long seed;

    public boolean isGiven() {
        return horizon != null || drawing().isPresent();
    }

    public Optional<Drawing> drawing() {
        if (scenarios == null && (spread != null || seed != null)) {
            throw new UsageException("--seed and --spread have no effect without --scenarios");
        }
        return Optional.ofNullable(scenarios)
                .map(count ->
                        new Drawing(count, requireNonNullElse(spread, USUAL_SPREAD), requireNonNullElse(seed, 1L)));
    }

    public ScenarioTree tree(Scenario listed) {
        return tree(listed, requireNonNullElse(horizon, listed.periods().size()), drawing());
    }

    public static ScenarioTree tree(Scenario listed, int horizon, Optional<Drawing> drawing) {
        if (listed.periods().isEmpty()) {
            throw new UsageException(
                    "the pool has no periods table, with the columns period, id and balance; add one, or name it with --periods");
        }
        if (drawing.isPresent() && listed.futures().size() > 1) {
            throw new UsageException("--scenarios draws round one forecast, but the periods table has "
                    + listed.futures().size() + " scenarios of its own");
        }
        return UsageException.ifRefused(() -> {
            Scenario forecast = listed.first(horizon);
            return ScenarioTree.of(
                    drawing.map(how -> Scenario.of(Draws.futures(forecast, how.scenarios(), how.spread(), how.seed())))
                            .orElse(forecast));
        });
    }
}
