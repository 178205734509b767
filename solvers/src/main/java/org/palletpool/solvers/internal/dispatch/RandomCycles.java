package org.palletpool.solvers.internal.dispatch;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.palletpool.model.internal.graph.Pairs;

/**
 * A source of random cycles. A walk starts with an arc outside the tree, and heads back along the tree. On the way it
 * may turn off by a few more such arcs, so that one push can close two lanes and open two others.
 */
final class RandomCycles {
    private static final int NONE = -1;

    /** Loaded arcs are few, but only a push against one can close it. */
    private static final double SHARE_OF_LOADED_STARTS = 0.4;

    private static final double SHARE_OF_LOADED_TURNS = 0.8;
    private static final double CHANCE_OF_TURNING = 0.6;
    private static final int MOST_ARCS = 4;
    private static final int TRIES = 10;

    private final ArcLoads loads;
    private final CycleBasis tree;
    private final Cycle cycle;
    private final SplittableRandom random;

    /** For each node, the lanes into and out of it. */
    private final int[][] lanesAt;

    private final int[] drawn = new int[MOST_ARCS];
    private int count;

    RandomCycles(ArcLoads loads, Pairs lanes, Cycle cycle, SplittableRandom random) {
        this.loads = loads;
        this.cycle = cycle;
        this.random = random;
        tree = new CycleBasis(loads);
        int[] left = new int[loads.root + 1];
        for (int lane = 0; lane < lanes.size(); lane++) {
            left[lanes.first(lane)]++;
            left[lanes.second(lane)]++;
        }
        lanesAt = new int[left.length][];
        Arrays.setAll(lanesAt, node -> new int[left[node]]);
        for (int lane = 0; lane < lanes.size(); lane++) {
            lanesAt[lanes.first(lane)][--left[lanes.first(lane)]] = lane;
            lanesAt[lanes.second(lane)][--left[lanes.second(lane)]] = lane;
        }
    }

    /** Replaces the cycle, and returns whether it found one. */
    boolean draw() {
        int arc = firstArc();
        if (arc == NONE) {
            return false;
        }
        int direction = loads.room(arc, -1) == 0 || (loads.room(arc, 1) > 0 && random.nextBoolean()) ? 1 : -1;
        int sense = random.nextBoolean() ? 1 : -1;
        int start = direction == sense ? loads.tail[arc] : loads.head[arc];
        cycle.clear(sense);
        count = 0;
        for (int at = start; arc != NONE; ) {
            drawn[count++] = arc;
            cycle.add(arc, at);
            int length = tree.findPath(loads.tail[arc] == at ? loads.head[arc] : loads.tail[arc], start);
            int steps = length > 1 && random.nextBoolean() ? 1 : 0;
            at = tree.node(steps);
            boolean turns = count < MOST_ARCS && length > 0 && random.nextDouble() < CHANCE_OF_TURNING;
            arc = turns ? turn(at, sense, arc) : NONE;
            for (int step = 0; step < (arc == NONE ? length : steps); step++) {
                cycle.add(tree.arc(step), tree.node(step));
            }
        }
        return true;
    }

    private int firstArc() {
        boolean loaded = random.nextDouble() < SHARE_OF_LOADED_STARTS;
        for (int tries = 0; tries < TRIES; tries++) {
            int arc = loaded ? loads.someLoadedArc(random) : random.nextInt(loads.arcs());
            if (!tree.has(arc)) {
                return arc;
            }
        }
        return NONE;
    }

    private int turn(int node, int sense, int last) {
        int[] lanes = lanesAt[node];
        if (lanes.length == 0) {
            return NONE;
        }
        if (random.nextDouble() < SHARE_OF_LOADED_TURNS) {
            int first = random.nextInt(lanes.length);
            for (int k = first; k < first + lanes.length; k++) {
                int lane = lanes[k < lanes.length ? k : k - lanes.length];
                if (loads.load[lane] > 0 && lane != last && leadsOn(lane, node, sense)) {
                    return lane;
                }
            }
        }
        for (int tries = 0; tries < TRIES; tries++) {
            int lane = lanes[random.nextInt(lanes.length)];
            if (lane != last && leadsOn(lane, node, sense)) {
                return lane;
            }
        }
        return NONE;
    }

    private boolean leadsOn(int lane, int node, int sense) {
        return loads.room(lane, loads.tail[lane] == node ? sense : -sense) > 0 && !tree.has(lane);
    }

    /** After a push, the arcs that were drawn may be freer than those of the tree. */
    void pushed() {
        for (int k = 0; k < count; k++) {
            tree.admit(drawn[k]);
        }
    }

    /** An empty arc in the tree blocks cycles, so it changes places with others until it is out of the way. */
    void declined(boolean blocked) {
        if (count == 1 && (blocked || loads.freedom(drawn[0]) > 0)) {
            tree.admit(drawn[0]);
        }
    }
}
