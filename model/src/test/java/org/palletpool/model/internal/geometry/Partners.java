package org.palletpool.model.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Takes all that a search offers above a fixed floor. */
public record Partners(double floor, List<Integer> found) implements Candidates {
    /** In rising order. */
    public static List<Integer> above(double floor, Consumer<Candidates> search) {
        Partners partners = new Partners(floor, new ArrayList<>());
        search.accept(partners);
        return partners.found.stream().sorted().toList();
    }

    @Override
    public void offer(int partner, double gain) {
        found.add(partner);
    }
}
