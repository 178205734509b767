package org.palletpool.cli.simulate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.solvers.analysis.Draws;
import org.palletpool.solvers.analysis.Lookahead;
import picocli.CommandLine.Option;

/** The options for a simulation's balances: from the periods table if there is one, and otherwise drawn. */
final class ScenarioOptions {
    private static final int USUAL_PERIODS = 52;
    private static final double USUAL_SPREAD = 0.5;

    record DrawParameters(double spread, long seed) {}

    /**
     * The true balances of a simulation.
     *
     * @param parameters of these balances if they are drawn, and of the scenarios that a policy draws
     */
    record PeriodBalances(Scenario scenario, boolean isDrawn, DrawParameters parameters, List<String> warnings) {
        Optional<DrawParameters> drawing() {
            return isDrawn ? Optional.of(parameters) : Optional.empty();
        }

        /** What can be expected without a look at later periods: the centre of the draws, or what a table held so far. */
        Lookahead forecast(int horizon) {
            return isDrawn
                    ? Lookahead.ofForecast(
                            horizon,
                            Draws.around(scenario.pool(), scenario.periods().size(), 0, 0))
                    : Lookahead.ofPastMean(horizon);
        }

        Lookahead.Sampling sampling(int scenarios) {
            return new Lookahead.Sampling(scenarios, parameters.spread(), parameters.seed());
        }
    }

    @Option(
            names = "--periods",
            paramLabel = "N|TABLE",
            description = "How many periods, or the file or sheet with their balances. "
                    + "Default: the pool's periods table, or else 52 drawn ones.")
    private @Nullable String periods;

    @Option(names = "--draw", description = "Draw the balances, though the pool has a periods table.")
    private boolean draw;

    @Option(
            names = "--spread",
            paramLabel = "X",
            description = "The standard deviation of a draw, as a share of the client's balance. Default: 0.5.")
    private @Nullable Double spread;

    @Option(names = "--seed", paramLabel = "N", description = "Of the draws: any whole number. Default: 1.")
    private @Nullable Long seed;

    /** Call it first, so that no output replaces the table. */
    void nameTable(PoolOptions input) {
        if (periods != null && !isCount(periods)) {
            if (draw) {
                throw new UsageException("--draw needs a number after --periods, not the table '" + periods + "'");
            }
            input.alsoRead(periods);
        }
    }

    private static boolean isCount(String text) {
        return text.matches("[-+]?\\d+");
    }

    private int count(int usual) {
        if (periods == null || !isCount(periods)) {
            return usual;
        }
        if (!periods.matches("\\+?0*[1-9]\\d{0,8}")) {
            throw new UsageException("--periods " + periods + " is out of range; give a number such as 52");
        }
        return Integer.parseInt(periods);
    }

    PeriodBalances read(PoolOptions input, boolean policiesDraw) {
        if (draw) {
            return drawn(input.read());
        }
        Scenario listed = input.readScenario();
        return listed.periods().isEmpty() ? drawn(listed.pool()) : listed(listed, policiesDraw);
    }

    private DrawParameters parameters() {
        return new DrawParameters(requireNonNullElse(spread, USUAL_SPREAD), requireNonNullElse(seed, 1L));
    }

    private PeriodBalances drawn(Pool pool) {
        DrawParameters drawing = parameters();
        Scenario scenario = UsageException.ifRefused(
                () -> Draws.around(pool, count(USUAL_PERIODS), drawing.spread(), drawing.seed()));
        boolean idle = scenario.periods().size() > 1
                && (pool.clients().stream().allMatch(client -> client.balance() >= 0)
                        || pool.clients().stream().allMatch(client -> client.balance() <= 0));
        String warning = "The pool has no surplus or no need, so the draws leave little or nothing to exchange.";
        return new PeriodBalances(scenario, true, drawing, idle ? List.of(warning) : List.of());
    }

    private PeriodBalances listed(Scenario all, boolean policiesDraw) {
        int count = count(all.periods().size());
        if (count > all.periods().size()) {
            throw new UsageException("--periods " + count + " is more than the periods table's "
                    + all.periods().size() + "; give fewer, or add --draw");
        }
        List<String> warnings = new ArrayList<>();
        long[] own = all.pool().clients().stream().mapToLong(Client::balance).toArray();
        if (Arrays.stream(own).anyMatch(balance -> balance != 0) && !Arrays.equals(own, all.balances(0))) {
            warnings.add("The periods table stands in place of the clients' own balances. "
                    + "If those are an opening stock, add them to the first period.");
        }
        if (all.futures().size() > 1) {
            warnings.add(
                    "The periods table has " + all.futures().size()
                            + " scenarios, and the simulation takes their expected balances. 'palletpool schedule' plans for them all.");
        }
        if (!policiesDraw && (spread != null || seed != null)) {
            warnings.add(
                    "--seed and --spread have no effect, since there is a periods table. Add --draw to ignore it.");
        }
        return new PeriodBalances(
                Scenario.of(all.pool(), all.periods().subList(0, count), all::balances), false, parameters(), warnings);
    }
}
