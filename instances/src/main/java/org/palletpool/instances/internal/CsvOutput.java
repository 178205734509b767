package org.palletpool.instances.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(KEEP_SPACES)
                .build(out);
        List<Column> columns = sheet.columns();
        csv.writeRecord(columns.stream().map(Column::toString).toList());
        @Nullable String[] cells = new String[columns.size()];
        sheet.rows().forEachOrdered(row -> {
            Arrays.setAll(cells, k -> row.textOrNull(columns.get(k)));
            csv.writeRecord(cells);
        });
        csv.flush();
    }
}
