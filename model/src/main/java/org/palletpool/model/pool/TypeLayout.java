package org.palletpool.model.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.palletpool.model.internal.NearestName;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.storage.ConversionArcs;

/**
 * What makes a pool's entries accounts, which every copy of the pool shares. The accounts of one type follow each other,
 * in the order of the clients.
 *
 * @param clients with their terms, contracts and distances, but without balances or debts
 */
record TypeLayout(Pool clients, List<String> names, List<Conversion> conversions, ConversionArcs arcs) {
    static TypeLayout of(Pool clients, List<String> names, List<Conversion> conversions) {
        List<ConversionArcs.Step> steps = new ArrayList<>();
        int size = clients.size();
        for (Conversion conversion : conversions) {
            int from = size * number(names, conversion.fromType());
            int to = size * number(names, conversion.toType());
            double capacity = conversion.capacity().isPresent()
                    ? (double) conversion.capacity().getAsLong()
                    : Double.POSITIVE_INFINITY;
            IntStream at = conversion.client().isPresent()
                    ? IntStream.of(clients.indexOf(conversion.client().get()))
                    : IntStream.range(0, size)
                            .filter(client -> !clients.roads().placeless().get(client));
            at.forEach(client ->
                    steps.add(new ConversionArcs.Step(from + client, to + client, conversion.cost(), capacity)));
        }
        return new TypeLayout(clients, names, List.copyOf(conversions), new ConversionArcs(size * names.size(), steps));
    }

    static int number(List<String> names, String type) {
        int number = names.indexOf(type);
        if (number < 0) {
            String hint = NearestName.hint(type, names);
            throw new IllegalArgumentException("the pool has no type '" + type + "'"
                    + (hint.isEmpty() && !names.isEmpty()
                            ? "; it has "
                                    + Phrases.some(names.stream()
                                            .map(name -> "'" + name + "'")
                                            .toList())
                            : hint));
        }
        return number;
    }

    static String accountId(String client, String type) {
        return client + "/" + type;
    }

    /** With each conversion's cost times a factor. */
    TypeLayout times(double factor) {
        return new TypeLayout(clients, names, conversions, arcs.times(factor, clients.size() * names.size()));
    }
}
