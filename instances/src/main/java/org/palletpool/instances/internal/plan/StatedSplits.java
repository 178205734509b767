package org.palletpool.instances.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.verify.Violation;

/** The member {@code splits} of a JSON plan: the parts of the shipments that take several waves. */
final class StatedSplits {
    private static final double TOLERANCE = 2e-6;

    private record Slot(String from, String to, double wave) {}

    private final Map<Slot, Double> stated = new LinkedHashMap<>();

    void read(JsonInput json, ClientIndex clients) {
        json.elements(() -> {
            Map<String, String> ends = new HashMap<>();
            Map<String, Double> numbers = new HashMap<>();
            json.members((key, value) -> {
                switch (key) {
                    case "from", "to" -> ends.put(key, value.text());
                    case "type" -> {
                        if (clients.hasTypes()) {
                            ends.put(key, value.text());
                        }
                    }
                    case "wave", "pallets" -> numbers.put(key, value.number());
                    default -> {}
                }
            });
            stated.merge(
                    new Slot(account(ends, "from", clients), account(ends, "to", clients), required(numbers, "wave")),
                    required(numbers, "pallets"),
                    Double::sum);
        });
    }

    private static String account(Map<String, String> ends, String end, ClientIndex clients) {
        int client = clients.indexOf(required(ends, end));
        return clients.id(clients.hasTypes() ? clients.account(client, required(ends, "type")) : client);
    }

    private static <T> T required(Map<String, T> fields, String key) {
        T value = fields.get(key);
        if (value == null) {
            throw new IllegalArgumentException("a split has no '" + key + "'; each has from, to, pallets and wave");
        }
        return value;
    }

    /** Where they differ from the plan's own. */
    List<Violation> violations(Plan plan) {
        Map<Slot, Double> right = new LinkedHashMap<>();
        plan.waves()
                .splitParts()
                .forEachOrdered(part -> right.put(new Slot(part.from(), part.to(), part.wave()), part.pallets()));
        Set<Slot> slots = new LinkedHashSet<>(right.keySet());
        slots.addAll(stated.keySet());
        List<Violation> violations = new ArrayList<>();
        for (Slot slot : slots) {
            double is = right.getOrDefault(slot, 0.0);
            double says = stated.getOrDefault(slot, 0.0);
            if (Math.abs(is - says) > TOLERANCE) {
                violations.add(new Violation(
                        "splits[" + slot.from() + "," + slot.to() + "," + Numbers.plain(slot.wave()) + "]",
                        Math.abs(is - says),
                        "is " + Numbers.plain(is) + ", not " + Numbers.plain(says)));
            }
        }
        return violations;
    }
}
