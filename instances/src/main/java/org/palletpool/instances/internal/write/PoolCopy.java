package org.palletpool.instances.internal.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.palletpool.instances.internal.content.PoolSheets;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.locate.OutputChecksums;
import org.palletpool.instances.internal.pool.PoolReadSettings;
import org.palletpool.instances.internal.pool.PoolReader;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.schema.VersionMark;
import org.palletpool.instances.internal.sheet.CsvFormat;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.sheet.XlsxOutput;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;

/** Writer of a pool that proves by reading the draft that nothing was lost. */
public final class PoolCopy {
    private static final String ADVICE = "; change that in the input, or choose another form";

    private PoolCopy() {}

    public static List<String> write(Pool pool, List<Sheet<?>> further, Path path, CsvFormat format) {
        return write(Scenario.of(pool, List.of(), period -> new long[0]), further, path, format);
    }

    /** A workbook or folder gets the further tables too. */
    public static List<String> write(Scenario scenario, List<Sheet<?>> further, Path path, CsvFormat format) {
        List<Sheet<?>> own = new ArrayList<>(PoolSheets.of(scenario.pool()));
        if (!scenario.periods().isEmpty()) {
            own.add(PoolSheets.periods(scenario));
        }
        List<Sheet<?>> sheets = Stream.concat(further.stream(), own.stream()).toList();
        Destination destination = new Destination(path, draft -> requireSame(scenario, readBack(draft, path)));
        destination.requireWritable(OutputChecksums.POOL);
        switch (destination.form()) {
            case JSON -> destination.writeFile(out -> JsonPool.write(own, out));
            case XLSX -> destination.writeFile(out -> XlsxOutput.write(sheets, out));
            case CSV ->
                throw new BadInputException(
                        path + ": one CSV file cannot hold a pool; name a folder, or a .json or .xlsx file");
            case FOLDER -> {
                destination.writeFolder(sheets, format, OutputChecksums.POOL);
                return ExcelIdWarnings.warnings(scenario.pool(), format);
            }
        }
        return List.of();
    }

    private static Scenario readBack(Path draft, Path path) {
        try {
            return PoolReader.read(draft, TableKind.OF_A_SCENARIO, PoolReadSettings.DEFAULTS);
        } catch (BadInputException refusal) {
            String reason = String.valueOf(refusal.getMessage()).replace(draft.toString(), path.toString());
            throw new IllegalArgumentException("this form would not read back" + ADVICE + "\n" + reason, refusal);
        }
    }

    private static void requireSame(Scenario scenario, Scenario copy) {
        Pool pool = scenario.pool();
        requireSame(
                TableKind.CLIENTS,
                PoolSheets.clients(pool),
                PoolSheets.clients(copy.pool()),
                client -> "client " + Spelling.quote(client.id()));
        requireSame(
                TableKind.BALANCES,
                PoolSheets.balances(pool),
                PoolSheets.balances(copy.pool()),
                account -> "the balance of " + Spelling.quote(account.id()));
        requireSame(
                TableKind.CONVERSIONS,
                PoolSheets.conversions(pool),
                PoolSheets.conversions(copy.pool()),
                conversion -> pair("conversion", conversion.fromType(), conversion.toType()));
        requireSame(
                TableKind.DEBTS,
                PoolSheets.debts(pool),
                PoolSheets.debts(copy.pool()),
                debt -> pair("debt", debt.debtor(), debt.creditor()));
        requireSame(
                TableKind.DISTANCES,
                PoolSheets.distances(pool),
                PoolSheets.distances(copy.pool()),
                lane -> pair("distance", lane.from(), lane.to()));
        requireSame(
                TableKind.CONTRACTS,
                PoolSheets.contracts(pool),
                PoolSheets.contracts(copy.pool()),
                contract -> pair("contract", contract.from(), contract.to()));
        requireSame(
                TableKind.PERIODS,
                PoolSheets.periods(scenario),
                PoolSheets.periods(copy),
                balance -> "period " + Spelling.quote(balance.period()));
        requireSame(pool.rules().stream(), copy.pool().rules().stream(), rules -> "the rules");
    }

    /** Compares the optional columns too, since the pool keeps some beside the records, such as capacities. */
    private static <T> void requireSame(TableKind table, Sheet<T> written, Sheet<T> read, Function<T, String> naming) {
        requireSame(written.rows().get(), read.rows().get(), naming);
        List<String> required = table.required().stream().map(Column::toString).toList();
        for (Sheet.Field<T> field : written.fields()) {
            if (required.contains(VersionMark.off(field.heading()))) {
                continue;
            }
            requireSame(
                    cells(written, field.heading()),
                    cells(read, field.heading()),
                    cell -> "the " + field.heading() + " " + cell.orElse("that is empty"));
        }
    }

    private static <T> Stream<Optional<Object>> cells(Sheet<T> sheet, String heading) {
        return sheet.field(heading)
                .map(field -> sheet.rows()
                        .get()
                        .map(row -> Optional.<Object>ofNullable(field.cell().apply(row))))
                .orElseGet(Stream::empty);
    }

    private static <T> void requireSame(Stream<T> written, Stream<T> read, Function<T, String> naming) {
        Iterator<T> copies = read.iterator();
        written.forEachOrdered(row -> {
            if (!copies.hasNext() || !copies.next().equals(row)) {
                throw new IllegalArgumentException(
                        "in this form, " + naming.apply(row) + " would not read back unchanged" + ADVICE);
            }
        });
    }

    private static String pair(String what, String from, String to) {
        return "the " + what + " from " + Spelling.quote(from) + " to " + Spelling.quote(to);
    }
}
