package org.palletpool.instances.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.grid.CsvGrid;
import org.palletpool.instances.internal.grid.Grid;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/** A table of a written plan, read cell by cell under the very headings that it was written with. */
public final class WrittenTable {
    private static final int MOST_TITLES = 50;

    private final Grid grid;
    private final Line heading;
    private final Map<String, Integer> positions = new HashMap<>();

    /** One line below the headings. */
    public final class Entry {
        private final Line line;

        private Entry(Line line) {
            this.line = line;
        }

        public long line() {
            return line.number();
        }

        /** The id in this pool of the client under a heading. With types, it is that of its account in the line's type. */
        public String account(String heading, Pool pool) {
            return pool.hasTypes()
                    ? account(heading, Column.TYPE)
                    : Spelling.composed(cell(heading).text());
        }

        /** The same in the type under another column. It is empty if the line names no client. */
        public String account(String heading, Column type) {
            return cell(heading).isEmpty()
                    ? ""
                    : Spelling.composed(PalletTypes.accountId(
                            cell(heading).text(), cell(type.toString()).text()));
        }

        public StatedCell cell(String heading) {
            return new StatedCell(line.text(position(heading)));
        }
    }

    private WrittenTable(Grid grid, Line heading) {
        this.grid = grid;
        this.heading = heading;
    }

    /** Empty if none of its first lines has all these headings. */
    public static Optional<WrittenTable> at(FileOrSheet place, List<String> headings, ReadContext context) {
        List<Grid> splits = place.sheet() != null
                ? List.of(context.workbook(place.file()).grid(place))
                : CsvGrid.splits(context.text(place.file()), new Errors());
        for (Grid grid : splits) {
            List<Line> top = new ArrayList<>();
            try {
                grid.scan(line -> top.add(line) && top.size() <= MOST_TITLES);
            } catch (BadInputException splitWrongly) {
                continue;
            }
            Optional<WrittenTable> table = top.stream()
                    .map(line -> new WrittenTable(grid, line))
                    .filter(candidate -> headings.stream().allMatch(candidate::has))
                    .findFirst();
            if (table.isPresent()) {
                return table;
            }
        }
        return Optional.empty();
    }

    public FileOrSheet place() {
        return grid.place();
    }

    public boolean has(String name) {
        return position(name) < heading.size();
    }

    private int position(String name) {
        return positions.computeIfAbsent(name, wanted -> IntStream.range(0, heading.size())
                .filter(k -> Spelling.key(heading.cell(k)).equals(Spelling.key(wanted)))
                .findFirst()
                .orElse(Integer.MAX_VALUE));
    }

    public void read(Consumer<Entry> entries) {
        grid.scan(line -> {
            if (line.number() > heading.number()) {
                entries.accept(new Entry(line));
            }
            return true;
        });
    }
}
