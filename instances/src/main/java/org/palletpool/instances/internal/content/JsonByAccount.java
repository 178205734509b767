package org.palletpool.instances.internal.content;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.json.JsonOutput;
import org.palletpool.instances.internal.schema.AccountSheets;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import tools.jackson.core.JsonGenerator;

/** Writer of a number for each client as a JSON object by id. With types, each client has an object by type. */
public final class JsonByAccount {
    private JsonByAccount() {}

    public static void writeAll(String key, Pool pool, IntToDoubleFunction number, JsonGenerator json) {
        write(key, pool, number, account -> true, json);
    }

    public static void writeNonZero(String key, Pool pool, IntToDoubleFunction number, JsonGenerator json) {
        write(key, pool, number, account -> number.applyAsDouble(account) != 0, json);
    }

    private static void write(
            String key, Pool pool, IntToDoubleFunction number, IntPredicate isWritten, JsonGenerator json) {
        PalletTypes types = pool.types();
        json.writeObjectPropertyStart(key);
        for (int client = 0; client < types.merged().size(); client++) {
            String id = types.merged().client(client).id();
            if (pool.hasTypes()) {
                writeTypes(id, pool, accountsOf(types, client).filter(isWritten).toArray(), number, json);
            } else if (isWritten.test(client)) {
                JsonOutput.writeNumber(json, id, number.applyAsDouble(client));
            }
        }
        json.writeEndObject();
    }

    private static IntStream accountsOf(PalletTypes types, int client) {
        return IntStream.range(0, types.layers()).map(type -> types.account(client, type));
    }

    private static void writeTypes(
            String id, Pool pool, int[] accounts, IntToDoubleFunction number, JsonGenerator json) {
        if (accounts.length > 0) {
            json.writeObjectPropertyStart(id);
            for (int account : accounts) {
                JsonOutput.writeNumber(json, AccountSheets.type(pool, account), number.applyAsDouble(account));
            }
            json.writeEndObject();
        }
    }
}
