package org.palletpool.instances.internal.content;

import static org.palletpool.instances.internal.sheet.Sheet.Field.number;
import static org.palletpool.instances.internal.sheet.Sheet.Field.text;
import static org.palletpool.instances.internal.sheet.Sheet.Kind.MEASURE;
import static org.palletpool.instances.internal.sheet.Sheet.Kind.PALLETS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.sheet.Sheet.Field;
import org.palletpool.instances.internal.sheet.Sheet.Kind;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.problem.Trucks;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;

/** A plan's tables. */
public final class PlanSheets {
    private static final Field<Shipment> FROM = text("from", Shipment::from);
    private static final Field<Shipment> TO = text("to", Shipment::to);
    private static final Field<Shipment> LOAD = number("pallets", PALLETS, Shipment::pallets);

    public static final String PRICE = "price";
    public static final String MULTIPLIER = "multiplier";

    /** A worth this close to its multiplier, relatively, differs by rounding alone. */
    private static final double SAME_PRICE = 1e-7;

    private final Plan plan;
    private final Pool pool;
    private final List<Field<Shipment>> truckFields;

    private final List<Field<Client>> priceFields;

    private PlanSheets(Plan plan, Optional<Trucks> trucks, List<Field<Client>> priceFields) {
        this.priceFields = priceFields;
        this.plan = plan;
        this.pool = plan.pool();
        truckFields = trucks.map(PlanSheets::truckFields).orElse(List.of());
    }

    private static List<Field<Shipment>> truckFields(Trucks trucks) {
        return List.of(
                number("trucks", PALLETS, shipment -> (double) trucks.count(shipment.pallets())),
                number("fill", MEASURE, shipment -> trucks.fill(shipment.pallets())));
    }

    /** Without prices. A result without a plan has no shipments. */
    public static PlanSheets of(Result result) {
        return new PlanSheets(
                result.plan()
                        .orElseGet(() -> Plan.builder(result.problem().pool()).build()),
                result.problem().trucks(),
                List.of());
    }

    /** All that follows from the shipments under any settings. */
    public static PlanSheets of(Plan plan) {
        return new PlanSheets(plan, Optional.empty(), List.of());
    }

    /** With what one more pallet is worth, and with the multipliers if they are something else. */
    PlanSheets priced(Verdict verdict, Optional<Trucks> trucks) {
        IntToDoubleFunction worth = i -> verdict.worthOfOneMorePallet(i).orElse(Double.NaN);
        if (!plan.hasPrices()) {
            return new PlanSheets(plan, trucks, List.of(figure(PRICE, MEASURE, i -> Double.NaN)));
        }
        boolean same = IntStream.range(0, pool.size())
                .allMatch(i ->
                        Math.abs(worth.applyAsDouble(i) - plan.price(i)) <= SAME_PRICE * Math.max(1, plan.price(i)));
        return new PlanSheets(
                plan,
                trucks,
                same
                        ? List.of(figure(PRICE, MEASURE, plan::price))
                        : List.of(figure(PRICE, MEASURE, worth), figure(MULTIPLIER, MEASURE, plan::price)));
    }

    Sheet<Shipment> shipments() {
        return shipments(List.of(FROM, TO, LOAD)).with(truckFields);
    }

    public Sheet<Shipment> shipmentsWithDistances() {
        return shipments(List.of(FROM, TO, LOAD, number("distance", MEASURE, this::distance)))
                .with(truckFields);
    }

    /** The shipments, and then the next period's pool, whose clients also show how they came by their balances. */
    List<Sheet<?>> leadingTo(Pool next) {
        List<Sheet<?>> sheets = new ArrayList<>(List.of(shipmentsWithNames(), clients(next), PoolSheets.debts(next)));
        if (!PoolSheets.distances(next).isEmpty()) {
            sheets.add(PoolSheets.distances(next));
        }
        return sheets;
    }

    public Sheet<Client> clients(Pool next) {
        return outcomes("clients", next).with(List.of(PoolSheets.BALANCE)).withAnyFilled(PoolSheets.place(next));
    }

    public Sheet<Client> outcomes() {
        return outcomes("outcomes", pool);
    }

    /** For a plan that leaves no pool behind. No table has the name or the columns of a pool's. */
    List<Sheet<?>> leadingNowhere() {
        return List.of(shipmentsWithNames(), outcomes());
    }

    private Sheet<Shipment> shipmentsWithNames() {
        return shipments(List.of(FROM))
                .withAnyFilled(List.of(name("from_name", Shipment::from)))
                .with(List.of(TO))
                .withAnyFilled(List.of(name("to_name", Shipment::to)))
                .with(List.of(LOAD, number("km", MEASURE, this::distance)))
                .with(truckFields);
    }

    private Sheet<Shipment> shipments(List<Field<Shipment>> fields) {
        return new Sheet<>("shipments", plan.shipments()::stream, fields);
    }

    private Field<Shipment> name(String heading, Function<Shipment, String> id) {
        return text(heading, shipment -> pool.client(pool.indexOf(id.apply(shipment)))
                .name());
    }

    private double distance(Shipment shipment) {
        return pool.distance(pool.indexOf(shipment.from()), pool.indexOf(shipment.to()));
    }

    private Sheet<Client> outcomes(String name, Pool rows) {
        double[] received = palletsBy(Shipment::to);
        double[] sent = palletsBy(Shipment::from);
        double[] stock = plan.closingStock();
        return new Sheet<>(name, rows.clients()::stream, List.of(PoolSheets.ID))
                .withAnyFilled(PoolSheets.LABELS)
                .with(List.of(
                        figure("opening", PALLETS, i -> (double) pool.client(i).balance()),
                        figure("received", PALLETS, i -> received[i]),
                        figure("sent", PALLETS, i -> sent[i]),
                        figure("closing_stock", PALLETS, i -> stock[i]),
                        figure("unmet", PALLETS, plan::unmet)))
                .with(priceFields);
    }

    private double[] palletsBy(Function<Shipment, String> client) {
        double[] pallets = new double[pool.size()];
        plan.shipments().forEach(shipment -> pallets[pool.indexOf(client.apply(shipment))] += shipment.pallets());
        return pallets;
    }

    private Field<Client> figure(String heading, Kind kind, IntToDoubleFunction ofClient) {
        return number(heading, kind, client -> ofClient.applyAsDouble(pool.indexOf(client.id())));
    }
}
