package org.palletpool.model.export;

import static org.palletpool.model.export.LineWriter.number;
import static org.palletpool.model.internal.naming.ExportNames.CONSTANT;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** Free MPS, in the part of the format on which HiGHS, CBC, GLPK and SCIP agree. */
final class MpsExport extends ProgramExport {
    MpsExport(NamedProgram named) {
        super(Format.MPS, named);
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        LineWriter text = new LineWriter(out);
        String[] rowNames = new String[program.rows()];
        Arrays.setAll(rowNames, this::rowName);
        // Without FREE, CBC takes lines with short names for fixed MPS.
        text.line("NAME palletpool FREE");
        writeRows(text, rowNames);
        writeColumns(text, rowNames);
        writeRightHandSides(text, rowNames);
        writeBounds(text);
        if (program.hasSquares()) {
            writeSquares(text);
        }
        text.line("ENDATA");
    }

    private void writeRows(LineWriter text, String[] rowNames) throws IOException {
        text.line("ROWS");
        text.line(" N " + OBJECTIVE);
        for (int row = 0; row < program.rows(); row++) {
            text.line(" " + relation(row, "G", "E", "L") + " " + rowNames[row]);
        }
    }

    private void writeColumns(LineWriter text, String[] rowNames) throws IOException {
        text.line("COLUMNS");
        ColumnOrder matrix = new ColumnOrder(program);
        for (int column = 0; column < program.columns(); column++) {
            if (isInteger(column) && !isInteger(column - 1)) {
                text.line(" MARKER 'MARKER' 'INTORG'");
            }
            String name = columnName(column);
            // Even a cost of 0, since a column exists only by its entries.
            text.line(entry(name, OBJECTIVE, program.cost(column)));
            for (int k = matrix.start(column); k < matrix.start(column + 1); k++) {
                text.line(entry(name, rowNames[matrix.row(k)], matrix.coefficient(k)));
            }
            if (isInteger(column) && !isInteger(column + 1)) {
                text.line(" MARKER 'MARKER' 'INTEND'");
            }
        }
        text.line(entry(CONSTANT, OBJECTIVE, program.constant()));
    }

    private boolean isInteger(int column) {
        return column >= 0 && column < program.columns() && program.isInteger(column);
    }

    private void writeRightHandSides(LineWriter text, String[] rowNames) throws IOException {
        text.line("RHS");
        for (int row = 0; row < program.rows(); row++) {
            if (rightHandSide(row) != 0) {
                text.line(entry("RHS", rowNames[row], rightHandSide(row)));
            }
        }
    }

    /** An integer column without bounds would be read as binary. */
    private void writeBounds(LineWriter text) throws IOException {
        text.line("BOUNDS");
        for (int column = 0; column < program.columns(); column++) {
            if (isFree(column)) {
                text.line(" FR BOUND " + columnName(column));
            } else if (program.isInteger(column) || !isNonNegative(column)) {
                String name = columnName(column);
                text.line(bound("LO", "MI", name, lower(column)));
                text.line(bound("UP", "PL", name, upper(column)));
            }
        }
        text.line(" FX BOUND " + CONSTANT + " 1");
    }

    private static String bound(String finite, String infinite, String name, double value) {
        return Double.isFinite(value) ? entry(finite + " BOUND", name, value) : " " + infinite + " BOUND " + name;
    }

    /** The section holds Q of the term {@code x'Qx / 2}. */
    private void writeSquares(LineWriter text) throws IOException {
        text.line("QUADOBJ");
        for (int column = 0; column < program.columns(); column++) {
            if (program.squareCost(column) != 0) {
                String name = columnName(column);
                text.line(entry(name, name, 2 * program.squareCost(column)));
            }
        }
    }

    private static String entry(String first, String second, double value) {
        return " " + first + " " + second + " " + number(value);
    }
}
