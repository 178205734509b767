package org.palletpool.model.schedule;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.pool.Scenario.Future;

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

    /**
     * One period of the scenarios that agree so far.
     *
     * @param period its number, from 0
     * @param parent the number of the node before it, or {@link #NONE}
     * @param probability that of all its scenarios
     */
    public record Node(int period, int parent, List<String> scenarios, double probability) {}

    private final Scenario scenario;
    private final Pool pool;
    private final List<Future> futures;
    private final List<Node> nodes = new ArrayList<>();
    private final List<long[]> balances = new ArrayList<>();

    private ScenarioTree(Scenario scenario) {
        this.scenario = scenario;
        futures = scenario.futures();
        pool = scenario.pool();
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
     * The tree of a scenario's futures.
     *
     * @throws IllegalArgumentException if there is no period, or the tree is too large
     */
    public static ScenarioTree of(Scenario scenario) {
        if (scenario.periods().isEmpty()) {
            throw new IllegalArgumentException("a schedule needs at least one period");
        }
        return new ScenarioTree(scenario);
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The clients, the distances, and the debts before the first period. Its own balances play no part. */
    public Pool pool() {
        return pool;
    }

    /** Their names, in the order of time. */
    public List<String> periods() {
        return scenario.periods();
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
