package org.palletpool.model.verify;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** Everyone who could pass a pallet to a short client, found by a search backwards through the residual network. */
final class Suppliers {
    private final Problem problem;
    private final Lanes lanes;
    private final Plan attempt;
    private final double tolerance;

    /** By creditor, if only debt lanes can carry anything. */
    private final @Nullable Pairs debtors;

    private final BitSet reached = new BitSet();
    private final int[] queue;
    private int queued;
    private boolean shortageReached;

    Suppliers(Problem problem, Plan attempt) {
        this.problem = problem;
        this.lanes = problem.lanes();
        this.attempt = attempt;
        tolerance = Tolerances.row(problem.domain());
        debtors = lanes.allowsNewDebts() ? null : reversed(lanes.debtLanes(), lanes.clients());
        queue = new int[lanes.clients()];
        double[] stock = attempt.closingStock();
        double unmet =
                IntStream.range(0, stock.length).mapToDouble(attempt::unmet).sum();
        boolean tooMuchUnmet = unmet > (double) problem.totalUnmet() + tolerance;
        for (int i = 0; i < stock.length; i++) {
            if (stock[i] < -tolerance || (tooMuchUnmet && attempt.unmet(i) > 0)) {
                reach(i);
            }
        }
        for (int next = 0; next < queued; next++) {
            reachSenders(queue[next]);
            reachReceivers(queue[next]);
            reachOthersWhoGoShort(queue[next]);
        }
    }

    private static Pairs reversed(Pairs pairs, int clients) {
        LaneList back = new LaneList();
        for (int k = 0; k < pairs.size(); k++) {
            back.add(pairs.second(k), pairs.first(k));
        }
        return back.distinct(clients);
    }

    /** With the short clients themselves. */
    BitSet members() {
        return reached;
    }

    /** The most pallets that all others could send them, whatever the attempt did. */
    double mostInflow() {
        double[] inflow = {0};
        reached.stream().forEach(member -> forEachOutsider(member, sender -> inflow[0] += room(sender, member)));
        return inflow[0];
    }

    private double room(int sender, int client) {
        Lane lane = lanes.lane(sender, client);
        return lane.isOpen() ? lane.limit() : 0;
    }

    /** Visits at least those outside the group whose lane to the client can carry anything. */
    private void forEachOutsider(int client, IntConsumer visit) {
        IntConsumer unlessReached = sender -> {
            if (!reached.get(sender)) {
                visit.accept(sender);
            }
        };
        if (debtors != null) {
            for (int k = debtors.start(client); k < debtors.start(client + 1); k++) {
                unlessReached.accept(debtors.second(k));
            }
        } else if (lanes.roads().geometry() == null) {
            for (int sender : lanes.roads().table().destinations(client)) {
                unlessReached.accept(sender);
            }
        } else {
            for (int k = reached.nextClearBit(0); k < queue.length; k = reached.nextClearBit(k + 1)) {
                visit.accept(k);
            }
        }
    }

    private void reachSenders(int client) {
        forEachOutsider(client, sender -> {
            if (attempt.shipped(sender, client) < room(sender, client) - tolerance) {
                reach(sender);
            }
        });
    }

    /** They could do without what the client sends them. */
    private void reachReceivers(int client) {
        Pairs used = attempt.lanes();
        for (int k = used.start(client); k < used.start(client + 1); k++) {
            reach(used.second(k));
        }
    }

    /** They could hand their part of the shortage to the client. */
    private void reachOthersWhoGoShort(int client) {
        if (!shortageReached && attempt.unmet(client) < (double) problem.mostUnmet(client)) {
            shortageReached = true;
            for (int i = 0; i < queue.length; i++) {
                if (attempt.unmet(i) > 0) {
                    reach(i);
                }
            }
        }
    }

    private void reach(int client) {
        if (!reached.get(client)) {
            reached.set(client);
            queue[queued++] = client;
        }
    }
}
