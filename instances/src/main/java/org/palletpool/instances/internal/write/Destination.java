package org.palletpool.instances.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.palletpool.instances.internal.locate.TableNames.CLIENTS_FILE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.palletpool.instances.internal.atomic.AtomicFile;
import org.palletpool.instances.internal.atomic.AtomicFile.Content;
import org.palletpool.instances.internal.atomic.AtomicFolder;
import org.palletpool.instances.internal.atomic.FolderLock;
import org.palletpool.instances.internal.atomic.IoStep;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.locate.OutputChecksums;
import org.palletpool.instances.internal.locate.TableNames;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.sheet.CsvFormat;
import org.palletpool.instances.internal.sheet.CsvOutput;
import org.palletpool.instances.internal.sheet.Sheet;

/**
 * The file or folder to which output is written. Nothing there changes unless the writing succeeds.
 *
 * @param check sees the finished draft, and may refuse it with an {@link IllegalArgumentException}
 */
public record Destination(Path path, Consumer<Path> check) {

    /** Earlier checksums go too, since they would list tables that the new pool may not have. */
    private static final List<String> POOL_FILES = List.of(
            CLIENTS_FILE,
            "debts.csv",
            "distances.csv",
            "contracts.csv",
            "balances.csv",
            "conversions.csv",
            RuleSheet.FILE,
            OutputChecksums.NAME);

    public enum Form {
        JSON,
        CSV,
        XLSX,
        FOLDER
    }

    public Destination(Path path) {
        this(path, draft -> {});
    }

    /** A name such as plan.xls is refused, since nobody means a folder by it. One such as week-2027.01 is a folder. */
    public Form form() {
        String extension = FileNames.extension(path);
        return switch (extension) {
            case "json" -> Form.JSON;
            case "csv" -> Form.CSV;
            case "xlsx" -> Form.XLSX;
            default -> {
                if (extension.matches("[a-z]{1,4}") && !Files.isDirectory(path)) {
                    throw new BadInputException(path + ": cannot write ." + extension
                            + " files; name a .json, .csv or .xlsx file, or a folder");
                }
                yield Form.FOLDER;
            }
        };
    }

    /** Refuses what would fail, as far as that shows before long work. */
    public void requireWritable(OutputChecksums checksums) {
        if (form() != Form.FOLDER) {
            requireNoTable();
            AtomicFile.requireCreatable(path);
        } else if (!Files.exists(path)) {
            // Not requireCreatable, which would refuse a folder that another run creates just now.
            AtomicFile.requireWritableParent(path);
        } else if (Files.isDirectory(path)) {
            AtomicFile.requireCreatable(path.resolve(CLIENTS_FILE));
            attempt(() -> FolderLock.holding(path, () -> checksums.replaceable(path)));
        } else {
            throw new BadInputException(
                    path + ": a file of that name is in the way of the folder; choose another name");
        }
    }

    public void requireNoTable() {
        for (TableKind table : TableKind.OF_A_SCENARIO) {
            if (TableNames.isNamed(FileOrSheet.of(path), table) || table.names().contains(FileNames.stem(path))) {
                throw new BadInputException(
                        path + ": this would be taken for a pool's " + table + "; choose another name");
            }
        }
    }

    public void writeFile(Content content) {
        attempt(() -> {
            try (AtomicFile file = new AtomicFile(path)) {
                check.accept(file.draft(content));
                file.commit();
            }
        });
    }

    /** Replaces only earlier output of the same kind. */
    public void writeFolder(List<Sheet<?>> sheets, CsvFormat format, OutputChecksums checksums) {
        attempt(() -> {
            try (AtomicFolder folder = new AtomicFolder(path)) {
                draft(sheets, format, folder);
                folder.draft(OutputChecksums.NAME, out -> checksums.write(folder.drafts(), out));
                folder.commit(() -> earlierOutput(checksums));
            }
        });
    }

    private List<String> earlierOutput(OutputChecksums checksums) throws IOException {
        List<String> old = new ArrayList<>(checksums.replaceable(path));
        old.sort(Comparator.comparing(name -> !name.equals(CLIENTS_FILE)));
        old.add(OutputChecksums.NAME);
        return old;
    }

    /** Replaces a pool's tables, whoever wrote them. */
    public void overwritePool(List<Sheet<?>> sheets) {
        attempt(() -> {
            try (AtomicFolder folder = new AtomicFolder(path)) {
                draft(sheets, CsvFormat.PLAIN, folder);
                folder.commit(() -> POOL_FILES);
            }
        });
    }

    /** The clients are the first to go and the last to come, since a folder without them is not read as a pool. */
    private void draft(List<Sheet<?>> sheets, CsvFormat format, AtomicFolder folder) throws IOException {
        List<Sheet<?>> clientsFirst = new ArrayList<>(sheets);
        clientsFirst.sort(Comparator.comparing(sheet -> !fileName(sheet).equals(CLIENTS_FILE)));
        for (Sheet<?> sheet : clientsFirst) {
            folder.draft(fileName(sheet), out -> {
                if (RuleSheet.is(sheet)) {
                    out.write((String.join("\n", RuleSheet.lines(sheet)) + "\n").getBytes(UTF_8));
                } else {
                    CsvOutput.write(sheet, format, out);
                }
            });
        }
        check.accept(folder.drafts());
    }

    private static String fileName(Sheet<?> sheet) {
        return RuleSheet.is(sheet) ? RuleSheet.FILE : sheet.name() + ".csv";
    }

    /** Names the path in whatever goes wrong. */
    public void attempt(IoStep step) {
        try {
            IoStep.writing(path.toString(), step);
        } catch (IllegalArgumentException refusal) {
            throw new BadInputException(path + ": " + refusal.getMessage());
        }
    }
}
