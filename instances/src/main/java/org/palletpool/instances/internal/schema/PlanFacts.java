package org.palletpool.instances.internal.schema;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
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

    /** With types, those that share a lane and its trucks follow each other. */
    Stream<ShipmentRow> shipments() {
        Pairs lanes = plan.lanes();
        Stream<ShipmentRow> rows = IntStream.range(0, lanes.size())
                .mapToObj(lane -> new ShipmentRow(lanes.first(lane), lanes.second(lane), plan.load(lane)));
        return pool().hasTypes() ? rows.sorted(byLane()) : rows;
    }

    Stream<ShipmentRow> conversions() {
        Pairs pairs = pool().types().arcs().pairs();
        return IntStream.range(0, pairs.size())
                .filter(pair -> plan.converted(pair) != 0)
                .mapToObj(pair -> new ShipmentRow(pairs.first(pair), pairs.second(pair), plan.converted(pair)))
                .sorted(byLane());
    }

    private Comparator<ShipmentRow> byLane() {
        PalletTypes types = pool().types();
        return Comparator.<ShipmentRow>comparingInt(row -> types.clientOf(row.from()))
                .thenComparingInt(row -> types.clientOf(row.to()));
    }

    boolean isConversion(ShipmentRow row) {
        return pool().types().typeOf(row.from()) != pool().types().typeOf(row.to());
    }

    double[] gainedByConversion() {
        double[] gained = new double[pool().size()];
        conversions().forEach(row -> {
            gained[row.from()] -= row.pallets();
            gained[row.to()] += row.pallets();
        });
        return gained;
    }

    /** A lane's trucks stand in its first row, so that the column adds up. */
    @Nullable
    Long truckCount(ShipmentRow row) {
        if (trucks.isEmpty() || isConversion(row)) {
            return null;
        }
        int type = pool().types().typeOf(row.from());
        return loadInFirstTypes(row, type) == 0 ? trucks.get().count(loadOfLane(row)) : 0;
    }

    @Nullable
    Double fill(ShipmentRow row) {
        return trucks.isEmpty() || isConversion(row) ? null : trucks.get().fill(loadOfLane(row));
    }

    private double loadOfLane(ShipmentRow row) {
        return pool().hasTypes() ? loadInFirstTypes(row, pool().types().layers()) : row.pallets();
    }

    private double loadInFirstTypes(ShipmentRow row, int count) {
        PalletTypes types = pool().types();
        double load = 0;
        for (int type = 0; type < count; type++) {
            load += plan.shipped(
                    types.account(types.clientOf(row.from()), type), types.account(types.clientOf(row.to()), type));
        }
        return load;
    }

    String id(int client) {
        return pool().client(client).id();
    }

    @Nullable
    String name(int client) {
        return pool().client(client).name();
    }

    double distance(ShipmentRow shipment) {
        return isConversion(shipment) ? Double.NaN : pool().distance(shipment.from(), shipment.to());
    }

    int firstWave(ShipmentRow shipment) {
        return plan.waves().firstWave(shipment.from(), shipment.to());
    }

    /** As in "3 in wave 1 + 2 in wave 3", or null for a shipment that leaves whole. */
    @Nullable
    String split(ShipmentRow shipment) {
        List<Waves.Part> parts = plan.waves().parts(id(shipment.from()), id(shipment.to()));
        if (parts.size() < 2) {
            return null;
        }
        return parts.stream()
                .map(part -> Numbers.plain(Math.rint(part.pallets() * 1e4) / 1e4) + " in wave " + part.wave())
                .collect(Collectors.joining(" + "));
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
