package org.palletpool.solvers.internal.scheduling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.model.internal.horizon.Horizon;
import org.palletpool.model.internal.horizon.PeriodEquations;
import org.palletpool.model.internal.horizon.RunningDebts;
import org.palletpool.model.schedule.Schedule;

/**
 * What a period is told about those that follow, so that its own best plan suits them too.
 *
 * @param reserve by client, the stock that it should keep
 * @param drift by pair, with the lower client first, how much higher its debt will be on average from then on
 * @param periods how many periods a debt is expected to be penalised for
 */
record Outlook(IntToLongFunction reserve, Map<List<Integer>, Long> drift, double periods) {
    static final Outlook BLIND = new Outlook(client -> 0, Map.of(), 1);

    /** By node. With the later loads as in this schedule, a quadratic penalty in all later periods is one on the mean debt. */
    static IntFunction<Outlook> along(Horizon horizon, Schedule guide) {
        double[] values = horizon.values(guide);
        RunningDebts debts = new RunningDebts(guide);
        double[] periods = horizon.toCome(node -> 1);
        List<Map<List<Integer>, Long>> drifts = Stream.<Map<List<Integer>, Long>>generate(LinkedHashMap::new)
                .limit(horizon.nodes())
                .toList();
        IntStream.range(0, debts.pairs().size()).forEach(pair -> {
            double[] sums = horizon.toCome(node -> debts.debt(pair, node));
            for (int node = 0; node < sums.length; node++) {
                long drift = Math.round(sums[node] / periods[node] - debts.debt(pair, node));
                if (drift != 0) {
                    drifts.get(node)
                            .put(
                                    List.of(
                                            debts.pairs().first(pair),
                                            debts.pairs().second(pair)),
                                    drift);
                }
            }
        });
        return node -> new Outlook(
                reserve(horizon.period(node), values), drifts.get(node), periods[node] / horizon.probability(node));
    }

    /** Stock alone, rounded down so that the pool has enough. Who goes short is for the period to say. */
    private static IntToLongFunction reserve(PeriodEquations period, double[] values) {
        return client -> (long) Math.max(0, values[period.stock[client].column()]);
    }
}
