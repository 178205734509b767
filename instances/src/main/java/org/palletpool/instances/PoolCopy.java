package org.palletpool.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.palletpool.instances.internal.Sheet;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.XlsxOutput;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;

/** Writes a pool, and proves by reading the draft that nothing was lost. */
final class PoolCopy {
    private static final String ADVICE = "; change that in the input, or choose another form";

    private PoolCopy() {}

    static List<String> write(Pool pool, List<Sheet<?>> further, Path path, CsvStyle style) {
        return write(Scenario.of(pool, List.of(), period -> new long[0]), further, path, style);
    }

    /** A workbook or folder gets the further tables too. */
    static List<String> write(Scenario scenario, List<Sheet<?>> further, Path path, CsvStyle style) {
        List<Sheet<?>> own = new ArrayList<>(PoolSheets.of(scenario.pool()));
        if (!scenario.periods().isEmpty()) {
            own.add(PeriodRows.sheet(scenario));
        }
        List<Sheet<?>> sheets = Stream.concat(further.stream(), own.stream()).toList();
        Destination destination = new Destination(path, draft -> requireSame(scenario, readBack(draft, path)));
        destination.requireWritable(Receipt.POOL);
        switch (destination.form()) {
            case JSON -> destination.writeFile(out -> JsonPool.write(own, out));
            case XLSX -> destination.writeFile(out -> XlsxOutput.write(sheets, out));
            case CSV ->
                throw new InputException(
                        path + ": one CSV file cannot hold a pool; name a folder, or a .json or .xlsx file");
            case FOLDER -> {
                destination.writeFolder(sheets, style, Receipt.POOL);
                return FragileIds.warnings(scenario.pool(), style);
            }
        }
        return List.of();
    }

    private static Scenario readBack(Path draft, Path path) {
        try {
            return Pools.readScenario(draft, ReadOptions.defaults());
        } catch (InputException refusal) {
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
