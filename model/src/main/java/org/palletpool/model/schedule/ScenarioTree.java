package org.palletpool.model.schedule;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;

/**
 * The balances of several periods in one or more scenarios. A period's balances are known when it is planned, so
 * scenarios whose balances agree up to a period share a <em>node</em> for it, and with that its shipments. A tree is immutable.
 */
public final class ScenarioTree {
    /** The parent of a node of the first period. */
    public static final int NONE = -1;

    /** A pair's path takes a time that grows with the square of this. */
    public static final int MOST_NODES = 500;

    /** Of nodes times clients, each of which is a row of the model. */
    public static final long MOST_BALANCES = 500_000;

    private static final double TOLERANCE = 1e-6;

    /** One future, with the chance that it comes true. */
    public record Future(String name, double probability, Scenario balances) {}

    /**
     * One period of the scenarios that agree so far.
     *
     * @param period its number, from 0
     * @param parent the number of the node before it, or {@link #NONE}
     * @param probability that of all its scenarios
     */
    public record Node(int period, int parent, List<String> scenarios, double probability) {}

    private final Pool pool;
    private final List<Future> futures;
    private final List<Node> nodes = new ArrayList<>();
    private final List<long[]> balances = new ArrayList<>();

    private ScenarioTree(List<Future> futures) {
        this.futures = List.copyOf(futures);
        pool = futures.get(0).balances().pool();
        Map<Integer, List<Future>> byParent = Map.of(NONE, futures);
        for (int period = 0; period < periods().size(); period++) {
            Map<Integer, List<Future>> next = new LinkedHashMap<>();
            for (Map.Entry<Integer, List<Future>> family : byParent.entrySet()) {
                split(period, family.getKey(), family.getValue(), next);
            }
            byParent = next;
        }
    }

    private void split(int period, int parent, List<Future> family, Map<Integer, List<Future>> children) {
        Map<LongBuffer, List<Future>> byBalances = new LinkedHashMap<>();
        family.forEach(future -> byBalances
                .computeIfAbsent(LongBuffer.wrap(future.balances().balances(period)), same -> new ArrayList<>())
                .add(future));
        byBalances.forEach((given, agreeing) -> {
            children.put(nodes.size(), agreeing);
            double probability = agreeing.size() == futures.size()
                    ? 1
                    : agreeing.stream().mapToDouble(Future::probability).sum();
            nodes.add(
                    new Node(period, parent, agreeing.stream().map(Future::name).toList(), probability));
            balances.add(given.array());
            if (nodes.size() > MOST_NODES || (long) nodes.size() * pool.size() > MOST_BALANCES) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "the tree is too large: it may have %d nodes, one for each period of each scenario that differs, and %,d nodes times clients; "
                                + "take a shorter horizon, or fewer scenarios",
                        MOST_NODES,
                        MOST_BALANCES));
            }
        });
    }

    /**
     * The tree of one future that is certain. Its scenario has no name.
     *
     * @throws IllegalArgumentException if there is no period, or the tree is too large
     */
    public static ScenarioTree of(Scenario certain) {
        return of(List.of(new Future("", 1, certain)));
    }

    /**
     * The tree of several futures of one pool.
     *
     * @throws IllegalArgumentException if their probabilities do not add up to 1, they differ in their pools or periods, two have one name, or the tree is too large
     */
    public static ScenarioTree of(List<Future> futures) {
        if (futures.isEmpty() || futures.get(0).balances().periods().isEmpty()) {
            throw new IllegalArgumentException("a schedule needs at least one period");
        }
        Set<String> names = new HashSet<>();
        Future first = futures.get(0);
        for (Future future : futures) {
            if (!names.add(future.name())) {
                throw new IllegalArgumentException("two scenarios are named '" + future.name() + "'");
            }
            if (!(future.probability() > 0)) {
                throw new IllegalArgumentException("scenario '" + future.name() + "' has the probability "
                        + Numbers.plain(future.probability()) + "; give it one above 0, or leave it out");
            }
            if (!future.balances().pool().equals(first.balances().pool())
                    || !future.balances().periods().equals(first.balances().periods())) {
                throw new IllegalArgumentException("scenario '" + future.name()
                        + "' has another pool or other periods than '" + first.name() + "'");
            }
        }
        double total = futures.stream().mapToDouble(Future::probability).sum();
        if (!(Math.abs(total - 1) <= TOLERANCE)) {
            throw new IllegalArgumentException("the probabilities of the " + Phrases.count(futures.size(), "scenario")
                    + " add up to " + Numbers.rounded(total) + ", not 1");
        }
        return new ScenarioTree(futures);
    }

    /**
     * This tree up to a horizon.
     *
     * @throws IllegalArgumentException if that is below 1, or beyond its periods
     */
    public ScenarioTree first(int periods) {
        return of(shortened(futures, periods));
    }

    /** The same futures up to a horizon, which is refused as in {@link #first}. A tree of them may fit where the whole does not. */
    public static List<Future> shortened(List<Future> futures, int periods) {
        List<String> all = futures.get(0).balances().periods();
        if (periods < 1 || periods > all.size()) {
            throw new IllegalArgumentException("the horizon " + periods + " is not between 1 and the "
                    + Phrases.count(all.size(), "period") + " that there are");
        }
        return futures.stream()
                .map(future -> new Future(
                        future.name(),
                        future.probability(),
                        Scenario.of(future.balances().pool(), all.subList(0, periods), future.balances()::balances)))
                .toList();
    }

    /** The expected balances as a certain future. They are rounded such that each period's sum is rounded too. */
    public Scenario mean() {
        return Scenario.of(pool, periods(), period -> {
            double[] mean = new double[pool.size()];
            for (int node = 0; node < nodes.size(); node++) {
                for (int i = 0; i < mean.length && nodes.get(node).period() == period; i++) {
                    mean[i] += nodes.get(node).probability() * (double) balances.get(node)[i];
                }
            }
            long[] rounded = new long[mean.length];
            double carried = 0;
            for (int i = 0; i < mean.length; i++) {
                rounded[i] = Math.round(mean[i] + carried);
                carried += mean[i] - (double) rounded[i];
            }
            return rounded;
        });
    }

    /** The clients, the distances, and the debts before the first period. Its own balances play no part. */
    public Pool pool() {
        return pool;
    }

    /** Their names, in the order of time. */
    public List<String> periods() {
        return futures.get(0).balances().periods();
    }

    public List<Future> futures() {
        return futures;
    }

    /** Period by period, so that each comes after its parent. */
    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    /** Whether all scenarios agree on the first period, so that there is one plan for it. */
    public boolean hasOneRoot() {
        return nodes.size() == 1 || nodes.get(1).parent() != NONE;
    }

    /** What is new in a node's period, in the pool's order of clients. */
    public long[] balances(int node) {
        return balances.get(node).clone();
    }

    /** A node in words, such as "period 2 of 'dry', 'wet'". */
    public String describe(int node) {
        Node one = nodes.get(node);
        return "period " + periods().get(one.period())
                + (one.scenarios().size() == futures.size()
                        ? ""
                        : " of "
                                + Phrases.some(one.scenarios().stream()
                                        .map(name -> "'" + name + "'")
                                        .toList()));
    }
}
