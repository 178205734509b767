package org.palletpool.cli.report;

import static org.palletpool.cli.report.Markup.label;
import static org.palletpool.cli.report.Markup.row;
import static org.palletpool.cli.report.Markup.table;
import static org.palletpool.cli.report.Markup.tag;
import static org.palletpool.cli.report.Markup.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.palletpool.cli.output.Accounts;
import org.palletpool.model.pool.Client;
import org.palletpool.model.problem.Converted;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Waves;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Statement;

/** One client's page among the {@link StatementPages}, with all its types and its conversions. */
final class StatementPage {
    /** The lines of tables that fit on a sheet in the usual type, and in the next smaller one. */
    private static final int USUAL_LINES = 22;

    private static final int COMPACT_LINES = 37;

    /** The lines that the title and the head of one more table take. */
    private static final int HEADING_LINES = 3;

    /** Its figures, and its two totals. */
    private static final int LINES_PER_TYPE = 3;

    /** Less shows as 0. */
    private static final double CRUMB = 0.005;

    private static final Comparator<Waves.Part> BY_WAVE =
            Comparator.comparingInt(part -> part.wave() == Waves.NEVER ? Integer.MAX_VALUE : part.wave());

    private final Result result;
    private final Accounts accounts;
    private final Markup html;
    private final List<Statement> byType;
    private final List<Converted> converted;
    private final Client client;

    /** @param byType the client's statement in each type, or its only one */
    StatementPage(Result result, Markup html, List<Statement> byType, List<Converted> converted) {
        this.result = result;
        this.accounts = new Accounts(result.problem().pool());
        this.html = html;
        this.byType = byType;
        this.converted = converted;
        this.client = accounts.holder(byType.get(0).client().id());
    }

    /** The pool's name and the date are HTML. */
    String article(String poolName, String date) {
        List<Waves.Part> sends = byWave(byType.stream().map(Statement::toSend));
        List<Waves.Part> receipts = byWave(byType.stream().map(Statement::toExpect));
        Plan plan = result.plan().orElseThrow();
        List<Waves.Part> conversions = byWave(
                converted.stream().map(each -> TypeData.waves(plan, each.client(), each.fromType(), each.toType())));
        List<Statement.Account> ledger = byType.stream()
                .flatMap(statement -> statement.accounts().stream())
                .sorted(Comparator.comparingInt(this::partnersNumber))
                .toList();
        List<Waves.Part> moves =
                Stream.of(sends, receipts, conversions).flatMap(List::stream).toList();
        int lines = moves.size()
                + ledger.size()
                + (hasTypes() ? LINES_PER_TYPE * byType.size() : 0)
                + (converted.isEmpty() ? 0 : HEADING_LINES);
        String size = lines <= USUAL_LINES ? "usual" : lines <= COMPACT_LINES ? "compact" : "dense";
        return "<article class=\"" + size + "\">"
                + tag(
                        "header",
                        tag("p", html.say("Pallet statement") + " · " + poolName)
                                + tag("time", date)
                                + tag("h1", label(client)))
                + (hasTypes() ? figuresByType() : figures(byType.get(0)))
                + loads(html.say("Please send"), html.say("To"), sends, Waves.Part::to)
                + loads(html.say("Please expect"), html.say("From"), receipts, Waves.Part::from)
                + conversions(conversions)
                + notes(moves)
                + ledger(ledger)
                + "</article>\n";
    }

    private boolean hasTypes() {
        return accounts.pool().hasTypes();
    }

    private int partnersNumber(Statement.Account account) {
        return accounts.pool()
                .types()
                .clientOf(accounts.pool().indexOf(account.partner().id()));
    }

    private static List<Waves.Part> byWave(Stream<List<Waves.Part>> parts) {
        return parts.flatMap(List::stream).sorted(BY_WAVE).toList();
    }

    private String figures(Statement statement) {
        long balance = statement.client().balance();
        return tag(
                "dl",
                figure(balance < 0 ? html.say("Your need") : html.say("Your surplus"), (double) Math.abs(balance))
                        + figure(html.say("You send"), sum(statement, Statement.Account::sent))
                        + figure(html.say("You receive"), sum(statement, Statement.Account::received))
                        + (statement.unmet() > 0 ? figure(unmetInWords(), statement.unmet()) : "")
                        + figure(html.say("Spare afterwards"), statement.closingStock()));
    }

    private String figure(String name, double pallets) {
        return tag("div", tag("dt", name) + tag("dd", html.amount(pallets)));
    }

    private String figuresByType() {
        Map<String, Function<Statement, String>> columns = new LinkedHashMap<>();
        columns.put(html.say("Type"), statement -> typeOf(statement.client().id()));
        columns.put(
                html.say("Your surplus"),
                statement -> html.moved((double) Math.max(0, statement.client().balance())));
        columns.put(
                html.say("Your need"),
                statement -> html.moved((double) statement.client().need()));
        columns.put(html.say("You send"), statement -> html.moved(sum(statement, Statement.Account::sent)));
        columns.put(html.say("You receive"), statement -> html.moved(sum(statement, Statement.Account::received)));
        if (!converted.isEmpty()) {
            columns.put(html.say("Converted"), this::netConverted);
        }
        if (byType.stream().anyMatch(statement -> statement.unmet() > 0)) {
            columns.put(unmetInWords(), statement -> html.moved(statement.unmet()));
        }
        columns.put(html.say("Spare afterwards"), statement -> html.amount(statement.closingStock()));
        Stream<List<String>> rows = byType.stream().map(statement -> columns.values().stream()
                .map(cell -> cell.apply(statement))
                .toList());
        return "<section class=\"types\">" + table(List.copyOf(columns.keySet()), rows) + "</section>";
    }

