package org.palletpool.instances.internal.schema;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;

/** The written cells of client terms and contracts. One that has its default is empty. */
final class TermCells {
    private TermCells() {}

    static @Nullable Long maxSent(Pool pool, Client client) {
        return orNull(terms(pool, client).maxSent());
    }

    static @Nullable Long maxReceived(Pool pool, Client client) {
        return orNull(terms(pool, client).maxReceived());
    }

    static @Nullable String relays(Pool pool, Client client) {
        return terms(pool, client).relays().map(yes -> yes ? "yes" : "no").orElse(null);
    }

    static @Nullable Long creditLimit(Pool pool, Client client) {
        return orNull(terms(pool, client).creditLimit());
    }

    static @Nullable Double risk(Pool pool, Client client) {
        double risk = terms(pool, client).risk();
        return risk == 1 ? null : risk;
    }

    static @Nullable Long atLeast(Contract contract) {
        return contract.atLeast() == 0 ? null : contract.atLeast();
    }

    static @Nullable Long atMost(Contract contract) {
        return orNull(contract.atMost());
    }

    static @Nullable Double surcharge(Contract contract) {
        return contract.surcharge() == 0 ? null : contract.surcharge();
    }

    private static ClientTerms terms(Pool pool, Client client) {
        return pool.hasTerms() ? pool.terms(pool.indexOf(client.id())) : ClientTerms.NONE;
    }

    static @Nullable Long orNull(OptionalLong limit) {
        return limit.isPresent() ? limit.getAsLong() : null;
    }
}
