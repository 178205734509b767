package org.palletpool.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Takes all that a search offers above a fixed floor. */
record Partners(double floor, List<Integer> found) implements Offers {
    /** In rising order. */
    static List<Integer> above(double floor, Consumer<Offers> search) {
        Partners partners = new Partners(floor, new ArrayList<>());
        search.accept(partners);
        return partners.found.stream().sorted().toList();
    }

    @Override
    public void offer(int partner, double gain) {
        found.add(partner);
    }
}
