package org.palletpool.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/**
 * A pool's accounts as people see them: by client and by type. In a pool without types each client is its own account, and a
 * table has no column for the type.
 */
public record Accounts(Pool pool) {
    public Client holder(int account) {
        return pool.types().merged().client(pool.types().clientOf(account));
    }

    public Client holder(String account) {
        return holder(pool.indexOf(account));
    }

    /** Empty without types. */
    public Optional<String> type(int account) {
        PalletTypes types = pool.types();
        return pool.hasTypes() ? Optional.of(types.names().get(types.typeOf(account))) : Optional.empty();
    }

    public Optional<String> type(String account) {
        return type(pool.indexOf(account));
    }

    /** These headings, and then that of the type. */
    public List<String> headings(String... first) {
        List<String> headings = new ArrayList<>(List.of(first));
        if (pool.hasTypes()) {
            headings.add("Type");
        }
        return headings;
    }

    /** These cells, and then the account's type, in a list to which more can be added. */
    public List<String> cells(String account, String... first) {
        List<String> cells = new ArrayList<>(List.of(first));
        type(account).ifPresent(cells::add);
        return cells;
    }

    /** The branches of a chain may share one name, and then only the id tells them apart. */
    public String distinctName(Client client) {
        String name = client.name();
        if (name == null) {
            return client.id();
        }
        long bearers = pool.types().merged().clients().stream()
                .filter(other -> name.equals(other.name()))
                .count();
        return bearers == 1 ? name : client.id() + " " + name;
    }
}
