package org.palletpool.model.pool;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;

/**
 * A pool's client terms, contracts, rules and types, which every copy of it shares.
 *
 * @param terms by client, or none at all
 * @param contracts in the order of their lanes
 */
record Agreements(
        List<ClientTerms> terms,
        List<Contract> contracts,
        Pairs lanes,
        Optional<RuleText> rules,
        @Nullable TypeLayout layout) {
    static Agreements of(int clients, Map<Integer, ClientTerms> terms) {
        List<ClientTerms> all = IntStream.range(0, terms.isEmpty() ? 0 : clients)
                .mapToObj(client -> terms.getOrDefault(client, ClientTerms.NONE))
                .toList();
        return new Agreements(all, List.of(), new PairList().distinct(clients), Optional.empty(), null);
    }

    ClientTerms of(int client) {
        return terms.isEmpty() ? ClientTerms.NONE : terms.get(client);
    }

    /** The further clients have no terms. */
    Agreements grownTo(int clients) {
        List<ClientTerms> all = IntStream.range(0, terms.isEmpty() ? 0 : clients)
                .mapToObj(client -> client < terms.size() ? terms.get(client) : ClientTerms.NONE)
                .toList();
        PairList same = new PairList();
        for (int lane = 0; lane < lanes.size(); lane++) {
            same.add(lanes.from(lane), lanes.to(lane));
        }
        return new Agreements(all, contracts, same.distinct(clients), rules, layout);
    }

    Agreements with(List<Contract> others, Pool pool) {
        PairList listed = new PairList();
        others.forEach(contract -> listed.add(pool.indexOf(contract.from()), pool.indexOf(contract.to())));
        Pairs distinct = listed.distinct(pool.size());
        Contract[] sorted = new Contract[distinct.size()];
        for (int k = 0; k < listed.size(); k++) {
            int lane = distinct.find(listed.from(k), listed.to(k));
            if (sorted[lane] != null) {
                throw new IllegalArgumentException(lane(others.get(k)) + " has two contracts; merge them");
            }
            sorted[lane] = others.get(k);
        }
        return new Agreements(terms, List.of(sorted), distinct, rules, layout);
    }

    Agreements withTerms(List<ClientTerms> others) {
        return new Agreements(others, contracts, lanes, rules, layout);
    }

    Agreements withLayout(TypeLayout other) {
        return new Agreements(terms, contracts, lanes, rules, other);
    }

    Agreements withRules(RuleText text) {
        return new Agreements(terms, contracts, lanes, text.isEmpty() ? Optional.empty() : Optional.of(text), layout);
    }

    static void requirePossible(Contract contract, Pool pool) {
        int from = pool.indexOf(contract.from());
        int to = pool.indexOf(contract.to());
        double distance = pool.distance(from, to);
        if (contract.atLeast() > 0 && distance == Pool.CLOSED) {
            throw new IllegalArgumentException(
                    "at_least is " + contract.atLeast() + ", but " + lane(contract) + " is closed");
        }
        if ((double) contract.atLeast() > pool.capacity(from, to)) {
            throw new IllegalArgumentException("at_least is " + contract.atLeast() + ", but the capacity of "
                    + lane(contract) + " is " + Numbers.plain(pool.capacity(from, to)));
        }
        if (-contract.surcharge() > distance) {
            throw new IllegalArgumentException("the rebate of " + Numbers.plain(-contract.surcharge())
                    + " is more than the distance of " + lane(contract) + ", " + Numbers.plain(distance));
        }
    }

    private static String lane(Contract contract) {
        return "the lane from '" + contract.from() + "' to '" + contract.to() + "'";
    }
}
