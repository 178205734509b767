package org.palletpool.model.internal.warning;

import static org.palletpool.model.internal.Phrases.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** What is right by the model, and may still surprise the user. */
public final class Warnings {
    private Warnings() {}

    public static List<String> about(Problem problem) {
        Pool pool = problem.pool();
        Objective objective = problem.objective();
        List<String> warnings = new ArrayList<>(pool.warnings());
        if (objective.isAgeWeighted() && objective.newDebtAge() == 0) {
            warnings.add("New debts have age 0, as in the paper, so creating them is free. "
                    + "Set --new-debt-age to penalise them.");
        }
        for (String className : objective.classWeights().keySet()) {
            if (pool.clients().stream().noneMatch(client -> className.equals(client.className()))) {
                warnings.add("No client is in class '" + className + "', so its weight has no effect.");
            }
        }
        return warnings;
    }

    public static List<String> about(Problem problem, Plan plan) {
        List<String> warnings = new ArrayList<>();
        if (problem.shortageCost().isPresent()) {
            double bought = IntStream.range(0, plan.pool().size())
                    .mapToDouble(plan::unmet)
                    .sum();
            if (bought > 0) {
                warnings.add("The plan buys or rents " + count(Math.rint(bought * 1000) / 1000, "pallet") + ": "
                        + unmetByClient(plan, (client, pallets) -> pallets + " for " + client) + ".");
            }
        } else if (problem.totalUnmet() > 0) {
            warnings.add("The pool lacks " + count((double) problem.totalUnmet(), "pallet") + ". These go short: "
                    + unmetByClient(plan, (client, pallets) -> client + " by " + pallets) + ".");
        }
        double roundTrips = roundTrips(plan);
        String trips = "The plan sends " + count(roundTrips, "pallet") + " there and back between the same clients, ";
        if (roundTrips > 0 && problem.minLot() > 0) {
            warnings.add(
                    trips + "which changes no real debt. That can fill a minimum lot; a smaller one may avoid it.");
        } else if (roundTrips > 0 && problem.objective().accounting() == Accounting.GROSS) {
            warnings.add(
                    trips + "which changes no real debt. Gross accounting rewards that; --accounting net does not.");
        }
        warnings.addAll(RingWarnings.about(plan));
        return warnings;
    }

    private static String unmetByClient(Plan plan, BinaryOperator<String> wording) {
        return Phrases.some(IntStream.range(0, plan.pool().size())
                .filter(client -> plan.unmet(client) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(client -> -plan.unmet(client)))
                .map(client ->
                        wording.apply("'" + plan.pool().client(client).id() + "'", Numbers.plain(plan.unmet(client))))
                .toList());
    }

    private static double unforced(Plan plan, int from, int to) {
        return plan.shipped(from, to)
                - (double) plan.pool().contract(from, to).map(Contract::atLeast).orElse(0L);
    }

    private static double roundTrips(Plan plan) {
        Pairs lanes = plan.lanes();
        double pallets = 0;
        for (int k = 0; k < lanes.size(); k++) {
            if (lanes.first(k) < lanes.second(k) && lanes.find(lanes.second(k), lanes.first(k)) >= 0) {
                pallets += Math.max(
                        0,
                        Math.min(
                                unforced(plan, lanes.first(k), lanes.second(k)),
                                unforced(plan, lanes.second(k), lanes.first(k))));
            }
        }
        return Math.rint(pallets * 1000) / 1000;
    }
}
