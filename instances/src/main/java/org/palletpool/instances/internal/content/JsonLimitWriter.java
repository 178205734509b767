package org.palletpool.instances.internal.content;

import java.util.function.IntToDoubleFunction;
import org.palletpool.instances.internal.json.JsonOutput;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import tools.jackson.core.JsonGenerator;

/** Writer of the multipliers of the clients' limits into a JSON plan. Those that are 0 are left out. */
public final class JsonLimitWriter {
    public static final String SENDING = "sendingPrices";
    public static final String RECEIVING = "receivingPrices";

    private JsonLimitWriter() {}

    static void writePrices(Plan plan, JsonGenerator json) {
        write(SENDING, plan.pool(), plan::priceOfSending, json);
        write(RECEIVING, plan.pool(), plan::priceOfReceiving, json);
    }

    private static void write(String key, Pool pool, IntToDoubleFunction price, JsonGenerator json) {
        json.writeObjectPropertyStart(key);
        for (int i = 0; i < pool.size(); i++) {
            if (price.applyAsDouble(i) != 0) {
                JsonOutput.writeNumber(json, pool.client(i).id(), price.applyAsDouble(i));
            }
        }
        json.writeEndObject();
    }
}
