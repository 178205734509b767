package org.palletpool.instances.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.NearestName;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/**
 * Index of the clients by id, and failing that by id apart from spaces and letter case, or by name. With types, a client in a
 * row stands for its account in the row's type, and numbers are those of accounts.
 */
public final class ClientIndex {
    private static final int NOBODY = -1;

    private final List<Client> clients;
    private final ToIntFunction<String> byId;
    private final List<String> types;
    private @Nullable Map<String, Integer> byLikeness;

    /** The function gives -1 for an unknown id. */
    public ClientIndex(List<Client> clients, ToIntFunction<String> byId) {
        this(clients, byId, List.of());
    }

    private ClientIndex(List<Client> clients, ToIntFunction<String> byId, List<String> types) {
        this.clients = clients;
        this.byId = byId;
        this.types = types;
    }

    public static ClientIndex of(Pool pool) {
        Pool clients = pool.types().merged();
        return new ClientIndex(
                clients.clients(),
                id -> clients.contains(id) ? clients.indexOf(id) : -1,
                pool.types().names());
    }

    public ClientIndex withTypes(List<String> names) {
        return new ClientIndex(clients, byId, names);
    }

    public List<String> types() {
        return types;
    }

    public boolean hasTypes() {
        return !types.isEmpty();
    }

    public List<Client> clients() {
        return clients;
    }

    public int size() {
        return clients.size() * Math.max(1, types.size());
    }

    public String id(int account) {
        return hasTypes()
                ? PalletTypes.accountId(clients.get(account % clients.size()).id(), types.get(account / clients.size()))
                : clients.get(account).id();
    }

    /** The account of the client in a row's cell. */
    public int in(Row row, Column column) {
        return account(clientIn(row, column), row);
    }

    /** A client's account in the type of a row. */
    public int account(int client, Row row) {
        return hasTypes() ? account(client, row.type()) : client;
    }

    public int account(int client, String type) {
        return typeNumber(type) * clients.size() + client;
    }

    /** Throws {@link IllegalArgumentException} if there is no such type, with the one that was probably meant. */
    public int typeNumber(String type) {
        int number = types.indexOf(type);
        if (number < 0) {
            throw new IllegalArgumentException("the balances have no type " + Spelling.quote(type)
                    + NearestName.of(type, types)
                            .map(meant -> "; did you mean " + Spelling.quote(meant) + "?")
                            .orElseGet(() -> ", only "
                                    + Phrases.some(
                                            types.stream().map(Spelling::quote).toList())
                                    + "; mend it, or list it there with the balance 0"));
        }
        return number;
    }

    /** Hands over each value of a JSON object by id, and with types then by type. */
    public void readByAccount(JsonInput json, ObjIntConsumer<JsonInput> values) {
        json.members((id, value) -> {
            int client = indexOf(id);
            if (hasTypes()) {
                value.members((type, ofType) -> values.accept(ofType, account(client, type)));
            } else {
                values.accept(value, client);
            }
        });
    }

    /** The client itself, whatever the row's type. */
    public int clientIn(Row row, Column column) {
        String text = row.text(column);
        int exact = byId.applyAsInt(text);
        if (exact >= 0) {
            return exact;
        }
        int client = indexOf(text);
        row.warn("client", () -> likeness(text, client));
        return client;
    }

    /** Throws {@link IllegalArgumentException} if there is no such client, with the id that was probably meant. */
    public int indexOf(String text) {
        int client = find(text);
        if (client < 0) {
            throw new IllegalArgumentException("there is no client " + Spelling.quote(text) + "; "
                    + suggestion(text)
                            .map(meant -> "did you mean " + Spelling.quote(meant) + "?")
                            .orElse("use an id from the pool's clients, or name the column of their ids with "
                                    + "--column id=HEADING"));
        }
        return client;
    }

    /** Excel drops the zeros of 007, and they are too many slips for the usual suggestion. */
    private Optional<String> suggestion(String text) {
        List<String> ids = clients.stream().map(Client::id).toList();
        return ids.stream()
                .filter(id -> withoutZeros(id).equals(withoutZeros(text)))
                .findFirst()
                .or(() -> NearestName.of(text, ids));
    }

    private static String withoutZeros(String id) {
        return id.startsWith("0") || id.endsWith(".0") ? id.replaceAll("^0+|\\.0$", "") : id;
    }

    String likeness(String text, int client) {
        return Spelling.quote(text) + " was taken for the client "
                + Spelling.quote(clients.get(client).id());
    }

    /** -1 unless this is a client's very id. Any thread may ask. */
    int findExactly(String id) {
        return byId.applyAsInt(id);
    }

    /** -1 if no client fits, or several do. */
    public int find(String text) {
        int exact = byId.applyAsInt(text);
        return exact >= 0 || text.isBlank() ? exact : byLikeness().getOrDefault(normalised(text), NOBODY);
    }

    private static String normalised(String text) {
        return Spelling.tidy(text).toUpperCase(Locale.ROOT);
    }

    private Map<String, Integer> byLikeness() {
        if (byLikeness == null) {
            byLikeness = index(Client::name);
            byLikeness.putAll(index(Client::id));
        }
        return byLikeness;
    }

    private Map<String, Integer> index(Function<Client, @Nullable String> label) {
        Map<String, Integer> index = new HashMap<>();
        for (int i = 0; i < clients.size(); i++) {
            String text = label.apply(clients.get(i));
            if (text != null) {
                index.merge(normalised(text), i, (one, another) -> NOBODY);
            }
        }
        return index;
    }
}
