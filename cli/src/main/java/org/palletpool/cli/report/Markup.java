package org.palletpool.cli.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.pool.Client;

/** The HTML of the statements, in their language. Its arguments are HTML too, so user text goes through {@link #text} first. */
final class Markup {
    private final Language language;
    private final Translation translation;

    Markup(Language language) {
        this.language = language;
        this.translation = language.translation();
    }

    String say(String english, String... values) {
        return translation.say(english, values);
    }

    String amount(double amount) {
        return language.number(Formatting.amount(amount));
    }

    /** A dash for none. */
    String moved(double pallets) {
        return pallets == 0 ? "–" : amount(pallets);
    }

    /** The branches of a chain may share one name, so the id stands beside it. */
    static String label(Client client) {
        String name = client.name();
        return name == null || name.equals(client.id())
                ? text(client.id())
                : text(name) + " " + tag("small", text(client.id()));
    }

    static String text(String text) {
        return tag("bdi", escaped(text));
    }

    static String table(List<String> headings, Stream<List<String>> rows) {
        return tag(
                "table",
                tag("thead", row("th", headings))
                        + tag("tbody", rows.map(cells -> row("td", cells)).collect(Collectors.joining())));
    }

    static String row(String kind, List<String> cells) {
        return tag("tr", cells.stream().map(cell -> tag(kind, cell)).collect(Collectors.joining()));
    }

    static String tag(String name, String html) {
        return "<" + name + ">" + html + "</" + name + ">";
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
