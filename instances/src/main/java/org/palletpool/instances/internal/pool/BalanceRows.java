package org.palletpool.instances.internal.pool;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/** Reader of the balances by type, which declare a pool's types. They wait until the clients' own pool is complete. */
final class BalanceRows {
    private final Errors errors;
    private final Map<String, Type> types = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    /** What the clients table gives as a balance over all types. */
    private final List<Sum> sums = new ArrayList<>();

    /** The line is the first that names it. */
    private record Type(int number, long line, BitSet listed) {}

    private record Entry(int client, int type, long pallets, long line) {}

    private record Sum(int client, long pallets, String heading, long line) {}

    BalanceRows(Errors errors) {
        this.errors = errors;
    }

    List<String> names() {
        return List.copyOf(types.keySet());
    }

    void read(RowSource source, ClientIndex clients) {
        source.read(row -> {
            int client = clients.in(row, Column.ID);
            add(row, client, clients.id(client));
        });
        if (types.isEmpty()) {
            errors.throwIfAny();
            throw errors.fatal(source.place(), "there are no balances; list at least one, with its id and type");
        }
    }

    void add(Row row, int client, String id) {
        for (Row part : ClientRows.byType(row)) {
            String name = part.type();
            Type type = types.containsKey(name) ? Objects.requireNonNull(types.get(name)) : declare(name, row.line());
            if (type.listed().get(client)) {
                throw new IllegalArgumentException("client " + Spelling.quote(id) + " is listed twice with the type "
                        + Spelling.quote(name) + "; add the rows up, or remove one");
            }
            type.listed().set(client);
            entries.add(new Entry(client, type.number(), ClientRows.balance(part), row.line()));
        }
    }

    /** A misspelt type is declared all the same, since either spelling may be the one that the other tables have. */
    private Type declare(String name, long line) {
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException(
                    "the type " + Spelling.quote(name) + " holds a line break or another control character; remove it");
        }
        if (types.size() == Numbers.MOST_TYPES) {
            throw new IllegalArgumentException("with " + Spelling.quote(name) + " there are more than "
                    + Numbers.MOST_TYPES + " types; is this the right column?");
        }
        Optional<Map.Entry<String, Type>> twin = types.entrySet().stream()
                .filter(known -> TypeSpelling.areAlike(name, known.getKey()))
                .findFirst();
        Type type = new Type(types.size(), line, new BitSet());
        types.put(name, type);
        if (twin.isPresent()) {
            throw new IllegalArgumentException("the type " + Spelling.quote(name) + " is nearly "
                    + Spelling.quote(twin.get().getKey()) + " of line "
                    + twin.get().getValue().line() + "; spell them alike, or rename one if they are two types");
        }
        return type;
    }

    /** Takes a row of the clients table that may have a balance of its own. */
    void addSum(Row row, int client) {
        ClientRows.amountIn(row)
                .ifPresent(
                        column -> sums.add(new Sum(client, ClientRows.balance(row), row.heading(column), row.line())));
    }

    PalletTypes.Builder addTo(Pool clients, FileOrSheet ofClients, FileOrSheet ofBalances) {
        PalletTypes.Builder typed = PalletTypes.builder(clients, names());
        long[] totals = new long[clients.size()];
        for (Entry entry : entries) {
            errors.attempt(
                    ofBalances,
                    entry.line(),
                    () -> typed.balance(entry.type() * clients.size() + entry.client(), entry.pallets()));
            totals[entry.client()] += entry.pallets();
        }
        // A column of zeros only holds the place of the balances.
        if (sums.stream().anyMatch(sum -> sum.pallets() != 0)) {
            sums.forEach(sum -> errors.attempt(
                    ofClients,
                    sum.line(),
                    () -> ClientRows.requireSum(
                            sum.pallets(), totals[sum.client()], TableKind.CLIENTS + "." + sum.heading())));
        }
        errors.throwIfAny();
        return typed;
    }
}
