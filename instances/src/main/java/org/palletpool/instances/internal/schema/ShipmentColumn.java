package org.palletpool.instances.internal.schema;

import static org.palletpool.instances.internal.sheet.Sheet.Kind.MEASURE;
import static org.palletpool.instances.internal.sheet.Sheet.Kind.TEXT;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.text.Spelling;

/**
 * A column of a plan's shipments, in the order of this list. Those that are no {@link Column} are derived: the reader
 * passes over them, and the audit holds them against the plan.
 */
@SuppressWarnings("ImmutableEnumChecker") // the functions have no state
public enum ShipmentColumn {
    FROM(TEXT, In.EVERY_FORM, (facts, shipment) -> facts.id(shipment.from())),
    FROM_NAME(TEXT, In.TABLES, (facts, shipment) -> facts.name(shipment.from())),
    TO(TEXT, In.EVERY_FORM, (facts, shipment) -> facts.id(shipment.to())),
    TO_NAME(TEXT, In.TABLES, (facts, shipment) -> facts.name(shipment.to())),
    PALLETS(Sheet.Kind.PALLETS, In.EVERY_FORM, (facts, shipment) -> shipment.pallets()),
    DISTANCE(MEASURE, In.CSV, PlanFacts::distance),
    KM(MEASURE, In.TABLES, PlanFacts::distance),
    TRUCKS(Sheet.Kind.PALLETS, In.PLANS_WITH_TRUCKS, PlanFacts::truckCount),
    FILL(MEASURE, In.PLANS_WITH_TRUCKS, PlanFacts::fill),
    WAVE(Sheet.Kind.PALLETS, In.JSON_AND_TABLES, PlanFacts::firstWave),
    SPLIT(TEXT, In.TABLES, PlanFacts::split);

    /** Where a column is written. */
    public enum In {
        EVERY_FORM,
        PLANS_WITH_TRUCKS,
        /** A JSON plan, and a workbook or folder too. */
        JSON_AND_TABLES,
        /** A plan that is one CSV file. */
        CSV,
        /** A workbook or a folder. */
        TABLES
    }

    private interface Cell {
        @Nullable
        Object of(PlanFacts facts, ShipmentRow shipment);
    }

    private final Sheet.Kind kind;
    private final In written;
    private final Cell cell;

    ShipmentColumn(Sheet.Kind kind, In written, Cell cell) {
        this.kind = kind;
        this.written = written;
        this.cell = cell;
    }

    /** The numbers come first, as the audit reports them. */
    public static List<ShipmentColumn> derived() {
        List<String> read =
                TableKind.SHIPMENTS.columns().stream().map(Column::toString).toList();
        return Arrays.stream(values())
                .filter(column -> !read.contains(column.toString()))
                .sorted(Comparator.comparing(column -> column.kind == TEXT))
                .toList();
    }

    /** The shipments with the columns of every form and of this one. Derived text is left out if no row has any. */
    public static Sheet<ShipmentRow> sheet(PlanFacts facts, In form) {
        Sheet<ShipmentRow> sheet = new Sheet<>(TableKind.SHIPMENTS.toString(), facts::shipments, List.of());
        for (ShipmentColumn column : values()) {
            if (column.written == In.EVERY_FORM
                    || column.written == form
                    || (column.written == In.JSON_AND_TABLES && form == In.TABLES)
                    || (column.written == In.PLANS_WITH_TRUCKS && facts.trucks().isPresent())) {
                boolean isOptional = column.kind == TEXT && derived().contains(column);
                sheet = isOptional ? sheet.withIfFilled(column.field(facts)) : sheet.with(column.field(facts));
            }
        }
        if (form == In.CSV && facts.pool().hasTypes()) {
            sheet = withConversions(sheet, facts);
        }
        return AccountSheets.byClientAndType(sheet, facts.pool());
    }

    /** One table has to hold them too, as rows from a client to itself. */
    private static Sheet<ShipmentRow> withConversions(Sheet<ShipmentRow> shipments, PlanFacts facts) {
        Sheet<ShipmentRow> both = new Sheet<>(
                shipments.name(), () -> Stream.concat(facts.shipments(), facts.conversions()), shipments.fields());
        return VersionMark.on(both, Column.PALLETS)
                .withIfFilled(Column.TO_TYPE.field(
                        row -> facts.isConversion(row) ? AccountSheets.type(facts.pool(), row.to()) : null));
    }

    public Sheet.Field<ShipmentRow> field(PlanFacts facts) {
        return Sheet.Field.of(toString(), kind, shipment -> cell.of(facts, shipment));
    }

    /** The name that files give it. */
    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
