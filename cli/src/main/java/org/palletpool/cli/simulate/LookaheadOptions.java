package org.palletpool.cli.simulate;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.Converters;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.simulate.ScenarioOptions.PeriodBalances;
import org.palletpool.solvers.analysis.Lookahead;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options for a policy's rolling horizon. */
final class LookaheadOptions {
    static final String HORIZON = "--horizon";
    static final String SEES = "--sees";
    static final String SCENARIOS = "--scenarios";

    private static final String TRUTH = "truth";
    private static final List<String> SIGHTS = List.of("forecast", TRUTH);

    @Option(
            names = HORIZON,
            paramLabel = "N",
            description =
                    "Plan N periods as one schedule, carry out the first, and plan again. Accounting is then net.")
    private @Nullable Integer horizon;

    @Option(
            names = SEES,
            paramLabel = "WHAT",
            converter = Sights.class,
            completionCandidates = Sights.class,
            description = "What a horizon sees of later periods: truth, their real balances; or forecast (default), "
                    + "the pool's own balances or, with a periods table, the mean of the periods so far.")
    private @Nullable String sees;

    @Option(
            names = SCENARIOS,
            paramLabel = "K",
            description = "Plan a horizon for K scenarios, drawn round the forecast apart from the real balances. "
                    + "Default: 0, the forecast itself.")
    private int scenarios;

    boolean drawsScenarios() {
        return scenarios > 0;
    }

    /**
     * Empty without a horizon.
     *
     * @throws IllegalArgumentException if a number is out of range, or scenarios are to be drawn round the truth
     */
    Optional<Lookahead> on(PeriodBalances balances) {
        if (horizon == null) {
            if (sees != null || scenarios != 0) {
                throw new UsageException(
                        (sees != null ? SEES : SCENARIOS) + " needs --horizon, the periods to plan at once");
            }
            return Optional.empty();
        }
        Lookahead certain = TRUTH.equals(sees) ? Lookahead.ofTruth(horizon) : balances.forecast(horizon);
        return Optional.of(scenarios == 0 ? certain : certain.with(balances.sampling(scenarios)));
    }

    static final class Sights implements ITypeConverter<String>, Iterable<String> {
        @Override
        public String convert(String text) {
            return Converters.oneOf(SIGHTS, text);
        }

        @Override
        public Iterator<String> iterator() {
            return SIGHTS.iterator();
        }
    }
}
