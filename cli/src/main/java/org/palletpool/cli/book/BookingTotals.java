package org.palletpool.cli.book;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.instances.BookedPeriod;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Converted;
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
        return booked.next().pool().types().merged().clients().stream()
                .skip(booked.before().types().merged().size())
                .map(Client::id)
                .toList();
    }

    static double converted(Plan plan) {
        return plan.conversions().stream().mapToDouble(Converted::pallets).sum();
    }

    /** The ids of a lane's two clients, and then its type if the pool has any. */
    static List<String> names(BookedPeriod.Deviation lane, Pool pool) {
        PalletTypes types = pool.types();
        List<String> names = new ArrayList<>();
        for (String account : List.of(lane.from(), lane.to())) {
            names.add(
                    types.merged().client(types.clientOf(pool.indexOf(account))).id());
        }
        if (pool.hasTypes()) {
            names.add(types.names().get(types.typeOf(pool.indexOf(lane.from()))));
        }
        return names;
    }
}
