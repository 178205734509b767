package org.palletpool.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.ModelOptions.Pallets;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Trucks;
import picocli.CommandLine.Option;

/** The options for whole trucks and minimum lots. One that is not given is null. */
final class DispatchOptions {
    @Option(
            names = "--truck-capacity",
            paramLabel = "Q",
            description = "Ship in whole trucks of this many pallets. Needs --truck-cost.")
    private @Nullable Pallets truckCapacity;

    @Option(
            names = "--truck-cost",
            paramLabel = "C",
            description = "What a truck costs per km, where a pallet costs 1. Needs --truck-capacity.")
    private @Nullable Double truckCost;

    @Option(
            names = "--min-lot",
            paramLabel = "L",
            description = "A lane carries nothing, or at least this many pallets. Default: 0.")
    private @Nullable Pallets minLot;

    /** The problem with each given option in place of its own setting. */
    Problem override(Problem base) {
        Problem problem = minLot == null ? base : base.withMinLot(minLot.count());
        if (truckCapacity == null && truckCost == null) {
            return problem;
        }
        long capacity = Optional.ofNullable(truckCapacity)
                .map(Pallets::count)
                .or(() -> base.trucks().map(Trucks::capacity))
                .orElseThrow(() -> new UsageException("--truck-cost needs --truck-capacity, the pallets on a truck"));
        double cost = Optional.ofNullable(truckCost)
                .or(() -> base.trucks().map(Trucks::cost))
                .orElseThrow(() ->
                        new UsageException("--truck-capacity needs --truck-cost; with 0, trucks are only counted"));
        return problem.withTrucks(capacity, cost);
    }
}
