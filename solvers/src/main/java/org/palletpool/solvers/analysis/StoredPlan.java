package org.palletpool.solvers.analysis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;

/** A plan as its difference from another. A frontier has thousands, and neighbours differ in a few lanes. */
final class StoredPlan {
    private final Pool pool;
    private final @Nullable StoredPlan base;

    /** Each is {@code from * clients + to}. A client's lane to itself stands for its unmet need. */
    private final long[] lanes;

    private final double[] loads;

    StoredPlan(Plan plan, @Nullable StoredPlan base) {
        this.pool = plan.pool();
        this.base = base;
        Map<Long, Double> changes = loadsOf(plan);
        if (base != null) {
            base.loads().forEach((lane, load) -> {
                if (!changes.remove(lane, load)) {
                    changes.putIfAbsent(lane, 0.0);
                }
            });
        }
        lanes = changes.keySet().stream().mapToLong(Long::longValue).toArray();
        loads = Arrays.stream(lanes)
                .mapToDouble(lane -> changes.getOrDefault(lane, 0.0))
                .toArray();
    }

    private static Map<Long, Double> loadsOf(Plan plan) {
        long clients = plan.pool().size();
        Map<Long, Double> loads = new HashMap<>();
        Pairs used = plan.lanes();
        for (int k = 0; k < used.size(); k++) {
            loads.put(used.first(k) * clients + used.second(k), plan.load(k));
        }
        for (int client = 0; client < clients; client++) {
            if (plan.unmet(client) != 0) {
                loads.put(client * clients + client, plan.unmet(client));
            }
        }
        return loads;
    }

    private Map<Long, Double> loads() {
        Deque<StoredPlan> oldestFirst = new ArrayDeque<>();
        for (StoredPlan step = this; step != null; step = step.base) {
            oldestFirst.push(step);
        }
        Map<Long, Double> all = new HashMap<>();
        for (StoredPlan step : oldestFirst) {
            for (int k = 0; k < step.lanes.length; k++) {
                all.put(step.lanes[k], step.loads[k]);
            }
        }
        all.values().removeIf(load -> load == 0);
        return all;
    }

    /** It has no prices. */
    Plan plan() {
        Plan.Builder plan = Plan.builder(pool);
        loads().forEach((lane, load) -> {
            int from = (int) (lane / pool.size());
            int to = (int) (lane % pool.size());
            if (from == to) {
                plan.leaveUnmet(from, load);
            } else {
                plan.ship(from, to, load);
            }
        });
        return plan.build();
    }
}
