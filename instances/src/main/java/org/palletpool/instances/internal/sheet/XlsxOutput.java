package org.palletpool.instances.internal.sheet;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.sheet.Sheet.Field;
import org.palletpool.instances.internal.sheet.Sheet.Kind;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;

/** Writer of tables as the sheets of an Excel workbook. Text is stored as text, so none of it becomes a formula. */
public final class XlsxOutput<T> {
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_IN_MEMORY = 4096;
    private static final double LINE_HEIGHT = 15;
    private static final int PRINTED_UPRIGHT = 100;
    private static final String HEADING_COLOUR = "FFDDE6F0";

    /** What XML cannot hold, and an underscore that Excel would take for the start of such a character's code. */
    private static final Pattern NEEDS_CODE =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private final Sheet<T> sheet;
    private final Worksheet grid;
    private final List<XlsxColumnStyle> styles;

    private XlsxOutput(Sheet<T> sheet, Workbook workbook) {
        this.sheet = sheet;
        this.grid = workbook.newWorksheet(title(sheet.name()));
        this.styles = sheet.fields().stream()
                .map(field -> XlsxColumnStyle.of(sheet, field))
                .toList();
    }

    /**
     * Leaves the stream open.
     *
     * @throws IllegalArgumentException if Excel cannot hold a sheet or a cell
     */
    public static void write(List<Sheet<?>> sheets, OutputStream out) throws IOException {
        sheets.forEach(XlsxOutput::requireFit);
        OutputStream buffered = new BufferedOutputStream(out);
        Workbook workbook = new Workbook(buffered, "palletpool", null);
        for (Sheet<?> sheet : sheets) {
            new XlsxOutput<>(sheet, workbook).write();
        }
        workbook.finish();
        buffered.flush();
    }

    /** A table that went on in a second sheet would be summed and filtered by half, so it is refused. */
    public static void requireFit(Sheet<?> sheet) {
        long rows = sheet.rows().get().count();
        if (rows >= Worksheet.MAX_ROWS) {
            throw new IllegalArgumentException("the " + sheet.name() + " take " + rows + " rows, and a sheet holds "
                    + (Worksheet.MAX_ROWS - 1) + "; write a folder of CSV tables instead");
        }
    }

    private void write() throws IOException {
        writeHeadings();
        int row = 0;
        for (Iterator<T> rows = sheet.rows().get().iterator(); rows.hasNext(); ) {
            int first = row + 1;
            while (rows.hasNext() && row < first + ROWS_IN_MEMORY) {
                writeRow(++row, rows.next());
            }
            format(first, row);
            grid.flush();
        }
        if (styles.stream().noneMatch(style -> style.kind() == Kind.MIXED)) {
            grid.setAutoFilter(0, 0, row, styles.size() - 1);
        }
        grid.finish();
    }

    private void writeHeadings() {
        for (int column = 0; column < styles.size(); column++) {
            XlsxColumnStyle style = styles.get(column);
            grid.width(column, style.width());
            grid.value(0, column, title(sheet.fields().get(column).heading()));
            grid.style(0, column)
                    .bold()
                    .fillColor(HEADING_COLOUR)
                    .horizontalAlignment(style.alignment())
                    .indent(style.indent())
                    .set();
        }
        grid.freezePane(0, 1);
        layOutForPrinting();
    }

    private void layOutForPrinting() {
        boolean wide = styles.stream().mapToInt(XlsxColumnStyle::width).sum() > PRINTED_UPRIGHT;
        grid.paperSize(PaperSize.A4_PAPER);
        grid.pageOrientation(wide ? "landscape" : "portrait");
        grid.setFitToPage(true);
        grid.fitToHeight((short) 0);
        grid.repeatRows(0);
    }

    private void writeRow(int row, T subject) {
        for (int column = 0; column < styles.size(); column++) {
            Field<T> field = sheet.fields().get(column);
            Object cell = field.cell().apply(subject);
            writeCell(row, column, cell);
            if (field.kind() == Kind.MIXED) {
                wrap(row, column, cell);
            }
        }
    }

    /** LibreOffice does not always fit a row to its wrapped text, so the height is set here. */
    private void wrap(int row, int column, @Nullable Object cell) {
        grid.style(row, column)
                .format(XlsxColumnStyle.formatOfMixed(cell))
                .horizontalAlignment("left")
                .verticalAlignment("top")
                .wrapText(true)
                .set();
        int lines = cell instanceof String text ? 1 + text.length() / XlsxColumnStyle.WIDTH_OF_SENTENCES : 1;
        grid.rowHeight(row, Math.min(lines * LINE_HEIGHT, Worksheet.MAX_ROW_HEIGHT));
    }

    private void writeCell(int row, int column, @Nullable Object cell) {
        if (cell instanceof String text) {
            grid.value(row, column, stored(text));
        } else if (cell instanceof Double number) {
            if (number == Pool.CLOSED) {
                grid.value(row, column, Sheet.CLOSED);
            } else if (number == (double) number.longValue()) {
                grid.value(row, column, number.longValue());
            } else {
                grid.value(row, column, number);
            }
        }
    }

    private static String stored(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException(Spelling.quote(text) + " has " + text.length()
                    + " characters, and a cell holds " + LONGEST_TEXT + "; shorten it");
        }
        return NEEDS_CODE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    private void format(int firstRow, int lastRow) {
        for (int column = 0; column < styles.size(); column++) {
            XlsxColumnStyle style = styles.get(column);
            if (style.kind() != Kind.MIXED) {
                grid.range(firstRow, column, lastRow, column)
                        .style()
                        .format(style.format())
                        .horizontalAlignment(style.alignment())
                        .indent(style.indent())
                        .verticalAlignment("top")
                        .set();
            }
        }
    }

    private static String title(String name) {
        return name.equals("km")
                ? name
                : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
    }
}
