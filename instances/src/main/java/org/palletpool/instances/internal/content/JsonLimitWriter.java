package org.palletpool.instances.internal.content;

import org.palletpool.model.problem.Plan;
import tools.jackson.core.JsonGenerator;

/** Writer of the multipliers of the clients' limits into a JSON plan. Those that are 0 are left out. */
public final class JsonLimitWriter {
    public static final String SENDING = "sendingPrices";
    public static final String RECEIVING = "receivingPrices";

    private JsonLimitWriter() {}

    static void writePrices(Plan plan, JsonGenerator json) {
        JsonByAccount.writeNonZero(SENDING, plan.pool(), plan::priceOfSending, json);
        JsonByAccount.writeNonZero(RECEIVING, plan.pool(), plan::priceOfReceiving, json);
    }
}
