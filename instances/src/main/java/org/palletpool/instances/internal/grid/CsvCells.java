package org.palletpool.instances.internal.grid;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.text.FormulaGuard;
import org.palletpool.instances.internal.text.Spelling;

/** Collector of the parser's fields into lines, within the limits and without the wrapping for spreadsheets. */
final class CsvCells extends AbstractBaseCsvCallbackHandler<Line> {
    static final String LONG_CELL =
            "a cell is longer than the limit of " + InputLimits.CELL_CHARACTERS + " characters; is a quote left open?";

    private String[] cells = new String[16];
    private int characters;
    private FormulaGuard guard = FormulaGuard.AT_START;

    static final class TooLarge extends RuntimeException {
        TooLarge(String message) {
            super(message);
        }
    }

    long line() {
        return Math.max(1, getStartingLineNumber());
    }

    @Override
    protected void handleField(int position, char[] buffer, int offset, int length, boolean quoted) {
        characters = position == 0 ? length : characters + length;
        if (length > InputLimits.CELL_CHARACTERS) {
            throw new TooLarge(LONG_CELL);
        }
        if (characters > InputLimits.LINE_CHARACTERS) {
            throw new TooLarge("the line has " + InputLimits.exceeded(InputLimits.LINE_CHARACTERS, "characters"));
        }
        if (position == InputLimits.COLUMNS) {
            throw new TooLarge("the line has " + InputLimits.exceeded(InputLimits.COLUMNS, "cells"));
        }
        if (position == cells.length) {
            cells = Arrays.copyOf(cells, 2 * position);
        }
        if (position == 0 && quoted && getStartingLineNumber() == 1) {
            guard = FormulaGuard.AFTER_SPACES;
        }
        String cell = new String(buffer, offset, length);
        cells[position] = unwrapped(quoted ? cell : Spelling.trim(cell));
    }

    /** {@code ="007"} keeps Excel from dropping zeros, and {@code '=1+1} from calculating. */
    private String unwrapped(String cell) {
        if (cell.startsWith("'")) {
            return guard.remove(cell);
        }
        boolean literal = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
        return literal ? cell.substring(2, cell.length() - 1) : cell;
    }

    @Override
    protected Line buildRecord() {
        int size = getRecordType() == RecordType.DATA ? getFieldCount() : 0;
        return new Line(getStartingLineNumber(), Arrays.copyOf(cells, size));
    }
}
