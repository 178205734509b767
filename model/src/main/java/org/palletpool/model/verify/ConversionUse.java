package org.palletpool.model.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.pool.Conversion;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.problem.Converted;
import org.palletpool.model.problem.Plan;

/**
 * What a plan makes of one of the pool's conversions, at one client.
 *
 * @param price what one more pallet of its capacity saves at most: the target's price, less the source's and the cost. It is
 *     0 while there is capacity to spare, and empty unless the plan's own prices prove it optimal.
 */
public record ConversionUse(String client, Conversion conversion, double pallets, OptionalDouble price) {
    private static final double LOAD_NOISE = 1e-6;

    /** A client's conversions between the same two types fill up from the cheapest. */
    static List<ConversionUse> allOf(Plan plan, Optional<PlanDuals> duals) {
        PalletTypes types = plan.pool().types();
        Map<List<String>, List<Conversion>> offers = types.conversions().stream()
                .sorted(Comparator.comparingDouble(Conversion::cost))
                .collect(Collectors.groupingBy(offer -> List.of(offer.fromType(), offer.toType())));
        List<ConversionUse> uses = new ArrayList<>();
        for (Converted converted : plan.conversions()) {
            double left = converted.pallets();
            for (Conversion offer : offers.getOrDefault(List.of(converted.fromType(), converted.toType()), List.of())) {
                if (left > 0 && offer.client().map(converted.client()::equals).orElse(true)) {
                    double pallets = Math.min(left, capacity(offer));
                    uses.add(priced(converted.client(), offer, pallets, types, duals));
                    left = left - pallets > LOAD_NOISE ? left - pallets : 0;
                }
            }
        }
        return List.copyOf(uses);
    }

    private static double capacity(Conversion offer) {
        return offer.capacity().isPresent() ? (double) offer.capacity().getAsLong() : Double.POSITIVE_INFINITY;
    }

    private static ConversionUse priced(
            String client, Conversion offer, double pallets, PalletTypes types, Optional<PlanDuals> duals) {
        if (duals.isEmpty()) {
            return new ConversionUse(client, offer, pallets, OptionalDouble.empty());
        }
        double gain = duals.get()
                .gainOfConverting(types.account(client, offer.fromType()), types.account(client, offer.toType()));
        boolean isFull = pallets >= capacity(offer) - LOAD_NOISE;
        return new ConversionUse(
                client, offer, pallets, OptionalDouble.of(isFull ? Math.max(0, gain - offer.cost()) : 0));
    }

    /** What these pallets cost to convert. */
    public double cost() {
        return pallets * conversion.cost();
    }
}
