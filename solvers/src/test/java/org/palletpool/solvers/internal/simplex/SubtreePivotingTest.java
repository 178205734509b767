package org.palletpool.solvers.internal.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubtreePivotingTest {
    private static final int NODES = 600;

    /** A network that has been solved on half of its arcs, so that its tree is deep and the others pay. */
    private static final class Network {
        final Arcs arcs = new Arcs(16);
        final SpanningTree tree = new SpanningTree(NODES, arcs);
        final long[] supply;

        Network(int seed) {
            Random random = new Random(seed);
            long most = seed % 2 == 0 ? 2 : 100;
            supply = IntStream.range(0, NODES)
                    .mapToLong(node -> random.nextLong(-most, most + 1) + (node < NODES / 2 ? most : -most) / 2)
                    .toArray();
            for (int node = 0; node < NODES; node++) {
                add(node, tree.root, 0, Arcs.UNBOUNDED);
                add(tree.root, node, 1_000_000, Arcs.UNBOUNDED);
            }
            addLanes(random, most);
            new InitialBasis(arcs, supply).build(tree);
            solve();
            addLanes(random, most);
        }

        private void addLanes(Random random, long most) {
            for (int k = 0; k < 4 * NODES; k++) {
                int from = random.nextInt(NODES);
                int to = Math.floorMod(from + random.nextInt(1, 12) * (k % 3 == 0 ? -1 : 1), NODES);
                boolean bounded = k % 2 == 0;
                add(from, to, random.nextLong(bounded ? -most : 0, 3 * most), bounded ? most : Arcs.UNBOUNDED);
            }
        }

        private void add(int from, int to, long cost, long capacity) {
            int arc = arcs.add(from, to, (double) cost, capacity);
            arcs.cost[arc] = cost;
        }

        void solve() {
            new PivotLoop(tree, arcs).run(() -> false);
        }

        long[] flows() {
            return IntStream.range(0, arcs.size)
                    .mapToLong(arc -> switch (arcs.state[arc]) {
                        case Arcs.IN_TREE -> tree.flowAbove(tree.nodeBelow(arc));
                        case Arcs.FULL -> arcs.capacity[arc];
                        default -> 0;
                    })
                    .toArray();
        }

        long cost() {
            long[] flows = flows();
            return IntStream.range(0, arcs.size)
                    .mapToLong(arc -> flows[arc] * arcs.cost[arc])
                    .sum();
        }

        long[] netOutflows() {
            long[] flows = flows();
            long[] out = new long[NODES + 1];
            for (int arc = 0; arc < arcs.size; arc++) {
                out[arcs.tail[arc]] += flows[arc];
                out[arcs.head[arc]] -= flows[arc];
            }
            return Arrays.copyOf(out, NODES);
        }

        boolean canSendUp(int node) {
            int arc = tree.arcAbove(node);
            return arcs.tail[arc] == node ? tree.flowAbove(node) < arcs.capacity[arc] : tree.flowAbove(node) > 0;
        }
    }

    @Test
    void leaveACheaperStronglyFeasibleTreeThatLeadsToTheSameOptimum() {
        for (int seed = 0; seed < 40; seed++) {
            Network direct = new Network(seed);
            Network cut = new Network(seed);
            long before = cut.cost();

            for (int size = 1 + seed % 7; size < NODES; size *= 4) {
                SubtreePivoting.optimise(cut.tree, cut.arcs, size, () -> false);

                assertThat(cut.netOutflows()).as("seed %d", seed).isEqualTo(cut.supply);
                assertThat(IntStream.range(0, NODES)).as("seed %d", seed).allMatch(cut::canSendUp);
            }
            assertThat(cut.cost()).as("seed %d", seed).isLessThan(before);
            cut.solve();
            direct.solve();
            assertThat(cut.cost()).as("seed %d", seed).isEqualTo(direct.cost());
        }
    }

    @Test
    void giveTheSameTreeOnAnyNumberOfThreads() throws Exception {
        Network alone = optimisedOn(1);
        Network together = optimisedOn(7);

        assertThat(together.flows()).isEqualTo(alone.flows());
        assertThat(together.tree.topDown()).isEqualTo(alone.tree.topDown());
    }

    private static Network optimisedOn(int threads) throws Exception {
        Network network = new Network(3);
        ForkJoinPool workers = new ForkJoinPool(threads);
        try {
            Thread[] solving = new Thread[1];
            long pivots = workers.submit(() -> {
                        solving[0] = Thread.currentThread();
                        return SubtreePivoting.optimise(network.tree, network.arcs, 30, () -> {
                            assertThat(Thread.currentThread()).isSameAs(solving[0]);
                            return false;
                        });
                    })
                    .get();
            assertThat(pivots).isPositive();
            return network;
        } finally {
            workers.shutdown();
        }
    }
}
