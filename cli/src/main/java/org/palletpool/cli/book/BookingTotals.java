package org.palletpool.cli.book;

import java.util.List;
import org.palletpool.instances.BookedPeriod;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.verify.SetOff;

/** The figures of a booked period that the summary and the JSON document share. */
final class BookingTotals {
    private BookingTotals() {}

    static long setOff(BookedPeriod booked) {
        return booked.setOff().map(SetOff::cancelled).orElse(0L);
    }

    /** By how much the shipments changed the pallets owed. */
    static long debtChange(BookedPeriod booked) {
        return booked.next().pool().totalDebt() - booked.moved().pool().totalDebt();
    }

    /** A closed lane has no length, and does not count. */
    static double transport(Plan plan) {
        Pool pool = plan.pool();
        return plan.shipments().stream()
                .mapToDouble(lane -> lane.pallets() * pool.distance(pool.indexOf(lane.from()), pool.indexOf(lane.to())))
                .filter(Double::isFinite)
                .sum();
    }

    static List<String> newClients(BookedPeriod booked) {
        return booked.next().pool().clients().stream()
                .skip(booked.before().size())
                .map(Client::id)
                .toList();
    }
}
