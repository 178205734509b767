package org.palletpool.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.palletpool.instances.internal.AtomicFile;
import org.palletpool.instances.internal.AtomicFile.Content;
import org.palletpool.instances.internal.AtomicFolder;
import org.palletpool.instances.internal.CsvOutput;
import org.palletpool.instances.internal.FileNames;
import org.palletpool.instances.internal.FolderLock;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.Sheet;
import org.palletpool.instances.internal.table.Table;
import org.palletpool.instances.internal.table.Vocabulary;

/**
 * Where tables are written. Nothing there changes unless the writing succeeds.
 *
 * @param check sees the finished draft, and may refuse it with an {@link IllegalArgumentException}
 */
record Destination(Path path, Consumer<Path> check) {
    static final String CLIENTS = "clients.csv";

    /** Earlier checksums go too, since they would list tables that the new pool may not have. */
    private static final List<String> POOL_FILES = List.of(CLIENTS, "debts.csv", "distances.csv", Receipt.NAME);

    enum Form {
        JSON,
        CSV,
        XLSX,
        FOLDER
    }

    Destination(Path path) {
        this(path, draft -> {});
    }

    /** A name such as plan.xls is refused, since nobody means a folder by it. One such as week-2027.01 is a folder. */
    Form form() {
        String extension = FileNames.extension(path);
        return switch (extension) {
            case "json" -> Form.JSON;
            case "csv" -> Form.CSV;
            case "xlsx" -> Form.XLSX;
            default -> {
                if (extension.matches("[a-z]{1,4}") && !Files.isDirectory(path)) {
                    throw new InputException(path + ": cannot write ." + extension
                            + " files; name a .json, .csv or .xlsx file, or a folder");
                }
                yield Form.FOLDER;
            }
        };
    }

    /** Refuses what would fail, as far as that shows before long work. */
    void requireWritable(Receipt receipt) {
        if (form() != Form.FOLDER) {
            requireNoTable();
            AtomicFile.requireCreatable(path);
        } else if (!Files.exists(path)) {
            // Not requireCreatable, which would refuse a folder that another run creates just now.
            AtomicFile.requireWritableParent(path);
        } else if (Files.isDirectory(path)) {
            AtomicFile.requireCreatable(path.resolve(CLIENTS));
            attempt(() -> FolderLock.holding(path, () -> receipt.replaceable(path)));
        } else {
            throw new InputException(path + ": a file of that name is in the way of the folder; choose another name");
        }
    }

    void requireNoTable() {
        for (Table table : Table.OF_A_SCENARIO) {
            if (TableNames.isNamed(Place.of(path), table)
                    || Vocabulary.names(table).contains(FileNames.stem(path))) {
                throw new InputException(
                        path + ": this would be taken for a pool's " + table + "; choose another name");
            }
        }
    }

    void writeFile(Content content) {
        attempt(() -> {
            try (AtomicFile file = new AtomicFile(path)) {
                check.accept(file.draft(content));
                file.commit();
            }
        });
    }

    /** Replaces only earlier output of the same kind. */
    void writeFolder(List<Sheet<?>> sheets, CsvStyle style, Receipt receipt) {
        attempt(() -> {
            try (AtomicFolder folder = new AtomicFolder(path)) {
                draft(sheets, style, folder);
                folder.draft(Receipt.NAME, out -> receipt.write(folder.drafts(), out));
                folder.commit(() -> earlierOutput(receipt));
            }
        });
    }

    private List<String> earlierOutput(Receipt receipt) throws IOException {
        List<String> old = new ArrayList<>(receipt.replaceable(path));
        old.sort(Comparator.comparing(name -> !name.equals(CLIENTS)));
        old.add(Receipt.NAME);
        return old;
    }

    /** Replaces a pool's three tables, whoever wrote them. */
    void overwritePool(List<Sheet<?>> sheets) {
        attempt(() -> {
            try (AtomicFolder folder = new AtomicFolder(path)) {
                draft(sheets, CsvStyle.PLAIN, folder);
                folder.commit(() -> POOL_FILES);
            }
        });
    }

    /** The clients are the first to go and the last to come, since a folder without them is not read as a pool. */
    private void draft(List<Sheet<?>> sheets, CsvStyle style, AtomicFolder folder) throws IOException {
        List<Sheet<?>> clientsFirst = new ArrayList<>(sheets);
        clientsFirst.sort(Comparator.comparing(sheet -> !fileName(sheet).equals(CLIENTS)));
        for (Sheet<?> sheet : clientsFirst) {
            folder.draft(fileName(sheet), out -> CsvOutput.write(sheet, style, out));
        }
        check.accept(folder.drafts());
    }

    private static String fileName(Sheet<?> sheet) {
        return sheet.name() + ".csv";
    }

    interface Step {
        void run() throws IOException;
    }

    /** Names the path in whatever goes wrong. */
    void attempt(Step step) {
        try {
            step.run();
        } catch (IOException cause) {
            throw AtomicFile.failure(path.toString(), cause);
        } catch (IllegalArgumentException refusal) {
            throw new InputException(path + ": " + refusal.getMessage());
        }
    }
}
