package org.palletpool.solvers.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;

/** A plan as its difference from another. A frontier has thousands, and neighbours differ in a few lanes. */
final class StoredPlan {
    /** A client's lane to itself stands for its unmet need, and one between two types for a conversion. */
    private record Change(int from, int to, double before, double after) {
        /** Two steps, since adding a difference would round. */
        void applyTo(Plan.Builder plan, Pool pool) {
            int conversion = pool.types().arcs().find(from, to);
            if (conversion >= 0) {
                plan.convert(conversion, -before).convert(conversion, after);
            } else if (from == to) {
                plan.leaveUnmet(from, -before).leaveUnmet(from, after);
            } else {
                plan.ship(from, to, -before).ship(from, to, after);
            }
        }
    }

    private final Pool pool;
    private final @Nullable StoredPlan base;
    private final List<Change> changes = new ArrayList<>();

    /** The earlier plan is that of the base, or an empty one if there is none. */
    StoredPlan(Plan plan, @Nullable StoredPlan base, Plan earlier) {
        this.pool = plan.pool();
        this.base = base;
        Pairs used = plan.lanes();
        for (int k = 0; k < used.size(); k++) {
            note(used.first(k), used.second(k), earlier.shipped(used.first(k), used.second(k)), plan.load(k));
        }
        Pairs usedBefore = earlier.lanes();
        for (int k = 0; k < usedBefore.size(); k++) {
            if (used.find(usedBefore.first(k), usedBefore.second(k)) < 0) {
                note(usedBefore.first(k), usedBefore.second(k), earlier.load(k), 0);
            }
        }
        Pairs conversions = pool.types().arcs().pairs();
        for (int k = 0; k < conversions.size(); k++) {
            note(conversions.first(k), conversions.second(k), earlier.converted(k), plan.converted(k));
        }
        for (int client = 0; client < pool.size(); client++) {
            note(client, client, earlier.unmet(client), plan.unmet(client));
        }
    }

    private void note(int from, int to, double before, double after) {
        if (before != after) {
            changes.add(new Change(from, to, before, after));
        }
    }

    /** It has no prices. */
    Plan plan() {
        Deque<StoredPlan> oldestFirst = new ArrayDeque<>();
        for (StoredPlan step = this; step != null; step = step.base) {
            oldestFirst.push(step);
        }
        Plan.Builder plan = Plan.builder(pool);
        oldestFirst.forEach(step -> step.changes.forEach(change -> change.applyTo(plan, pool)));
        return plan.build();
    }
}
