package org.palletpool.instances.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.InputException;
import org.palletpool.instances.internal.Limits;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.grid.Grid;
import org.palletpool.instances.internal.grid.Line;

/** Finds where a table begins in a grid, below any titles, and whether it is a list or a matrix. */
final class GridSource implements Source {
    private static final int MOST_TITLES = 50;

    private final Table table;
    private final List<Grid> readings;
    private final Reading reading;

    /**
     * The beginning of a table.
     *
     * @param next the line below the heading, if there is one
     */
    record Top(
            Grid grid,
            List<Line> titles,
            Line heading,
            @Nullable Line next) {}

    /** The readings are the ways to split one file, the likeliest first. */
    GridSource(Table table, List<Grid> readings, Reading reading) {
        this.table = table;
        this.readings = readings;
        this.reading = reading;
    }

    @Override
    public Place place() {
        return readings.get(0).place();
    }

    @Override
    public void read(Consumer<Row> rows) {
        new RowList(table, find(this::isList, ""), reading).read(rows);
    }

    @Override
    public void read(Consumer<Row> rows, ClientIndex clients, Consumer<Matrix> matrix) {
        Top top = find(
                candidate -> isList(candidate) || Matrix.labelPosition(candidate, clients) >= 0,
                ", or make it a matrix with the clients' ids above and beside it");
        if (isList(top)) {
            new RowList(table, top, reading).read(rows);
        } else {
            matrix.accept(new Matrix(table, top, clients, reading));
        }
    }

    private boolean isList(Top top) {
        return heading(top).missing().isEmpty();
    }

    private Heading heading(Top top) {
        return new Heading(table, top.heading(), reading.conventions());
    }

    private Top find(Predicate<Top> fits, String alternative) {
        List<Top> misfits = new ArrayList<>();
        List<InputException> failures = new ArrayList<>();
        for (Grid grid : readings) {
            Search search = new Search(grid, fits);
            try {
                Optional<Top> top = search.run();
                if (top.isPresent()) {
                    warnOfTitles(top.get());
                    return top.get();
                }
                misfits.addAll(search.misfits);
            } catch (InputException splitWrongly) {
                failures.add(splitWrongly);
            }
        }
        Optional<Top> nearest = misfits.stream().min(Comparator.comparingInt(this::unlikeness));
        if (!failures.isEmpty() && (nearest.isEmpty() || heading(nearest.get()).isStrange())) {
            throw failures.get(0);
        }
        if (nearest.isEmpty()) {
            throw reading.errors().fatal(place(), "is empty; its first line should be " + Heading.expected(table));
        }
        Top top = nearest.get();
        throw reading.errors()
                .fatal(place(), top.heading().number(), heading(top).complaint() + alternative);
    }

    /** Of lines that lack equally many columns, a title has a single cell. */
    private int unlikeness(Top top) {
        return 2 * heading(top).missing().size() + (top.heading().filledCells().size() > 1 ? 0 : 1);
    }

    private void warnOfTitles(Top top) {
        for (Line title : top.titles()) {
            reading.errors()
                    .warn(place(), title.number(), "title", () -> title + " was skipped, being above the headings");
        }
    }

    /** Tries each of a grid's first lines as the heading, once the line after it is known. */
    private static final class Search {
        final List<Top> misfits = new ArrayList<>();
        private final Grid grid;
        private final Predicate<Top> fits;
        private final List<Line> titles = new ArrayList<>();
        private @Nullable Line pending;
        private @Nullable Top found;
        private int cells;

        Search(Grid grid, Predicate<Top> fits) {
            this.grid = grid;
            this.fits = fits;
        }

        Optional<Top> run() {
            grid.scan(this::advance);
            if (found == null) {
                advance(null);
            }
            return Optional.ofNullable(found);
        }

        private boolean advance(@Nullable Line next) {
            if (pending != null) {
                Top top = new Top(grid, List.copyOf(titles), pending, next);
                if (fits.test(top)) {
                    found = top;
                    return false;
                }
                misfits.add(top);
                titles.add(pending);
                cells += pending.size();
            }
            pending = titles.size() <= MOST_TITLES && cells < 5 * Limits.COLUMNS ? next : null;
            return pending != null;
        }
    }
}
