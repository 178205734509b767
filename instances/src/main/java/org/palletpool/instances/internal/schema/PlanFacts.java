package org.palletpool.instances.internal.schema;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.problem.Trucks;
import org.palletpool.model.problem.Waves;
import org.palletpool.model.verify.Verdict;

/**
 * The values from which the columns of a plan follow.
 *
 * @param verdict empty if the prices are left out
 */
public record PlanFacts(Plan plan, Optional<Trucks> trucks, Optional<Verdict> verdict) {
    /** A worth this close to its multiplier, relatively, differs by rounding alone. */
    private static final double SAME_PRICE = 1e-7;

    /** All that follows from the shipments under any settings. */
    public static PlanFacts of(Plan plan) {
        return new PlanFacts(plan, Optional.empty(), Optional.empty());
    }

    public Pool pool() {
        return plan.pool();
    }

    @Nullable
    String name(String id) {
        return pool().client(pool().indexOf(id)).name();
    }

    double distance(Shipment shipment) {
        return pool().distance(pool().indexOf(shipment.from()), pool().indexOf(shipment.to()));
    }

    int firstWave(Shipment shipment) {
        List<Waves.Part> parts = plan.waves().parts(shipment.from(), shipment.to());
        return parts.isEmpty() ? Waves.NEVER : parts.get(0).wave();
    }

    /** As in "3 in wave 1 + 2 in wave 3", or null for a shipment that leaves whole. */
    @Nullable
    String split(Shipment shipment) {
        List<Waves.Part> parts = plan.waves().parts(shipment.from(), shipment.to());
        if (parts.size() < 2) {
            return null;
        }
        return parts.stream()
                .map(part -> Numbers.plain(Math.rint(part.pallets() * 1e4) / 1e4) + " in wave " + part.wave())
                .collect(Collectors.joining(" + "));
    }

    IntToDoubleFunction palletsBy(Function<Shipment, String> client) {
        double[] pallets = new double[pool().size()];
        plan.shipments().forEach(shipment -> pallets[pool().indexOf(client.apply(shipment))] += shipment.pallets());
        return i -> pallets[i];
    }

    IntToDoubleFunction closingStock() {
        double[] stock = plan.closingStock();
        return i -> stock[i];
    }

    /** What one more pallet is worth at each client, or NaN. */
    IntToDoubleFunction prices() {
        if (!plan.hasPrices()) {
            return i -> Double.NaN;
        }
        return multipliersDiffer() ? this::worth : plan::price;
    }

    boolean multipliersDiffer() {
        return verdict.isPresent()
                && plan.hasPrices()
                && !IntStream.range(0, pool().size())
                        .allMatch(i -> Math.abs(worth(i) - plan.price(i)) <= SAME_PRICE * Math.max(1, plan.price(i)));
    }

    boolean hasLimitPrices() {
        return verdict.isPresent()
                && IntStream.range(0, pool().size())
                        .anyMatch(i -> plan.priceOfSending(i) != 0 || plan.priceOfReceiving(i) != 0);
    }

    private double worth(int client) {
        return verdict.orElseThrow().worthOfOneMorePallet(client).orElse(Double.NaN);
    }
}
