package org.palletpool.instances.internal.plan;

import java.util.stream.IntStream;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.schema.OutcomeColumn;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.StatedCell;
import org.palletpool.instances.internal.table.WrittenTable;
import org.palletpool.model.problem.Plan;

/** The multipliers of the clients' limits, as a saved plan states them. One that is left out is 0. */
final class LimitPrices {
    private final double[] ofSending;
    private final double[] ofReceiving;

    LimitPrices(int clients) {
        ofSending = new double[clients];
        ofReceiving = new double[clients];
    }

    void readSending(JsonInput json, ClientIndex clients) {
        clients.readByAccount(json, (price, account) -> ofSending[account] = price.number());
    }

    void readReceiving(JsonInput json, ClientIndex clients) {
        clients.readByAccount(json, (price, account) -> ofReceiving[account] = price.number());
    }

    void read(WrittenTable.Entry entry, int client) {
        ofSending[client] = number(entry, OutcomeColumn.SENDING_MULTIPLIER.toString());
        ofReceiving[client] = number(entry, OutcomeColumn.RECEIVING_MULTIPLIER.toString());
    }

    private static double number(WrittenTable.Entry entry, String heading) {
        StatedCell cell = entry.cell(heading);
        return cell.isEmpty() ? 0 : cell.number(heading);
    }

    Plan addTo(Plan priced) {
        boolean hasAny = IntStream.range(0, ofSending.length).anyMatch(i -> ofSending[i] != 0 || ofReceiving[i] != 0);
        return hasAny ? priced.withLimitPrices(ofSending, ofReceiving) : priced;
    }
}
