package org.palletpool.instances.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.bulk.BulkList;
import org.palletpool.instances.internal.grid.Grid;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.schema.TableKind;

/** A table in a grid. It finds where the table begins, below any titles, and whether it is a list or a matrix. */
final class GridRowSource implements RowSource {
    private static final int MOST_TITLES = 50;

    private final TableKind table;
    private final List<Grid> splits;
    private final ReadContext context;

    /**
     * The beginning of a table.
     *
     * @param next the line below the heading, if there is one
     */
    record TableStart(
            Grid grid,
            List<Line> titles,
            Line heading,
            @Nullable Line next) {}

    /** The readings are the ways to split one file, the likeliest first. */
    GridRowSource(TableKind table, List<Grid> splits, ReadContext context) {
        this.table = table;
        this.splits = splits;
        this.context = context;
    }

    @Override
    public FileOrSheet place() {
        return splits.get(0).place();
    }

    @Override
    public void read(Consumer<Row> rows) {
        // Clients whose balances are elsewhere need only an id, so a title such as "Kunden" would pass for their
        // heading.
        Predicate<TableStart> isFuller = top -> isList(top) && heading(top).claimedColumns() > 1;
        boolean hasFuller = context.conventions().typing() == Typing.ELSEWHERE && has(isFuller);
        new ListTable(table, find(hasFuller ? isFuller : this::isList, ""), context).read(rows);
    }

    @Override
    public void read(Consumer<Row> rows, ClientIndex clients, Consumer<MatrixTable> matrix) {
        readListOrMatrix(list -> list.read(rows), clients, matrix);
    }

    @Override
    public void readDistances(
            Consumer<Row> rows, Consumer<BulkList> bulk, ClientIndex clients, Consumer<MatrixTable> matrix) {
        readListOrMatrix(
                list -> list.readDistancesInBulk(clients).ifPresentOrElse(bulk, () -> list.read(rows)),
                clients,
                matrix);
    }

    private void readListOrMatrix(Consumer<ListTable> list, ClientIndex clients, Consumer<MatrixTable> matrix) {
        Predicate<TableStart> isList = top -> !MatrixTable.isPlainlyItsHeading(top.heading(), clients) && isList(top);
        TableStart top = find(
                isList.or(candidate -> MatrixTable.labelPosition(candidate, clients) >= 0),
                ", or make it a matrix with the clients' ids above and beside it");
        if (isList.test(top)) {
            list.accept(new ListTable(table, top, context));
        } else {
            matrix.accept(new MatrixTable(table, top, clients, context));
        }
    }

    /** In the line that comes nearest to the table's headings. */
    OptionalInt missingColumns() {
        List<TableStart> misfits = new ArrayList<>();
        for (Grid grid : splits) {
            Search search = new Search(grid, this::isList);
            try {
                if (search.run().isPresent()) {
                    return OptionalInt.of(0);
                }
                misfits.addAll(search.misfits);
            } catch (BadInputException splitWrongly) {
                // Reading the table reports it, if no other split fits.
            }
        }
        return misfits.stream().mapToInt(top -> heading(top).missing().size()).min();
    }

    boolean hasTypes() {
        return has(top -> heading(top).hasClientsAndTypes());
    }

    private boolean has(Predicate<TableStart> fits) {
        for (Grid grid : splits) {
            try {
                if (new Search(grid, fits).run().isPresent()) {
                    return true;
                }
            } catch (BadInputException splitWrongly) {
                // Reading the table reports it, if no other split fits.
            }
        }
        return false;
    }

    private boolean isList(TableStart top) {
        return heading(top).missing().isEmpty() && !hasFullerHeadingBelow(top);
    }

    /** Of headings in two rows, those that are merged over both stand in the lower row too. */
    private boolean hasFullerHeadingBelow(TableStart top) {
        Line next = top.next();
        if (next == null || !next.hasMergedCells()) {
            return false;
        }
        HeadingRow lower = new HeadingRow(table, next, context.conventions());
        return lower.missing().isEmpty()
                && lower.claimedColumns() > heading(top).claimedColumns();
    }

    private HeadingRow heading(TableStart top) {
        return new HeadingRow(table, top.heading(), context.conventions());
    }

    private TableStart find(Predicate<TableStart> fits, String alternative) {
        List<TableStart> misfits = new ArrayList<>();
        List<BadInputException> failures = new ArrayList<>();
        for (Grid grid : splits) {
            Search search = new Search(grid, fits);
            try {
                Optional<TableStart> top = search.run();
                if (top.isPresent()) {
                    warnOfTitles(top.get());
                    return top.get();
                }
                misfits.addAll(search.misfits);
            } catch (BadInputException splitWrongly) {
                failures.add(splitWrongly);
            }
        }
        Optional<TableStart> nearest = misfits.stream().min(Comparator.comparingInt(this::unlikeness));
        if (!failures.isEmpty() && (nearest.isEmpty() || heading(nearest.get()).namesNoColumn())) {
            throw failures.get(0);
        }
        if (nearest.isEmpty()) {
            throw context.errors().fatal(place(), "is empty; its first line should be " + HeadingRow.expected(table));
        }
        TableStart top = nearest.get();
        throw context.errors()
                .fatal(place(), top.heading().number(), heading(top).complaint() + alternative);
    }

    /** Of lines that lack equally many columns, a title has a single cell. */
    private int unlikeness(TableStart top) {
        return 2 * heading(top).missing().size() + (top.heading().filledCells().size() > 1 ? 0 : 1);
    }

    private void warnOfTitles(TableStart top) {
        for (Line title : top.titles()) {
            context.errors()
                    .warn(place(), title.number(), "title", () -> title + " was skipped, being above the headings");
        }
    }

    /** Tries each of a grid's first lines as the heading, once the line after it is known. */
    private static final class Search {
        final List<TableStart> misfits = new ArrayList<>();
        private final Grid grid;
        private final Predicate<TableStart> fits;
        private final List<Line> titles = new ArrayList<>();
        private @Nullable Line pending;
        private @Nullable TableStart found;
        private int cells;

        Search(Grid grid, Predicate<TableStart> fits) {
            this.grid = grid;
            this.fits = fits;
        }

        Optional<TableStart> run() {
            grid.scan(this::advance);
            if (found == null) {
                advance(null);
            }
            return Optional.ofNullable(found);
        }

        private boolean advance(@Nullable Line next) {
            if (pending != null) {
                TableStart top = new TableStart(grid, List.copyOf(titles), pending, next);
                if (fits.test(top)) {
                    found = top;
                    return false;
                }
                misfits.add(top);
                titles.add(pending);
                cells += pending.size();
            }
            pending = titles.size() <= MOST_TITLES && cells < 5 * InputLimits.COLUMNS ? next : null;
            return pending != null;
        }
    }
}