    private String netConverted(Statement statement) {
        String type = accounts.type(statement.client().id()).orElseThrow();
        double gain = converted.stream()
                .mapToDouble(each -> each.toType().equals(type)
                        ? each.pallets()
                        : each.fromType().equals(type) ? -each.pallets() : 0)
                .sum();
        return (gain > 0 ? "+" : gain < 0 ? "−" : "") + html.moved(Math.abs(gain));
    }

    private static double sum(Statement statement, ToDoubleFunction<Statement.Account> pallets) {
        return statement.accounts().stream().mapToDouble(pallets).sum();
    }

    private String unmetInWords() {
        return result.problem().shortageCost().isPresent() ? html.say("Bought or rented") : html.say("You go short by");
    }

    private String loads(String title, String heading, List<Waves.Part> parts, Function<Waves.Part, String> partner) {
        Stream<List<String>> rows = parts.stream()
                .map(part -> cells(
                        label(accounts.holder(partner.apply(part))),
                        typeOf(part.from()),
                        wave(part),
                        html.amount(part.pallets())));
        List<String> headings = cells(heading, html.say("Type"), html.say("Wave"), html.say("Pallets"));
        return tag(
                "section",
                tag("h2", title) + (parts.isEmpty() ? tag("p", html.say("Nothing.")) : table(headings, rows)));
    }

    private String conversions(List<Waves.Part> parts) {
        Stream<List<String>> rows = parts.stream()
                .map(part -> List.of(
                        typeOf(part.from()) + " → " + typeOf(part.to()), wave(part), html.amount(part.pallets())));
        List<String> headings = List.of(html.say("Type"), html.say("Wave"), html.say("Pallets"));
        return parts.isEmpty()
                ? ""
                : tag("section", tag("h2", html.say("Please repair or regrade")) + table(headings, rows));
    }

    private String wave(Waves.Part part) {
        return part.wave() == Waves.NEVER ? html.say("never") : html.amount(part.wave());
    }

    private String notes(List<Waves.Part> parts) {
        String order = html.say(
                "In wave 1 clients send from their own stock. Each later wave starts once the one before has arrived.");
        String blocked = html.say(
                "A shipment marked “never” lies on a ring that lacks the pallets to run. The accounts count it, so please ask the pool’s operator.");
        return (parts.isEmpty() ? "" : tag("p", order))
                + (parts.stream().anyMatch(part -> part.wave() == Waves.NEVER) ? tag("p", tag("strong", blocked)) : "");
    }

    private String ledger(List<Statement.Account> ledger) {
        String title = tag("h2", html.say("Your accounts, in pallets"));
        if (ledger.isEmpty()) {
            return tag("section", title + tag("p", html.say("No debts and no shipments.")));
        }
        StringBuilder rows = new StringBuilder();
        for (Statement.Account account : ledger) {
            rows.append(accountRow(
                    "td",
                    label(accounts.holder(account.partner().id())),
                    typeOf(account.partner().id()),
                    standing(account.before()),
                    html.moved(Math.abs(account.setOff())),
                    html.moved(account.sent()),
                    html.moved(account.received()),
                    standing(account.after())));
        }
        // The head is repeated on a further sheet, which must say whose it is.
        String head = accountRow(
                "th",
                html.say("Account of {} with", text(client.id())),
                html.say("Type"),
                html.say("Before"),
                html.say("Set off"),
                html.say("You send"),
                html.say("You receive"),
                html.say("After"));
        String totals = totals(html.say("You owe in all"), 1) + totals(html.say("You are owed in all"), -1);
        return tag(
                "section",
                title + tag("table", tag("thead", head) + tag("tbody", rows.toString()) + tag("tfoot", totals)));
    }

    /** One for each type, since a debt is repaid only in its own. The side is 1 for what the client owes, and -1 for what it is owed. */
    private String totals(String name, int side) {
        StringBuilder rows = new StringBuilder();
        for (Statement statement : byType) {
            double before = sum(statement, account -> Math.max(0, side * account.before()));
            double after = sum(statement, account -> Math.max(0, side * account.after()));
            if (!hasTypes() || before + after > 0) {
                rows.append(accountRow(
                        "td",
                        name,
                        typeOf(statement.client().id()),
                        html.amount(before),
                        "",
                        "",
                        "",
                        html.amount(after)));
            }
        }
        return rows.toString();
    }

    /** The fourth cell from the end is that of the set-off, and is left out without one. */
    private String accountRow(String kind, String... all) {
        List<String> shown = cells(all);
        if (result.setOff().isEmpty()) {
            shown.remove(shown.size() - 4);
        }
        return row(kind, shown);
    }

    /** The second is that of the type, and is left out without types. */
    private List<String> cells(String... all) {
        List<String> shown = new ArrayList<>(List.of(all));
        if (!hasTypes()) {
            shown.remove(1);
        }
        return shown;
    }

    private String typeOf(String account) {
        return accounts.type(account).map(Markup::text).orElse("");
    }

    private String standing(double owes) {
        if (Math.abs(owes) < CRUMB) {
            return tag("small", html.say("settled"));
        }
        return tag("small", owes > 0 ? html.say("you owe") : html.say("you are owed")) + " "
                + html.amount(Math.abs(owes));
    }
}
