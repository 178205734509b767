package org.palletpool.instances.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldModifier;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Phrases;

/** Streams the rows of a comma-separated UTF-8 file whose first line names the columns. */
public final class CsvInput {
    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);
    private static final char UNDECODABLE = '\uFFFD';

    /** Appended as a last line. The parser lets an unclosed quote swallow the rest of a file, and so this too. */
    private static final String END = "\uFFFF";

    private static final FieldModifier STRIP_UNQUOTED = new FieldModifier() {
        @Override
        public String modify(long line, int index, boolean quoted, String cell) {
            return quoted ? cell : cell.strip();
        }
    };

    private final Path file;
    private final Table table;
    private final Errors errors;
    private long line;

    private CsvInput(Path file, Table table, Errors errors) {
        this.file = file;
        this.table = table;
        this.errors = errors;
    }

    /** A row that the reader refuses with {@link IllegalArgumentException} is noted as an error. */
    public static void read(Path file, Table table, Errors errors, Consumer<Row> reader) {
        CsvInput csv = new CsvInput(file, table, errors);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            csv.read(records(in).iterator(), reader);
        } catch (IOException cause) {
            throw errors.unreadable(file, cause);
        } catch (UncheckedIOException wrapped) {
            throw errors.unreadable(file, Objects.requireNonNull(wrapped.getCause()));
        } catch (CsvParseException broken) {
            throw errors.fatal(
                    file,
                    csv.line + 1,
                    "the quotes from here on do not pair up; separate cells by commas, and double a quote inside a quoted cell");
        }
    }

    private static CsvReader<CsvRecord> records(InputStream in) throws IOException {
        in.mark(BYTE_ORDER_MARK.length);
        if (!Arrays.equals(in.readNBytes(BYTE_ORDER_MARK.length), BYTE_ORDER_MARK)) {
            in.reset();
        }
        InputStream end = new ByteArrayInputStream(("\n" + END).getBytes(StandardCharsets.UTF_8));
        return CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(
                        CsvRecordHandler.of(cells -> cells.fieldModifier(STRIP_UNQUOTED)),
                        new SequenceInputStream(in, end));
    }

    private void read(Iterator<CsvRecord> records, Consumer<Row> reader) {
        CsvRecord first = next(records);
        if (first == null) {
            throw errors.fatal(file, "is empty; its first line should be " + expectedHeader());
        }
        List<Optional<Column>> header = header(first.getFields());
        for (CsvRecord record = next(records); record != null; record = next(records)) {
            CsvRecord cells = record;
            errors.attempt(file, line, () -> reader.accept(row(header, cells)));
        }
    }

    /** The next record that holds anything, or null at the end. */
    private @Nullable CsvRecord next(Iterator<CsvRecord> records) {
        while (true) {
            CsvRecord record = records.next();
            line = record.getStartingLineNumber();
            String last = record.getField(record.getFieldCount() - 1);
            if (last.endsWith(END) && !records.hasNext()) {
                if (last.equals(END)) {
                    return null;
                }
                throw errors.fatal(file, line, "a quote opens and is never closed; close it or remove it");
            }
            if (holdsText(record)) {
                return record;
            }
        }
    }

    private boolean holdsText(CsvRecord record) {
        boolean filled = false;
        for (int k = 0; k < record.getFieldCount(); k++) {
            String cell = record.getField(k);
            if (cell.indexOf(UNDECODABLE) >= 0 || cell.indexOf('\0') >= 0) {
                throw errors.fatal(
                        file, line, Spelling.quote(cell) + " is not UTF-8 text; save the file as \"CSV UTF-8\"");
            }
            filled |= !cell.isEmpty();
        }
        return filled;
    }

    private List<Optional<Column>> header(List<String> headings) {
        if (headings.size() == 1
                && (headings.get(0).contains(";") || headings.get(0).contains("\t"))) {
            throw errors.fatal(
                    file,
                    line,
                    "the cells are separated by semicolons or tabs; save the file separated by commas, with decimal points");
        }
        List<Optional<Column>> header = headings.stream().map(table::column).toList();
        Set<Column> present = EnumSet.noneOf(Column.class);
        for (int k = 0; k < header.size(); k++) {
            if (header.get(k).isEmpty()) {
                errors.warnOfUnknownColumn(table, headings.get(k));
            } else if (!present.add(header.get(k).get())) {
                throw errors.fatal(
                        file,
                        line,
                        "there are two columns " + Spelling.quote(headings.get(k)) + "; remove or rename one");
            }
        }
        List<String> missing = table.required().stream()
                .filter(column -> !present.contains(column))
                .map(column -> "'" + column + "'")
                .toList();
        if (!missing.isEmpty()) {
            throw errors.fatal(
                    file,
                    line,
                    "there is no column " + String.join(" or ", missing) + " in "
                            + Spelling.quote(String.join(",", headings))
                            + "; the first line should name the columns, separated by commas, like "
                            + expectedHeader());
        }
        return header;
    }

    private String expectedHeader() {
        return table.required().stream().map(Column::toString).collect(Collectors.joining(",", "'", "'"));
    }

    private static Row row(List<Optional<Column>> header, CsvRecord record) {
        if (record.getFieldCount() != header.size()) {
            String hint = record.getFieldCount() > header.size()
                    ? "write numbers without commas, and put text that has one in quotes"
                    : "give every column a cell, even an empty one";
            throw new IllegalArgumentException(Spelling.quote(String.join(",", record.getFields())) + " has "
                    + Phrases.count(record.getFieldCount(), "cell") + ", but there are " + header.size() + " columns; "
                    + hint);
        }
        Row row = new Row();
        for (int k = 0; k < header.size(); k++) {
            if (header.get(k).isPresent()) {
                row.set(header.get(k).get(), record.getField(k));
            }
        }
        return row;
    }
}
