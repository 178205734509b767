package org.palletpool.instances.internal.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.content.JsonLimitWriter;
import org.palletpool.instances.internal.content.JsonPlanWriter;
import org.palletpool.instances.internal.content.PlanFigure;
import org.palletpool.instances.internal.content.SavedSettings;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.json.JsonFormat;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.locate.RuleSource;
import org.palletpool.instances.internal.locate.TableSources;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.ConvertedSheet;
import org.palletpool.instances.internal.schema.PlanFacts;
import org.palletpool.instances.internal.schema.ShipmentColumn;
import org.palletpool.instances.internal.schema.ShipmentRow;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Conventions;
import org.palletpool.instances.internal.table.JsonRows;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.StatedCell;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.SetOff;

/** Reader of one saved plan. It skips what no audit can check, such as texts and times. */
public final class PlanReader {
    private final FileOrSheet file;
    private final Pool pool;
    private final ClientIndex clients;
    private final ReadContext context;
    private final Errors errors;
    private final SavedSettings settings = new SavedSettings();
    private final Set<String> members = new HashSet<>();
    private final PlanClaims claims = new PlanClaims();
    private final List<ShipmentColumn> derivedColumns = ShipmentColumn.derived();
    private final List<DerivedCell> derivedCells = new ArrayList<>();
    private final ConvertedRows conversions;
    private final List<StatedConversion> statedConversions = new ArrayList<>();
    private final LimitPrices limitPrices;
    private final StatedSplits splits = new StatedSplits();
    private Plan.Builder plan;

    private double @Nullable [] prices;

    /** A cell of the shipments that is checked once the whole plan is known. */
    private record DerivedCell(ShipmentColumn column, ShipmentRow shipment, StatedCell cell) {}

    private record StatedConversion(ShipmentRow conversion, Row row) {}

    private PlanReader(Path path, Pool pool, Conventions conventions) {
        this(path, pool, new ReadContext(conventions).about(pool));
    }

    private PlanReader(Path path, Pool pool, ReadContext context) {
        this.file = FileOrSheet.of(path);
        this.pool = pool;
        this.clients = ClientIndex.of(pool);
        this.conversions = new ConvertedRows(pool, clients);
        this.plan = Plan.builder(pool);
        this.limitPrices = new LimitPrices(pool.size());
        this.context = context;
        this.errors = context.errors();
        claims.settings = Optional.of(settings);
    }

    /** Reads a CSV file of shipments, a workbook or a folder. */
    public static StatedPlan readTable(Path path, Pool pool, Conventions conventions) {
        PlanReader reader = new PlanReader(path, pool, conventions);
        Optional<TableSources> tables = Optional.of(path)
                .filter(given -> Files.isDirectory(given) || FileNames.isWorkbook(given))
                .map(given -> TableSources.of(given, reader.context));
        tables.flatMap(sources -> sources.find(TableKind.NOTICES))
                .ifPresent(table -> reader.restOn(reader.setOffs().readTable(table)));
        reader.context.source(TableKind.SHIPMENTS, reader.shipments(path)).read(reader::addShipment);
        tables.filter(sources -> pool.hasTypes())
                .flatMap(sources -> sources.find(TableKind.CONVERTED))
                .ifPresent(table ->
                        reader.context.source(TableKind.CONVERTED, table).read(reader::addConversion));
        Plan plan = reader.build();
        tables.ifPresent(sources -> reader.claims.rules.setText(new RuleSource(reader.context).within(path)));
        return reader.saved(
                tables.map(sources -> new PlanTablesReader(sources, pool, reader.context, reader.claims).read(plan))
                        .orElse(plan));
    }

    private FileOrSheet shipments(Path path) {
        if (Files.isDirectory(path)) {
            return TableSources.of(path, context)
                    .find(TableKind.SHIPMENTS)
                    .filter(found -> !FileNames.isWorkbook(found.file()))
                    .orElseThrow(() -> errors.fatal(file, "there is no shipments.csv; is this the plan's folder?"));
        }
        return FileNames.isWorkbook(path) ? TableSources.of(path, context).sheetWith(TableKind.SHIPMENTS) : file;
    }

