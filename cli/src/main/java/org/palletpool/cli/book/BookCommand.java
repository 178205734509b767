package org.palletpool.cli.book;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.OutputOptions;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.BookOptions;
import org.palletpool.instances.BookedPeriod;
import org.palletpool.instances.Pools;
import org.palletpool.solvers.analysis.Clearing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code book} command. */
@Command(
        name = "book",
        description = {
            "Book what really moved, and write the next period's pool.",
            "Shipments change balances and debts, and the debts that stay open grow older."
        },
        footer = {
            "  palletpool book week-1 edited-plan.xlsx --out week-2",
            "  palletpool book week-1 moved.csv --plan plan.xlsx --add new.csv --out week-2",
            "  palletpool book week-1 ledger.csv --since 2027-01-04 --out week-2.xlsx"
        })
@SuppressWarnings("NullAway.Init") // picocli sets what is required
public final class BookCommand implements Callable<Integer> {
    @Parameters(
            index = "1",
            paramLabel = "SHIPMENTS",
            description = "A table of from, to and pallets, a ledger, or an edited plan in any form.")
    private Path shipments;

    @Option(
            names = "--out",
            paramLabel = "NEXT",
            required = true,
            description = "The next pool: a .json or .xlsx file, or a folder for CSV tables.")
    private Path out;

    @Option(
            names = "--add",
            paramLabel = "TABLE",
            description =
                    "The new period's stock and need, which add to the balances. A row with a place may bring a new client.")
    private @Nullable Path add;

    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            description = "Say how the shipments differ from this plan, and book its set-off.")
    private @Nullable Path plan;

    @Option(names = "--since", paramLabel = "DATE", description = "Skip a ledger's bookings before this day.")
    private @Nullable LocalDate since;

    @Option(names = "--until", paramLabel = "DATE", description = "Skip those after this day.")
    private @Nullable LocalDate until;

    @Option(
            names = "--elapsed",
            paramLabel = "PERIODS",
            description = "By how many of the pool's periods open debts grow older. Default: 1.")
    private double elapsed = 1;

    @Option(
            names = "--clear-first",
            description = "Set off the debts as solve does, unless a plan records a set-off. A CSV file does not.")
    private boolean clearFirst;

    @Option(names = "--no-set-off", description = "Do not book the set-off that a plan records.")
    private boolean noSetOff;

    @Option(names = "--json", description = "Print JSON, in place of the summary.")
    private boolean json;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Option(
            names = "--periods",
            paramLabel = "TABLE",
            description = "The file or sheet with each period's balances, which the next pool keeps.")
    private @Nullable String periods;

    private final Terminal terminal;

    public BookCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        input.alsoRead(periods);
        output.check(out, input);
        for (Path read : Arrays.asList(shipments, add, plan)) {
            protect(read);
        }
        BookedPeriod booked =
                BookedPeriod.book(input.path(), shipments, input.options(), UsageException.ifRefused(this::options));
        List<String> warnings = new ArrayList<>(booked.warnings());
        warnings.addAll(Pools.writeCopy(booked.next(), out, output.style()));
        if (json) {
            terminal.printDocument(stream -> BookingJson.write(booked, warnings, stream));
            warnings.forEach(terminal::warn);
        } else {
            terminal.print(BookingSummary.of(booked, warnings, out));
        }
        return ExitStatus.DONE;
    }

    private void protect(@Nullable Path read) throws IOException {
        if (read == null || !Files.exists(out)) {
            return;
        }
        Path file = Files.exists(read) ? read : Path.of(read.toString().replaceFirst("(?i)(?<=\\.xls[xm])#.*", ""));
        if (Files.exists(file) && Files.isSameFile(file, out)) {
            throw new UsageException(out + " is read for the booking; give --out another name");
        }
        if (Files.isRegularFile(file) && Files.isSameFile(file.toRealPath().resolveSibling(""), out)) {
            throw new UsageException(out + " holds the input " + file.getFileName() + "; give --out another name");
        }
    }

    private BookOptions options() {
        if (clearFirst && noSetOff) {
            throw new UsageException("--clear-first and --no-set-off contradict each other; leave one out");
        }
        BookOptions options = BookOptions.defaults().withElapsed(elapsed);
        options = add == null ? options : options.withAdded(add);
        options = plan == null ? options : options.withPlan(plan);
        options = since == null ? options : options.withSince(since);
        options = until == null ? options : options.withUntil(until);
        options = clearFirst ? options.withClearing(Clearing::greatest) : options;
        return noSetOff ? options.withoutRecordedSetOff() : options;
    }
}
