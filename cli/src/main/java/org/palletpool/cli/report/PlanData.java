package org.palletpool.cli.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Converted;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Shipment;
import tools.jackson.core.JsonGenerator;

/**
 * Plans as {@code plans.js} reads them. A frontier has thousands, so each is its difference from the one before: a list
 * of a lane's number, its new load, the next lane's number and so on. An account's lane to itself is its unmet need, and one
 * to another account of the same client is a conversion.
 */
public final class PlanData {
    private static final class Route {
        final int number;
        final int from;
        final int to;
        double load;

        Route(int number, int from, int to) {
            this.number = number;
            this.from = from;
            this.to = to;
        }
    }

    private final JsonGenerator json;
    private final Pool pool;
    private final List<Route> routes = new ArrayList<>();
    private final Map<Long, Route> routesByEnds = new HashMap<>();
    private BitSet used = new BitSet();

    private PlanData(JsonGenerator json, Pool pool) {
        this.json = json;
        this.pool = pool;
    }

    /** Holds one plan at a time. */
    public static void write(JsonGenerator json, Pool pool, Stream<Plan> plans) {
        PlanData data = new PlanData(json, pool);
        json.writeArrayPropertyStart("changes");
        plans.forEachOrdered(data::writeChanges);
        json.writeEndArray();
        data.writeLanes();
    }

    private void writeChanges(Plan plan) {
        BitSet dropped = used;
        used = new BitSet();
        json.writeStartArray();
        for (Shipment shipment : plan.shipments()) {
            use(pool.indexOf(shipment.from()), pool.indexOf(shipment.to()), shipment.pallets());
        }
        PalletTypes types = pool.types();
        for (Converted converted : plan.conversions()) {
            use(
                    types.account(converted.client(), converted.fromType()),
                    types.account(converted.client(), converted.toType()),
                    converted.pallets());
        }
        for (int client = 0; client < pool.size(); client++) {
            if (plan.unmet(client) > 0) {
                use(client, client, plan.unmet(client));
            }
        }
        dropped.andNot(used);
        dropped.stream().forEach(number -> setLoad(routes.get(number), 0));
        json.writeEndArray();
    }

    private void use(int from, int to, double pallets) {
        Route route = routesByEnds.computeIfAbsent((long) from * pool.size() + to, ends -> {
            Route added = new Route(routes.size(), from, to);
            routes.add(added);
            return added;
        });
        used.set(route.number);
        setLoad(route, rounded(pallets));
    }

    private void setLoad(Route route, double load) {
        if (load != route.load) {
            route.load = load;
            json.writeNumber(route.number).writeNumber(Formatting.exact(load));
        }
    }

    private void writeLanes() {
        json.writeObjectPropertyStart("lanes");
        PoolData.numbers(json, "from", routes, route -> route.from);
        PoolData.numbers(json, "to", routes, route -> route.to);
        PoolData.numbers(
                json, "km", routes, route -> isAtOneClient(route) ? 0 : rounded(pool.distance(route.from, route.to)));
        json.writeEndObject();
    }

    private boolean isAtOneClient(Route route) {
        return pool.types().clientOf(route.from) == pool.types().clientOf(route.to);
    }

    /** To four decimals, which is more than the page shows. Nothing becomes 0 by it. */
    static double rounded(double value) {
        boolean asItIs = Math.abs(value) < 1e-4 || value == Math.rint(value);
        return asItIs ? value : Math.rint(value * 1e4) / 1e4;
    }
}
