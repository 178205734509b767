package org.palletpool.instances.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.sheet.Sheet.Field;
import org.palletpool.instances.internal.text.FormulaGuard;
import org.palletpool.instances.internal.text.PlainNumbers;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;

/** Writer of a table as a CSV file that reads back unchanged. */
public final class CsvOutput {
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    private CsvOutput() {}

    /** Leaves the stream open. */
    public static <T> void write(Sheet<T> sheet, CsvFormat format, OutputStream out) throws IOException {
        List<Field<T>> fields = sheet.fields();
        List<String> headings = fields.stream().map(Field::heading).toList();
        FormulaGuard guard = guardFor(sheet);
        Stream<List<String>> rows = sheet.rows().get().map(row -> fields.stream()
                .map(field -> spell(field.cell().apply(row), format, guard))
                .toList());
        write(headings.stream().map(guard::add).toList(), rows, format, guard, out);
    }

    private static <T> FormulaGuard guardFor(Sheet<T> sheet) {
        for (Field<T> field : sheet.fields()) {
            if (FormulaGuard.hasSpacesBeforeSign(field.heading())) {
                return FormulaGuard.AFTER_SPACES;
            }
        }
        return sheet.rows().get().anyMatch(row -> hasSpacesBeforeSign(sheet.fields(), row))
                ? FormulaGuard.AFTER_SPACES
                : FormulaGuard.AT_START;
    }

    private static <T> boolean hasSpacesBeforeSign(List<Field<T>> fields, T row) {
        for (Field<T> field : fields) {
            if (field.cell().apply(row) instanceof String text && FormulaGuard.hasSpacesBeforeSign(text)) {
                return true;
            }
        }
        return false;
    }

    /** Writes the cells as they are, for programs to read. Leaves the stream open. */
    public static void write(List<String> header, Stream<List<String>> rows, OutputStream out) throws IOException {
        write(header, rows, CsvFormat.PLAIN, FormulaGuard.AT_START, out);
    }

    private static void write(
            List<String> header, Stream<List<String>> rows, CsvFormat format, FormulaGuard guard, OutputStream out)
            throws IOException {
        out.write(format.byteOrderMark.getBytes(UTF_8));
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(format.separator)
                .lineDelimiter(format.lineEnd)
                .quoteStrategy(quotes(guard))
                .build(out);
        csv.writeRecord(header);
        rows.forEachOrdered(csv::writeRecord);
        csv.flush();
    }

    /** Spaces round a cell survive reading only inside quotes. Those round the first heading announce the guard. */
    private static QuoteStrategy quotes(FormulaGuard guard) {
        return new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int index, String cell) {
                return Spelling.trim(cell).length() < cell.length()
                        || (guard == FormulaGuard.AFTER_SPACES && line == 1 && index == 0);
            }
        };
    }

    private static String spell(@Nullable Object cell, CsvFormat format, FormulaGuard guard) {
        if (cell instanceof String text) {
            return guard.add(text);
        }
        if (cell instanceof Double number) {
            return number == Pool.CLOSED ? Sheet.CLOSED : spellNumber(number, format);
        }
        return "";
    }

    private static String spellNumber(double number, CsvFormat format) {
        String digits = PlainNumbers.spell(number);
        // A fourth decimal keeps any reader from taking 1.125 for 1125.
        String clear = LIKE_THOUSANDS.matcher(digits).matches() ? digits + "0" : digits;
        return clear.replace('.', format.decimalMark);
    }
}
