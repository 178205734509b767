package org.palletpool.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Waves;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Statement;

/** Every client's {@link Statement} in one HTML file without scripts, a printed page each. All user text is escaped. */
public final class StatementPages {
    /** The lines of tables that fit on a sheet in the usual type, and in the next smaller one. */
    private static final int USUAL_LINES = 22;

    private static final int COMPACT_LINES = 37;

    /** Less shows as 0. */
    private static final double CRUMB = 0.005;

    private final Result result;
    private final Pool pool;
    private final String poolName;
    private final String date;
    private final Language language;
    private final Translation translation;

    public StatementPages(Result result, String poolName, LocalDate date, Language language) {
        this.result = result;
        this.pool = result.problem().pool();
        this.poolName = escaped(poolName);
        this.date = language.date(date);
        this.language = language;
        this.translation = language.translation();
    }

    /** Holds one page at a time. */
    public void write(OutputStream stream) {
        try {
            stream.write(head().getBytes(UTF_8));
            for (Statement statement : Statement.allOf(result)) {
                stream.write(page(statement).getBytes(UTF_8));
            }
            stream.write("</body>\n</html>\n".getBytes(UTF_8));
        } catch (IOException cause) {
            throw new UncheckedIOException("cannot write the statements: " + cause.getMessage(), cause);
        }
    }

    private String head() {
        String style = HtmlReport.resource("statements.css");
        return """
                <!doctype html>
                <html lang="%s">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src '%s'; img-src data:">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                <title>%s: %s, %s</title>
                <style>%s</style>
                </head>
                <body>
                """.formatted(language.tag(), HtmlReport.hash(style), say("Pallet statements"), poolName, date, style);
    }

    private String page(Statement statement) {
        List<Waves.Part> sends = statement.toSend();
        List<Waves.Part> receipts = statement.toExpect();
        List<Statement.Account> accounts = statement.accounts();
        int lines = sends.size() + receipts.size() + accounts.size();
        String size = lines <= USUAL_LINES ? "usual" : lines <= COMPACT_LINES ? "compact" : "dense";
        String loads = loads(say("Please send"), say("To"), sends, Waves.Part::to)
                + loads(say("Please expect"), say("From"), receipts, Waves.Part::from);
        return "<article class=\"" + size + "\">"
                + tag(
                        "header",
                        tag("p", say("Pallet statement") + " · " + poolName)
                                + tag("time", date)
                                + tag("h1", label(statement.client())))
                + figures(statement, accounts)
                + loads
                + notes(Stream.concat(sends.stream(), receipts.stream()).toList())
                + accounts(statement.client(), accounts)
                + "</article>\n";
    }

    private String figures(Statement statement, List<Statement.Account> accounts) {
        long balance = statement.client().balance();
        return tag(
                "dl",
                figure(balance < 0 ? say("Your need") : say("Your surplus"), (double) Math.abs(balance))
                        + figure(
                                say("You send"),
                                accounts.stream()
                                        .mapToDouble(Statement.Account::sent)
                                        .sum())
                        + figure(
                                say("You receive"),
                                accounts.stream()
                                        .mapToDouble(Statement.Account::received)
                                        .sum())
                        + (statement.unmet() > 0 ? figure(unmetInWords(), statement.unmet()) : "")
                        + figure(say("Spare afterwards"), statement.closingStock()));
    }

    private String unmetInWords() {
        return result.problem().shortageCost().isPresent() ? say("Bought or rented") : say("You go short by");
    }

    private String figure(String name, double pallets) {
        return tag("div", tag("dt", name) + tag("dd", amount(pallets)));
    }

    private String loads(String title, String heading, List<Waves.Part> parts, Function<Waves.Part, String> partner) {
        String rows = parts.stream()
                .map(part -> row(
                        "td",
                        List.of(
                                label(pool.client(pool.indexOf(partner.apply(part)))),
                                part.wave() == Waves.NEVER ? say("never") : amount(part.wave()),
                                amount(part.pallets()))))
                .collect(Collectors.joining());
        String head = tag("thead", row("th", List.of(heading, say("Wave"), say("Pallets"))));
        return tag(
                "section",
                tag("h2", title)
                        + (parts.isEmpty() ? tag("p", say("Nothing.")) : tag("table", head + tag("tbody", rows))));
    }

    private String notes(List<Waves.Part> parts) {
        String order = say(
                "In wave 1 clients send from their own stock. Each later wave starts once the one before has arrived.");
        String blocked = say(
                "A shipment marked “never” lies on a ring that lacks the pallets to run. The accounts count it, so please ask the pool’s operator.");
        return (parts.isEmpty() ? "" : tag("p", order))
                + (parts.stream().anyMatch(part -> part.wave() == Waves.NEVER) ? tag("p", tag("strong", blocked)) : "");
    }

    private String accounts(Client client, List<Statement.Account> accounts) {
        String title = tag("h2", say("Your accounts, in pallets"));
        if (accounts.isEmpty()) {
            return tag("section", title + tag("p", say("No debts and no shipments.")));
        }
        StringBuilder rows = new StringBuilder();
        for (Statement.Account account : accounts) {
            rows.append(accountRow(
                    "td",
                    label(account.partner()),
                    standing(account.before()),
                    moved(Math.abs(account.setOff())),
                    moved(account.sent()),
                    moved(account.received()),
                    standing(account.after())));
        }
        // The head is repeated on a further sheet, which must say whose it is.
        String head = accountRow(
                "th",
                say("Account of {} with", tag("bdi", escaped(client.id()))),
                say("Before"),
                say("Set off"),
                say("You send"),
                say("You receive"),
                say("After"));
        String totals = total(say("You owe in all"), accounts, 1) + total(say("You are owed in all"), accounts, -1);
        return tag(
                "section",
                title + tag("table", tag("thead", head) + tag("tbody", rows.toString()) + tag("tfoot", totals)));
    }

    /** The side is 1 for what the client owes, and -1 for what it is owed. */
    private String total(String name, List<Statement.Account> accounts, int side) {
        double before = accounts.stream()
                .mapToDouble(account -> Math.max(0, side * account.before()))
                .sum();
        double after = accounts.stream()
                .mapToDouble(account -> Math.max(0, side * account.after()))
                .sum();
        return accountRow("td", name, amount(before), "", "", "", amount(after));
    }

    /** The third cell is that of the set-off, and is left out without one. */
    private String accountRow(String kind, String... cells) {
        List<String> shown = new ArrayList<>(List.of(cells));
        if (result.setOff().isEmpty()) {
            shown.remove(2);
        }
        return row(kind, shown);
    }

    private String standing(double owes) {
        if (Math.abs(owes) < CRUMB) {
            return tag("small", say("settled"));
        }
        return tag("small", owes > 0 ? say("you owe") : say("you are owed")) + " " + amount(Math.abs(owes));
    }

    private String moved(double pallets) {
        return pallets == 0 ? "–" : amount(pallets);
    }

    private String amount(double amount) {
        return language.number(Formatting.amount(amount));
    }

    private String say(String english, String... values) {
        return translation.say(english, values);
    }

    /** The branches of a chain may share one name, so the id stands beside it. */
    private static String label(Client client) {
        String id = tag("bdi", escaped(client.id()));
        String name = client.name();
        return name == null || name.equals(client.id()) ? id : tag("bdi", escaped(name)) + " " + tag("small", id);
    }

    private static String row(String kind, List<String> cells) {
        return tag("tr", cells.stream().map(cell -> tag(kind, cell)).collect(Collectors.joining()));
    }

    private static String tag(String name, String html) {
        return "<" + name + ">" + html + "</" + name + ">";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
