package org.palletpool.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Bottleneck;
import tools.jackson.core.JsonGenerator;

/** A pool as {@code pool.js} reads it: in columns, with clients and accounts by their number, which keeps the page small. */
public final class PoolData {
    private static final List<String> SCRIPTS = List.of(
            "types.js",
            "pool.js",
            "plans.js",
            "conversions.js",
            "waves.js",
            "costs.js",
            "headline.js",
            "projection.js",
            "symbols.js",
            "painter.js",
            "gestures.js",
            "map.js",
            "client.js",
            "debts.js",
            "shipments.js",
            "limits.js",
            "rules.js",
            "plan-view.js");

    private PoolData() {}

    /** The scripts that show a pool and its plans, and then the page's own. */
    public static List<String> scriptsAnd(String... page) {
        List<String> scripts = new ArrayList<>(SCRIPTS);
        scripts.addAll(List.of(page));
        return scripts;
    }

    public static void write(JsonGenerator json, Pool pool) {
        TypeData.write(json, pool);
        Pool holders = pool.types().merged();
        List<Client> clients = holders.clients();
        json.writeObjectPropertyStart("clients");
        texts(json, "id", clients, Client::id);
        texts(json, "name", clients, Client::name);
        texts(json, "className", clients, Client::className);
        numbers(json, "balance", clients, client -> (double) client.balance());
        clients.stream().filter(client -> client.location() != null).findFirst().ifPresent(standIn -> {
            // The map does not draw a former client, and a borrowed place does not widen it.
            numbers(json, "x", clients, client -> place(client.location() == null ? standIn : client)
                    .x());
            numbers(json, "y", clients, client -> place(client.location() == null ? standIn : client)
                    .y());
            List<Client> former =
                    clients.stream().filter(client -> client.location() == null).toList();
            numbers(json, "placeless", former, client -> holders.indexOf(client.id()));
        });
        json.writeEndObject();
        if (clients.stream().anyMatch(client -> client.location() instanceof Location.LatLon)) {
            List<String> lines = HtmlReport.resource("outlines.txt").lines().toList();
            JsonDocument.texts(json, "outlines", lines);
        }

        List<Debt> debts = pool.debts();
        json.writeObjectPropertyStart("debts");
        numbers(json, "debtor", debts, debt -> pool.indexOf(debt.debtor()));
        numbers(json, "creditor", debts, debt -> pool.indexOf(debt.creditor()));
        numbers(json, "pallets", debts, debt -> (double) debt.pallets());
        json.writeEndObject();
    }

    private static Location.Point place(Client client) {
        if (client.location() instanceof Location.LatLon place) {
            return new Location.Point(place.lon(), place.lat());
        }
        return (Location.Point) Objects.requireNonNull(client.location());
    }

    static <T> void numbers(JsonGenerator json, String name, Iterable<T> rows, ToDoubleFunction<T> column) {
        json.writeArrayPropertyStart(name);
        rows.forEach(row -> json.writeNumber(Formatting.exact(column.applyAsDouble(row))));
        json.writeEndArray();
    }

    /** A column that would be all null is left empty. */
    private static void texts(
            JsonGenerator json, String name, List<Client> clients, Function<Client, @Nullable String> column) {
        json.writeArrayPropertyStart(name);
        if (clients.stream().anyMatch(client -> column.apply(client) != null)) {
            clients.forEach(client -> json.writeString(column.apply(client)));
        }
        json.writeEndArray();
    }

    public static void cutOff(JsonGenerator json, Problem problem, Bottleneck bottleneck) {
        numbers(json, "cutOff", bottleneck.clients(), client -> problem.pool().indexOf(client.id()));
        LimitData.inTheWay(json, problem, bottleneck);
    }
}