    public static StatedPlan readJson(Path path, Pool pool, Conventions conventions) {
        PlanReader reader = new PlanReader(path, pool, conventions);
        TextFile text = reader.context.text(path);
        if (JsonFormat.PLAN.check(text, reader.errors).contains("notices")) {
            reader.restOn(reader.setOffs().readJson(text));
        }
        JsonInput.read(text, reader.errors, reader::readMember);
        reader.requirePlan();
        return reader.saved(reader.build());
    }

    /**
     * Reads one period of a schedule, with the cursor on its object.
     *
     * @param own takes a member that a plan does not have in that sense, and says whether it did
     */
    public static Plan readPeriod(
            JsonInput json, Path path, Pool pool, ReadContext context, BiPredicate<String, JsonInput> own) {
        PlanReader reader = new PlanReader(path, pool, context);
        json.members((key, value) -> {
            if (!own.test(key, value)) {
                reader.readMember(key, value);
            }
        });
        reader.requirePlan();
        reader.members.add("unmet");
        return reader.build();
    }

    private SetOffReader setOffs() {
        return new SetOffReader(pool, clients, context);
    }

    /** Call it before any shipment is read. */
    private void restOn(SetOffReader.Stated setOff) {
        claims.setOff = setOff;
        plan = Plan.builder(setOff.setOff().map(SetOff::after).orElse(pool));
    }

    private void readMember(String key, JsonInput json) {
        if (json.isNull()) {
            return;
        }
        members.add(key);
        switch (key) {
            case "status" -> claims.status = Optional.of(json.choice(Status.values()));
            case "boundSource" -> {
                claims.boundFromPrices = json.text().equals("prices");
                claims.boundFromSolver = json.text().equals("solver");
            }
            case "setOff", "euros" -> json.members((member, value) -> readMember(key + "." + member, value));
            case "setOff.statusWithout" -> claims.statusWithoutSetOff = Optional.of(json.choice(Status.values()));
            case "settings" -> json.members(settings::read);
            case "shipments" -> new JsonRows(TableKind.SHIPMENTS, file, context).read(json, this::addShipment);
            case "splits" -> splits.read(json, clients);
            case JsonPlanWriter.CONVERSIONS -> {
                if (pool.hasTypes()) {
                    new JsonRows(TableKind.CONVERTED, file, context).read(json, this::addConversion);
                }
            }
            case "unmet" ->
                clients.readByAccount(json, (pallets, account) -> plan.leaveUnmet(account, pallets.number()));
            case "prices" -> clients.readByAccount(json, this::addPrice);
            case JsonLimitWriter.SENDING -> limitPrices.readSending(json, clients);
            case JsonLimitWriter.RECEIVING -> limitPrices.readReceiving(json, clients);
            default ->
                PlanFigure.ofMember(key)
                        .ifPresentOrElse(
                                figure -> claims.add(figure, json.number()),
                                () -> claims.rules.readMember(key, json, file.file()));
        }
    }

    private void addConversion(Row row) {
        ShipmentRow conversion = conversions.inOwnTable(row, row.fractionalPallets(Column.PALLETS));
        plan.convert(conversions.pair(conversion), conversion.pallets());
        statedConversions.add(new StatedConversion(conversion, row));
    }

    /** A price is passed over if the plan has none for its clients. */
    private void checkConversions(Plan priced) {
        Sheet<ShipmentRow> right = ConvertedSheet.of(PlanFacts.of(priced));
        for (String heading : TableKind.CONVERTED.derived()) {
            Sheet.Field<ShipmentRow> field = right.field(heading).orElseThrow();
            for (StatedConversion stated : statedConversions) {
                StatedCell cell = stated.row().derived(heading);
                Object value = cell.isEmpty() ? null : field.cell().apply(stated.conversion());
                if (value != null && !cell.holds(value, field.kind())) {
                    claims.violations.add(
                            cell.differsFrom(value, name(JsonPlanWriter.CONVERSIONS, stated.conversion(), heading)));
                }
            }
        }
    }

