package org.palletpool.instances.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.palletpool.instances.internal.grid.CsvGrid;
import org.palletpool.instances.internal.grid.Workbook;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.qualifier.RowSelector;
import org.palletpool.instances.internal.qualifier.SelectionCheck;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;

/** The state of reading one pool or plan: the user's conventions, the errors so far, and the opened files. */
public final class ReadContext {
    private final Conventions conventions;
    private final Errors errors;
    private final Map<Path, TextFile> texts;
    private final Map<Path, Workbook> workbooks;
    private final Set<String> foundHeadings;
    private final SelectionCheck selection;

    public ReadContext(Conventions conventions) {
        this.conventions = conventions;
        errors = new Errors();
        texts = new HashMap<>();
        workbooks = new HashMap<>();
        foundHeadings = new HashSet<>();
        selection = new SelectionCheck(conventions.selection(), errors);
    }

    private ReadContext(Conventions conventions, ReadContext shared) {
        this.conventions = conventions;
        errors = shared.errors;
        texts = shared.texts;
        workbooks = shared.workbooks;
        foundHeadings = shared.foundHeadings;
        selection = shared.selection;
    }

    /** A view of this state in which an option for "shipments.HEADING" also holds for a ledger. */
    public ReadContext ofShipments() {
        return new ReadContext(conventions.ofShipments(), this);
    }

    /** A view of this state for tables with or without types. */
    public ReadContext with(Typing typing) {
        return new ReadContext(conventions.with(typing), this);
    }

    /** The view for tables about this pool's pallets. */
    public ReadContext about(Pool pool) {
        return pool.hasTypes() ? with(Typing.TYPED) : this;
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
        return grid(table, place);
    }

    /** How many columns the file or sheet lacks to be such a table, or none if it is empty. Leaves no warnings. */
    public OptionalInt missingColumns(TableKind table, FileOrSheet place) {
        return new ReadContext(conventions).grid(table, place).missingColumns();
    }

    /** Whether the file or sheet has headings for balances by type. Leaves no warnings. */
    public boolean hasTypes(FileOrSheet place) {
        return asBalances(place).hasTypes();
    }

    /** Whether such a table has several rows for a client. Leaves no warnings. */
    public boolean repeatsClients(FileOrSheet place) {
        List<String> ids = new ArrayList<>();
        try {
            asBalances(place).read(row -> ids.add(row.text(Column.ID)));
        } catch (BadInputException reportedWhenItIsRead) {
            // The rows up to the fault have to do.
        }
        return new HashSet<>(ids).size() < ids.size();
    }

    /** In a context of its own, which only shares the open workbook. */
    private GridRowSource asBalances(FileOrSheet place) {
        ReadContext trial = new ReadContext(conventions.with(Typing.TYPED));
        if (place.sheet() != null) {
            trial.workbooks.put(place.file(), workbook(place.file()));
        }
        return trial.grid(TableKind.BALANCES, place);
    }

    private GridRowSource grid(TableKind table, FileOrSheet place) {
        if (place.sheet() != null) {
            return new GridRowSource(table, List.of(workbook(place.file()).grid(place)), this);
        }
        TextFile text = text(place.file());
        text.requireAtMost(table.mostRows(), errors);
        return new GridRowSource(table, CsvGrid.splits(text, errors), this);
    }

    RowSelector selector(TableKind table, FileOrSheet place) {
        return new RowSelector(table, place, conventions.selection(), selection);
    }

    void noteFound(TableKind table, Column column) {
        foundHeadings.add(conventions.headingKey(table, column));
    }

    /** For a reading that takes in the shipments, and perhaps a plan in a context of its own. */
    public void requireNamedHeadings(FileOrSheet pool, ReadContext ofPlan) {
        selection.coverShipments(ofPlan.selection);
        requireNamedHeadings(pool);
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
