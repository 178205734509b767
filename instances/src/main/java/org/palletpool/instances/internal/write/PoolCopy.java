package org.palletpool.instances.internal.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.palletpool.instances.internal.content.PoolSheets;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.locate.OutputChecksums;
import org.palletpool.instances.internal.pool.PeriodRows;
import org.palletpool.instances.internal.pool.PoolReadSettings;
import org.palletpool.instances.internal.pool.PoolReader;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.sheet.CsvFormat;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.sheet.XlsxOutput;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;

/** Writes a pool, and proves by reading the draft that nothing was lost. */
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
            own.add(PeriodRows.sheet(scenario));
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
        requireSame(scenario.pool(), copy.pool());
        requireSame(
                PeriodRows.entries(scenario),
                PeriodRows.entries(copy),
                entry -> "period " + Spelling.quote(entry.period()));
    }

    private static void requireSame(Pool pool, Pool copy) {
        requireSame(
                pool.clients().stream(), copy.clients().stream(), client -> "client " + Spelling.quote(client.id()));
        requireSame(pool.debts().stream(), copy.debts().stream(), debt -> pair("debt", debt.debtor(), debt.creditor()));
        requireSame(pool.listedDistances(), copy.listedDistances(), lane -> pair("distance", lane.from(), lane.to()));
        if (!pool.roads().capacities().isEmpty()) {
            requireSame(capacities(pool), capacities(copy), pallets -> "the capacity " + pallets);
        }
        requireSame(Stream.of(pool.detour()), Stream.of(copy.detour()), detour -> "the detour " + detour);
    }

    private static Stream<Double> capacities(Pool pool) {
        return pool.listedDistances().map(lane -> PoolSheets.capacity(pool, lane));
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
