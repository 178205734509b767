package org.palletpool.cli.book;

import java.io.OutputStream;
import java.util.List;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.instances.BookedPeriod;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import tools.jackson.core.JsonGenerator;

/** The JSON document of a booked period. */
final class BookingJson {
    private static final List<String> LANE = List.of("from", "to", "type");

    private BookingJson() {}

    static void write(BookedPeriod booked, List<String> warnings, OutputStream stream) {
        Pool next = booked.next().pool();
        JsonDocument.write("palletpool-booking", stream, json -> {
            JsonDocument.texts(json, "warnings", warnings);
            totals(json, booked.moved());
            json.writeNumberProperty("balanceBefore", booked.before().totalBalance())
                    .writeNumberProperty("added", booked.added())
                    .writeNumberProperty("toFormerClients", booked.toFormerClients())
                    .writeNumberProperty("balanceAfter", next.totalBalance())
                    .writeNumberProperty("debtBefore", booked.before().totalDebt())
                    .writeNumberProperty("setOff", BookingTotals.setOff(booked))
                    .writeNumberProperty("debtChange", BookingTotals.debtChange(booked))
                    .writeNumberProperty("debtAfter", next.totalDebt());
            JsonDocument.texts(json, "newClients", BookingTotals.newClients(booked));
            booked.planned().ifPresent(plan -> planned(json, plan, booked.deviations()));
        });
    }

    private static void totals(JsonGenerator json, Plan plan) {
        json.writeNumberProperty("lanes", plan.merged().shipments().size());
        JsonDocument.number(json, "palletsMoved", plan.palletsMoved());
        if (plan.pool().hasTypes()) {
            JsonDocument.number(json, "palletsConverted", BookingTotals.converted(plan));
        }
        JsonDocument.number(json, "transportCost", BookingTotals.transport(plan));
    }

    private static void planned(JsonGenerator json, Plan plan, List<BookedPeriod.Deviation> deviations) {
        totals(json.writeObjectPropertyStart("plan"), plan);
        JsonDocument.number(json, "debtAfter", plan.debtAfter());
        json.writeArrayPropertyStart("deviations");
        for (BookedPeriod.Deviation lane : deviations) {
            List<String> names = BookingTotals.names(lane, plan.pool());
            json.writeStartObject();
            for (int k = 0; k < names.size(); k++) {
                json.writeStringProperty(LANE.get(k), names.get(k));
            }
            JsonDocument.number(json, "planned", lane.planned());
            JsonDocument.number(json, "moved", lane.moved());
            json.writeEndObject();
        }
        json.writeEndArray().writeEndObject();
    }
}
