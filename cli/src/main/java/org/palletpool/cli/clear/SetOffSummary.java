package org.palletpool.cli.clear;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.output.Accounts;
import org.palletpool.cli.output.SetOffSavings;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TerminalText;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.SetOff.Notice;

/** The summary that {@code clear} prints for people. */
final class SetOffSummary {
    private static final int ROWS_SHOWN = 10;
    private static final int NAME_WIDTH = 24;
    private static final List<String> FIGURES = List.of("Before", "Cancelled", "After");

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
        if (pool.hasTypes()) {
            page.section().table("Debts by type, since a ring runs within one", byType(setOff));
        }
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

    private static TextTable byType(SetOff setOff) {
        Accounts accounts = new Accounts(setOff.before());
        TextTable table = new TextTable(List.of("Type"), FIGURES);
        for (String type : setOff.before().types().names()) {
            addTotal(table, List.of(type), setOff, debt -> accounts.type(debt.debtor())
                    .equals(Optional.of(type)));
        }
        return table;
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
        Accounts accounts = new Accounts(pool);
        List<Notice> own = setOff.notices().stream()
                .filter(notice -> accounts.holder(notice.debtor()).id().equals(id)
                        || accounts.holder(notice.creditor()).id().equals(id))
                .toList();
        Pool clients = pool.types().merged();
        int client = clients.indexOf(id);
        SummaryBuilder page = new SummaryBuilder().entry("Client", label(clients.client(client)));
        if (own.isEmpty()) {
            page.entry("Notices", "None: the set-off leaves its accounts as they are.");
        }
        addTable(page, "Notices", own, pool);
        TextTable totals = new TextTable(accounts.headings(""), FIGURES);
        for (int type = 0; type < pool.types().layers(); type++) {
            String account = pool.client(pool.types().account(client, type)).id();
            addTotal(totals, accounts.cells(account, "Owes"), setOff, debt -> debt.debtor()
                    .equals(account));
            addTotal(totals, accounts.cells(account, "Is owed"), setOff, debt -> debt.creditor()
                    .equals(account));
        }
        return page.section().table("All its accounts", totals).toString();
    }

    private static void addTotal(TextTable totals, List<String> labels, SetOff setOff, Predicate<Debt> counts) {
        addRow(totals, labels, total(setOff.before(), counts), total(setOff.after(), counts));
    }

    private static long total(Pool pool, Predicate<Debt> counts) {
        return pool.debts().stream().filter(counts).mapToLong(Debt::pallets).sum();
    }

    private static void addRow(TextTable table, List<String> labels, long before, long after) {
        Stream<String> figures = Stream.of(pallets(before), pallets(before - after), pallets(after));
        table.row(Stream.concat(labels.stream(), figures).toList());
    }

    private static void addTable(SummaryBuilder page, String title, List<Notice> notices, Pool pool) {
        Accounts accounts = new Accounts(pool);
        TextTable table = new TextTable(accounts.headings("Debtor", "Creditor"), FIGURES);
        for (Notice notice : notices) {
            List<String> labels = accounts.cells(
                    notice.debtor(),
                    TerminalText.shorten(label(accounts.holder(notice.debtor())), NAME_WIDTH),
                    TerminalText.shorten(label(accounts.holder(notice.creditor())), NAME_WIDTH));
            addRow(table, labels, notice.before(), notice.after());
        }
        if (!notices.isEmpty()) {
            page.section().table(title, table);
        }
    }

    /** The id comes first, since {@code --for} takes it. */
    private static String label(Client client) {
        String name = client.name();
        return name == null || name.equals(client.id()) ? client.id() : client.id() + " " + name;
    }

    private static String pallets(long count) {
        return Formatting.amount((double) count);
    }
}