    private String name(String table, ShipmentRow row, String heading) {
        return table + "[" + clients.id(row.from()) + "," + clients.id(row.to()) + "]." + heading;
    }

    private void addShipment(Row row) {
        if (row.has(Column.TO_TYPE)) {
            ShipmentRow conversion = conversions.amongShipments(row, row.fractionalPallets(Column.PALLETS));
            plan.convert(conversions.pair(conversion), conversion.pallets());
            return;
        }
        int from = clients.in(row, Column.FROM);
        int to = clients.in(row, Column.TO);
        double pallets = row.fractionalPallets(Column.PALLETS);
        plan.ship(from, to, pallets);
        if (row.has(Column.TRUCKS)) {
            claims.truckRows.add(new PlanClaims.TruckRow(
                    from, to, pallets, row.wholePallets(Column.TRUCKS), row.derived(ShipmentColumn.FILL.toString())));
        }
        for (ShipmentColumn column : derivedColumns) {
            StatedCell cell = row.derived(column.toString());
            if (!cell.isEmpty()) {
                derivedCells.add(new DerivedCell(column, new ShipmentRow(from, to, pallets), cell));
            }
        }
    }

    /** Passes over a cell that has no value without the settings, or whose client has no name. */
    private void check(DerivedCell stated, PlanFacts facts) {
        Sheet.Field<ShipmentRow> field = stated.column().field(facts);
        ShipmentRow shipment = stated.shipment();
        Object value = field.cell().apply(shipment);
        if (value == null && stated.column() != ShipmentColumn.SPLIT) {
            return;
        }
        boolean holds = (field.kind() == Sheet.Kind.MEASURE && value instanceof Double measure)
                ? stated.cell().rounds(measure)
                : stated.cell().holds(value, field.kind());
        if (!holds) {
            claims.violations.add(stated.cell().differsFrom(value, name("shipments", shipment, field.heading())));
        }
    }

    private void addPrice(JsonInput price, int account) {
        if (prices == null) {
            prices = new double[pool.size()];
        }
        prices[account] = price.number();
    }

    private void requirePlan() {
        Status claimed = claims.status.orElse(Status.FEASIBLE);
        if (claimed == Status.INFEASIBLE && !claims.rules.conflict().isEmpty()) {
            return;
        }
        if (claimed == Status.INFEASIBLE || claimed == Status.UNKNOWN) {
            throw errors.fatal(file, "holds no plan, since its status is '" + Spelling.of(claimed) + "'");
        }
        if (!members.contains("shipments")) {
            throw errors.fatal(file, "has no 'shipments'; a plan lists them, each with from, to and pallets");
        }
    }

    private Plan build() {
        errors.throwIfAny();
        claims.statesUnmet = members.contains("unmet");
        if (!claims.statesUnmet && pool.types().shortage() > 0) {
            leaveDeficitsUnmet();
        }
        Plan built = claims.rules.withValues(plan.build());
        derivedCells.forEach(cell -> check(cell, PlanFacts.of(built)));
        if (members.contains("splits")) {
            claims.violations.addAll(splits.violations(built));
        }
        return prices == null ? built : limitPrices.addTo(built.withPrices(prices, claims.rules.multipliers()));
    }

    private StatedPlan saved(Plan built) {
        errors.throwIfAny();
        if (pool.hasTypes()) {
            checkConversions(built);
        }
        return new StatedPlan(file.file(), built.withCases(claims.rules.cases()), claims, errors.warnings());
    }

    private void leaveDeficitsUnmet() {
        double[] stock = plan.build().closingStock();
        for (int i = 0; i < stock.length; i++) {
            if (stock[i] < 0 && Double.isFinite(stock[i])) {
                plan.leaveUnmet(i, -stock[i]);
            }
        }
    }
}
