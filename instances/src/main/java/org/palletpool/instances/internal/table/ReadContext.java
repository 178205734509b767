package org.palletpool.instances.internal.table;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.palletpool.instances.internal.grid.CsvGrid;
import org.palletpool.instances.internal.grid.Workbook;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.qualifier.RowSelector;
import org.palletpool.instances.internal.qualifier.SelectionCheck;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;

/** The state of reading one pool or plan: the user's conventions, the errors so far, and the opened files. */
public final class ReadContext {
    private final Conventions conventions;
    private final Errors errors = new Errors();
    private final Map<Path, TextFile> texts = new HashMap<>();
    private final Map<Path, Workbook> workbooks = new HashMap<>();
    private final Set<String> foundHeadings = new HashSet<>();
    private final SelectionCheck selection;

    public ReadContext(Conventions conventions) {
        this.conventions = conventions;
        selection = new SelectionCheck(conventions.selection(), errors);
    }

    Conventions conventions() {
        return conventions;
    }

    public Errors errors() {
        return errors;
    }

    public TextFile text(Path file) {
        return texts.computeIfAbsent(file, unopened -> TextFile.of(file, conventions.codePage(), errors));
    }

    public Workbook workbook(Path file) {
        return workbooks.computeIfAbsent(file, unopened -> new Workbook(file, errors));
    }

    /** The table in a CSV file or a sheet. */
    public RowSource source(TableKind table, FileOrSheet place) {
        if (place.sheet() != null) {
            return new GridRowSource(table, List.of(workbook(place.file()).grid(place)), this);
        }
        TextFile text = text(place.file());
        text.requireAtMost(table.mostRows(), errors);
        return new GridRowSource(table, CsvGrid.splits(text, errors), this);
    }

    RowSelector selector(TableKind table, FileOrSheet place) {
        return new RowSelector(table, place, selection);
    }

    void noteFound(TableKind table, Column column) {
        foundHeadings.add(conventions.headingKey(table, column));
    }

    /** A mistyped {@code --column} would otherwise leave another column, or none, in its place. */
    public void requireNamedHeadings(FileOrSheet pool) {
        selection.requireMet(pool);
        conventions.headings().forEach((column, heading) -> {
            if (!heading.isEmpty() && !foundHeadings.contains(column)) {
                throw errors.fatal(
                        pool,
                        "no table has the heading " + Spelling.quote(heading) + " for '" + column
                                + "'; check the option --column");
            }
        });
    }
}
