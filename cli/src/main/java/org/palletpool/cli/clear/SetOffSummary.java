package org.palletpool.cli.clear;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.output.SetOffSavings;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TerminalText;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.SetOff.Notice;

/** The summary that {@code clear} prints for people. */
final class SetOffSummary {
    private static final int ROWS_SHOWN = 10;
    private static final int NAME_WIDTH = 24;

    private SetOffSummary() {}

    /** The summary of a greatest set-off, which went to the given file. */
    static String of(SetOff setOff, @Nullable Path file) {
        Pool pool = setOff.before();
        SummaryBuilder page = new SummaryBuilder().entry("Status", List.of("optimal", explanation(setOff)));
        page.section().entry("Pool", SummaryParts.size(pool));
        page.section()
                .figure("Debt before", pallets(pool.totalDebt()), "pallets")
                .figure(
                        "Cancelled",
                        pallets(setOff.cancelled()),
                        "in " + Formatting.count(setOff.notices().size(), "debt"))
                .figure("Debt after", pallets(setOff.after().totalDebt()), "pallets");
        largestNotices(page, setOff);
        page.section().entry("Warnings", pool.warnings());
        if (file != null) {
            page.section().entry("File", file.toString());
        }
        return page.toString();
    }

    private static String explanation(SetOff setOff) {
        if (setOff.cancelled() == 0) {
            return "No debts run in a ring, so none can be set off.";
        }
        return "The set-off cancels " + SetOffSavings.share(setOff)
                + ". The verifier checked that no debt rises and no net position "
                + "changes, and the potentials prove that no set-off cancels more.";
    }

    private static void largestNotices(SummaryBuilder page, SetOff setOff) {
        int all = setOff.notices().size();
        List<Notice> largest = setOff.notices().stream()
                .sorted(Comparator.comparingLong(Notice::cancelled).reversed())
                .limit(ROWS_SHOWN)
                .toList();
        String title = all > ROWS_SHOWN
                ? "Largest notices (" + ROWS_SHOWN + " of " + Formatting.amount(all) + "; --csv lists all)"
                : "Notices";
        addTable(page, title, largest, setOff.before());
    }

    /** It tells nothing of other clients' accounts, so that it can be passed on. */
    static String forClient(SetOff setOff, String id) {
        Pool pool = setOff.before();
        List<Notice> own = setOff.notices().stream()
                .filter(notice ->
                        notice.debtor().equals(id) || notice.creditor().equals(id))
                .toList();
        SummaryBuilder page = new SummaryBuilder().entry("Client", label(pool, id));
        if (own.isEmpty()) {
            page.entry("Notices", "None: the set-off leaves its accounts as they are.");
        }
        addTable(page, "Notices", own, pool);
        TextTable totals = new TextTable(List.of(""), List.of("Before", "Cancelled", "After"));
        addTotal(totals, "Owes", setOff, Debt::debtor, id);
        addTotal(totals, "Is owed", setOff, Debt::creditor, id);
        return page.section().table("All its accounts", totals).toString();
    }

    private static void addTotal(
            TextTable totals, String title, SetOff setOff, Function<Debt, String> side, String id) {
        long before = total(setOff.before(), side, id);
        long after = total(setOff.after(), side, id);
        totals.row(title, pallets(before), pallets(before - after), pallets(after));
    }

    private static long total(Pool pool, Function<Debt, String> side, String id) {
        return pool.debts().stream()
                .filter(debt -> side.apply(debt).equals(id))
                .mapToLong(Debt::pallets)
                .sum();
    }

    private static void addTable(SummaryBuilder page, String title, List<Notice> notices, Pool pool) {
        TextTable table = new TextTable(List.of("Debtor", "Creditor"), List.of("Before", "Cancelled", "After"));
        for (Notice notice : notices) {
            table.row(
                    TerminalText.shorten(label(pool, notice.debtor()), NAME_WIDTH),
                    TerminalText.shorten(label(pool, notice.creditor()), NAME_WIDTH),
                    pallets(notice.before()),
                    pallets(notice.cancelled()),
                    pallets(notice.after()));
        }
        if (!notices.isEmpty()) {
            page.section().table(title, table);
        }
    }

    /** The id comes first, since {@code --for} takes it. */
    private static String label(Pool pool, String id) {
        String name = pool.client(pool.indexOf(id)).name();
        return name == null || name.equals(id) ? id : id + " " + name;
    }

    private static String pallets(long count) {
        return Formatting.amount((double) count);
    }
}
