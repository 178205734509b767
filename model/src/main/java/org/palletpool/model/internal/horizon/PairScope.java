package org.palletpool.model.internal.horizon;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.palletpool.model.problem.Problem;

/** How much of one pair a schedule's formulation holds: at which nodes it may ship each way, and the debts at which its penalty bends. */
public final class PairScope {
    public final int first;
    public final int second;
    public final PairCost cost;

    /** Twice the node for a load there, and one more for a load back. */
    private final BitSet loads = new BitSet();

    /** By node. Under a curved penalty in whole pallets, it runs straight between these debts. Without any, it is stated with squares. */
    private final Map<Integer, NavigableSet<Long>> breakpoints = new HashMap<>();

    public PairScope(Problem settings, int first, int second) {
        this.first = first;
        this.second = second;
        cost = PairCost.of(settings, first, second);
    }

    /** Returns whether that is new. A closed lane is left out. */
    public boolean allow(int node, boolean isBack) {
        boolean isNew = !allows(node, isBack) && Double.isFinite(isBack ? cost.back() : cost.there());
        if (isNew) {
            loads.set(2 * node + (isBack ? 1 : 0));
        }
        return isNew;
    }

    public boolean allows(int node, boolean isBack) {
        return loads.get(2 * node + (isBack ? 1 : 0));
    }

    public boolean allowsAny(boolean isBack) {
        return loads.stream().anyMatch(load -> load % 2 == (isBack ? 1 : 0));
    }

    public NavigableSet<Long> breakpoints(int node) {
        return breakpoints.computeIfAbsent(node, first -> new TreeSet<>());
    }

    public int loads() {
        return loads.cardinality();
    }
}
