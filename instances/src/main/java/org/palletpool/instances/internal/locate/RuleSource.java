package org.palletpool.instances.internal.locate;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.WrittenTable;
import org.palletpool.model.internal.syntax.RuleParser;
import org.palletpool.model.pool.RuleText;

/** Locator and reader of the rules of a pool or plan. See {@link RuleSheet} for their places. */
public final class RuleSource {
    private final ReadContext context;
    private final Errors errors;

    public RuleSource(ReadContext context) {
        this.context = context;
        errors = context.errors();
    }

    /** A sheet of this name may as well hold a company's rules in prose, so it needs the heading too. */
    boolean holdsRules(FileOrSheet place) {
        return place.sheet() == null
                ? place.name().equalsIgnoreCase(RuleSheet.FILE)
                : TableNames.title(place).equalsIgnoreCase(RuleSheet.NAME)
                        && sheet(place).isPresent();
    }

    private Optional<WrittenTable> sheet(FileOrSheet place) {
        return WrittenTable.at(place, List.of(RuleSheet.HEADING), context);
    }

    /** The rules in a folder, a workbook or a JSON document. Any other file has none. */
    public Optional<RuleText> within(Path path) {
        if (Files.isDirectory(path) || FileNames.isWorkbook(path)) {
            return TableSources.of(path, context).places().stream()
                    .filter(this::holdsRules)
                    .findFirst()
                    .map(place -> place.sheet() == null
                            ? ofFile(place.file())
                            : ofSheet(sheet(place).orElseThrow()));
        }
        List<RuleText> found = new ArrayList<>();
        if (JsonPool.isOne(path)) {
            JsonInput.read(context.text(path), errors, RuleSheet.NAME, json -> found.add(ofJson(json, path)));
        }
        return found.stream().findFirst();
    }

    public RuleText ofFile(Path file) {
        FileOrSheet place = FileOrSheet.of(file);
        if (!Files.isRegularFile(file)) {
            throw errors.fatal(place, "no such file; --rules takes a text file with one statement a line");
        }
        StringBuilder text = new StringBuilder();
        try (BufferedReader reader = context.text(file).open()) {
            char[] chunk = new char[1 << 16];
            for (int read = reader.read(chunk); read >= 0; read = reader.read(chunk)) {
                RuleParser.requireLength(
                        place.toString(), text.append(chunk, 0, read).length());
            }
        } catch (IOException cause) {
            throw errors.unreadable(place, cause);
        } catch (IllegalArgumentException tooLong) {
            throw new BadInputException(String.valueOf(tooLong.getMessage()));
        }
        return parse(text.toString(), place.toString());
    }

    /** Each statement keeps the number of its row. */
    private RuleText ofSheet(WrittenTable sheet) {
        List<String> lines = new ArrayList<>();
        sheet.read(entry -> {
            lines.addAll(Collections.nCopies((int) entry.line() - 1 - lines.size(), ""));
            lines.add(entry.cell(RuleSheet.HEADING).text());
        });
        return parse(String.join("\n", lines), sheet.place().toString());
    }

    public static RuleText ofJson(JsonInput json, Path file) {
        List<String> lines = new ArrayList<>();
        if (!json.isNull()) {
            json.elements(() -> lines.add(json.text()));
        }
        return parse(String.join("\n", lines), file + ", '" + RuleSheet.NAME + "'");
    }

    private static RuleText parse(String text, String origin) {
        try {
            return RuleText.parse(text, origin);
        } catch (IllegalArgumentException mistake) {
            throw new BadInputException(String.valueOf(mistake.getMessage()));
        }
    }
}
