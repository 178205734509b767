package org.palletpool.cli.options;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.DateOrder;
import org.palletpool.instances.Pools;
import org.palletpool.instances.ReadOptions;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say where the pool is and how its files are read. One that is not given is null. */
@SuppressWarnings("NullAway.Init") // picocli sets what is required
public final class PoolOptions {
    enum DecimalMark {
        POINT,
        COMMA
    }

    @Parameters(
            index = "0",
            paramLabel = "POOL",
            description = "A folder of tables, an .xlsx workbook or a .json file.")
    private Path path;

    @Option(names = "--clients", paramLabel = "TABLE", description = "The file or sheet with the clients.")
    private @Nullable String clients;

    @Option(names = "--balances", paramLabel = "TABLE", description = "The one with their balances by type.")
    private @Nullable String balances;

    @Option(names = "--debts", paramLabel = "TABLE", description = "The one with the debts.")
    private @Nullable String debts;

    @Option(names = "--bookings", paramLabel = "TABLE", description = "The one with bookings, in place of debts.")
    private @Nullable String bookings;

    @Option(
            names = "--opening-debts",
            paramLabel = "TABLE",
            description = "The one with the debts before the bookings.")
    private @Nullable String openingDebts;

    @Option(names = "--distances", paramLabel = "TABLE", description = "The one with the distances.")
    private @Nullable String distances;

    @Option(names = "--contracts", paramLabel = "TABLE", description = "The one with the lanes' contracts.")
    private @Nullable String contracts;

    @Option(names = "--conversions", paramLabel = "TABLE", description = "The one with the conversions between types.")
    private @Nullable String conversions;

    @Option(names = "--rules", paramLabel = "FILE", description = "Rules as text, in place of the pool's rules.txt.")
    private @Nullable Path rules;

    @Option(names = "--no-rules", description = "Leave the pool's rules out.")
    private boolean noRules;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description = "What a column is headed, as in balance=Bestand. Repeatable.")
    private final List<Converters.ColumnHeading> headings = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "HEADING=VALUE",
            description = "Keep only such rows, as in Status=gebucht. Repeatable.")
    private final List<Converters.RowCondition> conditions = new ArrayList<>();

    @Option(
            names = "--ignore-column",
            paramLabel = "HEADING",
            description = "A column that does not matter. Repeatable.")
    private final List<String> ignoredColumns = new ArrayList<>();

    @Option(
            names = "--postcodes",
            paramLabel = "FILE",
            description = "Place clients by this list of GeoNames' postal codes.")
    private @Nullable Path postcodes;

    @Option(
            names = "--detour",
            paramLabel = "X",
            description = "Multiply straight-line distances by this, such as 1.3.")
    private @Nullable Double detour;

    @Option(
            names = "--period-days",
            paramLabel = "DAYS",
            description = "The period in which ages are counted. Default: 30.")
    private @Nullable Integer periodDays;

    @Option(names = "--as-of", paramLabel = "DATE", description = "Count ages up to this day. Default: the last date.")
    private @Nullable LocalDate asOf;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma: settles numbers such as 1.200.")
    private @Nullable DecimalMark decimal;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first: settles dates such as 03/11/2026.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page of files that are not in Unicode.")
    private @Nullable Charset encoding;

    /** Only some commands have an option for this table. */
    private @Nullable String periods;

    public void take(PlainCommandLine line) {
        path = line.pool();
        rules = line.rules();
    }

    public void alsoRead(@Nullable String periodsTable) {
        periods = periodsTable;
    }

    public Path path() {
        return path;
    }

    /** The pool, and whatever else may be a file that is read. */
    List<Path> paths() {
        List<Path> paths = new ArrayList<>(List.of(path));
        for (String table : Arrays.asList(
                clients, debts, openingDebts, bookings, distances, contracts, balances, conversions, periods)) {
            if (table != null) {
                paths.addAll(filesNamed(table.replaceFirst("(?i)(?<=\\.xls[xm])#.*", "")));
            }
        }
        if (postcodes != null) {
            paths.add(postcodes);
        }
        if (rules != null) {
            paths.add(rules);
        }
        return paths;
    }

    private List<Path> filesNamed(String name) {
        try {
            return List.of(Path.of(name), path.resolve(name), path.resolveSibling(name));
        } catch (InvalidPathException nameOfASheet) {
            return List.of();
        }
    }

    public Pool read() {
        return Pools.read(path, options());
    }

    public Scenario readScenario() {
        return Pools.readScenario(path, options());
    }

    /** Whether an option says which rules hold. */
    public boolean choosesRules() {
        return rules != null || noRules;
    }

    public ReadOptions options() {
        if (rules != null && noRules) {
            throw new UsageException("--no-rules excludes --rules; give one of them");
        }
        return UsageException.ifRefused(() -> {
            ReadOptions options = ReadOptions.defaults();
            for (Converters.ColumnHeading heading : headings) {
                options = options.withColumn(heading.column(), heading.text());
            }
            for (Converters.RowCondition condition : conditions) {
                options = options.withRowsWhere(condition.heading(), condition.value());
            }
            for (String heading : ignoredColumns) {
                options = options.withIgnoredColumn(heading);
            }
            options = clients == null ? options : options.withTable("clients", clients);
            options = debts == null ? options : options.withTable("debts", debts);
            options = openingDebts == null ? options : options.withTable("opening_debts", openingDebts);
            options = bookings == null ? options : options.withTable("bookings", bookings);
            options = distances == null ? options : options.withTable("distances", distances);
            options = contracts == null ? options : options.withTable("contracts", contracts);
            options = balances == null ? options : options.withTable("balances", balances);
            options = conversions == null ? options : options.withTable("conversions", conversions);
            options = periods == null ? options : options.withTable("periods", periods);
            options = postcodes == null ? options : options.withPostcodes(postcodes);
            options = rules == null ? options : options.withRules(rules);
            options = noRules ? options.withoutRules() : options;
            options = detour == null ? options : options.withDetour(detour);
            options = periodDays == null ? options : options.withPeriodDays(periodDays);
            options = asOf == null ? options : options.withAsOf(asOf);
            options = decimal == null ? options : options.withDecimalMark(decimal == DecimalMark.POINT ? '.' : ',');
            options = dateOrder == null ? options : options.withDateOrder(dateOrder);
            return encoding == null ? options : options.withEncoding(encoding);
        });
    }
}
