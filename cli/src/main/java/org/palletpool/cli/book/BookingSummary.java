package org.palletpool.cli.book;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.instances.BookedPeriod;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;

/** The summary of a booked period: two accounts that add up, and how the period differed from its plan. */
final class BookingSummary {
    private static final int SHOWN = 10;

    private BookingSummary() {}

    static String of(BookedPeriod booked, List<String> warnings, Path out) {
        Pool next = booked.next().pool();
        SummaryBuilder page = new SummaryBuilder()
                .entry("Booked", describe(booked.moved()))
                .entry("Next pool", out + ": " + SummaryParts.size(next));
        List<String> joined = BookingTotals.newClients(booked);
        if (!joined.isEmpty()) {
            page.entry(
                    "New clients",
                    String.join(", ", joined.subList(0, Math.min(SHOWN, joined.size())))
                            + (joined.size() > SHOWN ? " and " + (joined.size() - SHOWN) + " more" : ""));
        }
        page.section();
        figure(page, "Balance before", booked.before().totalBalance(), "pallets of stock, less need");
        figure(page, "Added", booked.added(), "");
        if (booked.toFormerClients() != 0) {
            figure(page, "Former clients", -booked.toFormerClients(), "sent by them, less received");
        }
        figure(page, "Balance after", next.totalBalance(), "");
        page.section();
        figure(page, "Debt before", booked.before().totalDebt(), "pallets");
        if (booked.setOff().isPresent()) {
            figure(page, "Set off", -BookingTotals.setOff(booked), "");
        }
        figure(page, "Shipments", BookingTotals.debtChange(booked), "newly owed, less repaid");
        figure(page, "Debt after", next.totalDebt(), "");
        booked.planned().ifPresent(plan -> compare(page.section(), plan, booked.deviations()));
        return page.section().entry("Warnings", warnings).toString();
    }

    private static void figure(SummaryBuilder page, String label, long pallets, String remark) {
        page.figure(label, Formatting.amount((double) pallets), remark);
    }

    private static String describe(Plan plan) {
        return Formatting.amount(plan.palletsMoved()) + (plan.palletsMoved() == 1 ? " pallet on " : " pallets on ")
                + Formatting.count(plan.merged().shipments().size(), "lane") + ", "
                + Formatting.distance(BookingTotals.transport(plan)) + " pallet-km"
                + (plan.conversions().isEmpty()
                        ? ""
                        : ", and " + Formatting.amount(BookingTotals.converted(plan)) + " converted");
    }

    private static void compare(SummaryBuilder page, Plan plan, List<BookedPeriod.Deviation> deviations) {
        page.entry("Planned", describe(plan))
                .entry("", "It would have left a debt of " + Formatting.amount(plan.debtAfter()) + ".");
        if (deviations.isEmpty()) {
            page.entry("", "Every lane carried what was planned.");
            return;
        }
        TextTable table = new TextTable(
                plan.pool().hasTypes() ? List.of("From", "To", "Type") : List.of("From", "To"),
                List.of("Planned", "Moved", "Difference"));
        for (BookedPeriod.Deviation lane : deviations.subList(0, Math.min(SHOWN, deviations.size()))) {
            List<String> cells = new ArrayList<>(BookingTotals.names(lane, plan.pool()));
            cells.addAll(List.of(
                    Formatting.amount(lane.planned()),
                    Formatting.amount(lane.moved()),
                    (lane.difference() > 0 ? "+" : "") + Formatting.amount(lane.difference())));
            table.row(cells.toArray(String[]::new));
        }
        String more = deviations.size() > SHOWN ? "; these differ most, and --json lists all" : "";
        page.section().table(Formatting.count(deviations.size(), "lane") + " differed from the plan" + more, table);
    }
}
