package org.palletpool.instances.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;

/** The view of a sheet that files get: where it has the id of an account, they have that of the client, and a type. */
public final class AccountSheets {
    private static final Set<String> IDS = Set.of("id", "debtor", "creditor", "from", "to", "client", "partner");

    private AccountSheets() {}

    /** The type follows the last id and its name, and is that of the first. Without types, it is the sheet itself. */
    public static <T> Sheet<T> byClientAndType(Sheet<T> sheet, Pool pool) {
        if (!pool.hasTypes()) {
            return sheet;
        }
        List<Sheet.Field<T>> ids = sheet.fields().stream()
                .filter(field -> IDS.contains(field.heading()))
                .toList();
        List<Sheet.Field<T>> fields = new ArrayList<>();
        for (Sheet.Field<T> field : sheet.fields()) {
            fields.add(
                    ids.contains(field)
                            ? ofAccount(field.heading(), field, pool, account -> client(pool, account))
                            : field);
        }
        Sheet.Field<T> last = ids.get(ids.size() - 1);
        fields.add(
                sheet.fields().indexOf(sheet.field(last.heading() + "_name").orElse(last)) + 1,
                ofAccount(Column.TYPE.toString(), ids.get(0), pool, account -> type(pool, account)));
        return new Sheet<>(sheet.name(), sheet.rows(), fields);
    }

    private static <T> Sheet.Field<T> ofAccount(
            String heading, Sheet.Field<T> ids, Pool pool, IntFunction<String> shown) {
        return new Sheet.Field<>(
                heading,
                Sheet.Kind.TEXT,
                row -> ids.cell().apply(row) instanceof String id ? shown.apply(pool.indexOf(id)) : null);
    }

    /** The id of the client who holds an account. */
    public static String client(Pool pool, int account) {
        return pool.types().merged().client(pool.types().clientOf(account)).id();
    }

    public static String type(Pool pool, int account) {
        return pool.types().names().get(pool.types().typeOf(account));
    }

    /** The pool's accounts, with those of each client together. */
    public static Stream<Client> accounts(Pool pool) {
        int layers = pool.types().layers();
        return IntStream.range(0, pool.size())
                .mapToObj(k -> pool.client(pool.types().account(k / layers, k % layers)));
    }
}
