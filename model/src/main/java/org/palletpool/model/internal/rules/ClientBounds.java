package org.palletpool.model.internal.rules;

import java.util.Map;

/**
 * Bounds on clients that rules can set and terms cannot, by client: a cap on unmet need, and <em>floors</em> under what
 * it sends, receives and leaves unmet. Only a network keeps the floors.
 */
public record ClientBounds(Map<Integer, Long> unmetCaps, Map<RuleColumn, Map<Integer, Long>> floors) {
    public static final ClientBounds NONE = new ClientBounds(Map.of(), Map.of());

    public boolean isEmpty() {
        return unmetCaps.isEmpty() && floors.isEmpty();
    }

    public long unmetCap(int client) {
        return unmetCaps.isEmpty() ? Long.MAX_VALUE : unmetCaps.getOrDefault(client, Long.MAX_VALUE);
    }

    public boolean hasFloors() {
        return !floors.isEmpty();
    }

    /** 0 if there is none. */
    public long floor(RuleColumn quantity, int client) {
        return floors.isEmpty() ? 0 : floors.getOrDefault(quantity, Map.of()).getOrDefault(client, 0L);
    }
}
