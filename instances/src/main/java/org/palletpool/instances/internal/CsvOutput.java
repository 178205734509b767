package org.palletpool.instances.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** Writes a table as {@link CsvInput} reads it. */
public final class CsvOutput {
    /** Spaces round a cell survive reading only inside quotes. */
    private static final QuoteStrategy KEEP_SPACES = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int index, String cell) {
            return cell.strip().length() < cell.length();
        }
    };

    private CsvOutput() {}

    /** Leaves the stream open. */
    public static void write(Sheet sheet, OutputStream out) throws IOException {
        List<Column> columns = sheet.columns();
        write(columns.stream().map(Column::toString).toList(), sheet.rows().map(row -> cells(row, columns)), out);
    }

    /** Leaves the stream open. */
    public static void write(List<String> header, Stream<List<String>> rows, OutputStream out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(KEEP_SPACES)
                .build(out);
        csv.writeRecord(header);
        rows.forEachOrdered(csv::writeRecord);
        csv.flush();
    }

    private static List<String> cells(Row row, List<Column> columns) {
        return columns.stream()
                .map(column -> row.has(column) ? row.text(column) : "")
                .toList();
    }
}
