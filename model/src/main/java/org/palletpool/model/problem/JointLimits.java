package org.palletpool.model.problem;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/**
 * The limits of a pool with types that count all types together, as rows over the accounts: what a client sends and
 * receives, and the contracts and capacities of lanes. They tie the layers into a multi-commodity flow, as rules would.
 */
record JointLimits(Relays relays) implements Rule {
    @Override
    public void state(Terms terms) {
        Pool clients = terms.pool().types().merged();
        for (int i = 0; i < clients.size() && (clients.hasTerms() || relays == Relays.NONE); i++) {
            stateClient(terms, clients.terms(i), i);
        }
        for (Contract contract : clients.contracts()) {
            int from = clients.indexOf(contract.from());
            int to = clients.indexOf(contract.to());
            if (contract.atLeast() > 0) {
                terms.require(
                        name("at_least", clients, from, to),
                        terms.inAllTypes(RuleColumn.SHIPMENT, from, to).atLeast((double) contract.atLeast()));
            }
            limit(terms, "at_most", Problem.orInfinity(contract.atMost()), RuleColumn.SHIPMENT, from, to);
        }
        for (int i = 0; i < clients.size() && !clients.roads().capacities().isEmpty(); i++) {
            for (int to : clients.roads().table().destinations(i)) {
                if (clients.roads().isOpen(i, to)) {
                    limit(terms, "capacity", clients.capacity(i, to), RuleColumn.SHIPMENT, i, to);
                }
            }
        }
    }

    private void stateClient(Terms terms, ClientTerms agreed, int client) {
        limit(terms, "max_sent", Problem.orInfinity(agreed.maxSent()), RuleColumn.OUTFLOW, client);
        limit(terms, "max_received", Problem.orInfinity(agreed.maxReceived()), RuleColumn.INFLOW, client);
        if (!agreed.relays().orElse(relays == Relays.ALL)) {
            PalletTypes types = terms.pool().types();
            long surpluses = IntStream.range(0, types.layers())
                    .mapToLong(type -> Math.max(
                            0, terms.pool().client(types.account(client, type)).balance()))
                    .sum();
            limit(terms, Rules.NO_RELAY, (double) surpluses, RuleColumn.OUTFLOW, client);
        }
    }

    private static void limit(Terms terms, String kind, double most, RuleColumn quantity, int... clients) {
        if (Double.isFinite(most)) {
            terms.require(
                    name(kind, terms.pool().types().merged(), clients),
                    terms.inAllTypes(quantity, clients).atMost(most));
        }
    }

    private static String name(String kind, Pool pool, int... clients) {
        return Arrays.stream(clients)
                .mapToObj(client -> pool.client(client).id())
                .collect(Collectors.joining(" -> ", kind + "[", "]"));
    }
}
