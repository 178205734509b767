package org.palletpool.model.problem;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/** The views of a plan with types that speak of the clients themselves, and not of their accounts. */
final class TypedPlans {
    private TypedPlans() {}

    static List<Converted> conversions(Plan plan) {
        PalletTypes types = plan.pool().types();
        Pairs pairs = types.arcs().pairs();
        return IntStream.range(0, pairs.size())
                .filter(pair -> plan.converted(pair) != 0)
                .mapToObj(pair -> new Converted(
                        types.merged().client(types.clientOf(pairs.first(pair))).id(),
                        types.names().get(types.typeOf(pairs.first(pair))),
                        types.names().get(types.typeOf(pairs.second(pair))),
                        plan.converted(pair)))
                .toList();
    }

    /** The shipments and the unmet need of some types, added up for each client. */
    static Plan ofClients(Plan plan, Pool clients, IntPredicate hasType) {
        PalletTypes types = plan.pool().types();
        Plan.Builder sum = Plan.builder(clients);
        for (int k = 0; k < plan.lanes().size(); k++) {
            if (hasType.test(types.typeOf(plan.lanes().first(k)))) {
                sum.ship(
                        types.clientOf(plan.lanes().first(k)),
                        types.clientOf(plan.lanes().second(k)),
                        plan.load(k));
            }
        }
        for (int account = 0; account < plan.pool().size(); account++) {
            if (hasType.test(types.typeOf(account))) {
                sum.leaveUnmet(types.clientOf(account), plan.unmet(account));
            }
        }
        return sum.build().buyingUnmet(plan.buysUnmet());
    }

    static Plan only(Plan plan, String type) {
        PalletTypes types = plan.pool().types();
        Pool clients = types.only(type);
        int number = types.names().indexOf(type);
        Plan view = ofClients(plan, clients, other -> other == number);
        return plan.hasPrices()
                ? view.withPrices(IntStream.range(0, clients.size())
                        .mapToDouble(client -> plan.price(types.account(client, number)))
                        .toArray())
                : view;
    }
}
