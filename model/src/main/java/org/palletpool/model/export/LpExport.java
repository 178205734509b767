package org.palletpool.model.export;

import static org.palletpool.model.export.LineWriter.number;
import static org.palletpool.model.internal.naming.ExportNames.CONSTANT;

import java.io.IOException;
import java.io.Writer;

/** CPLEX LP, in the part of the format on which HiGHS, CBC, GLPK and SCIP agree. */
final class LpExport extends ProgramExport {
    LpExport(NamedProgram named) {
        super(Format.LP, named);
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        LineWriter text = new LineWriter(out);
        writeObjective(text);
        writeRows(text);
        writeBounds(text);
        if (program.hasIntegers()) {
            writeIntegers(text);
        }
        text.line("End");
    }

    /** Costs of 0 are written too, so that readers number the columns as in MPS. */
    private void writeObjective(LineWriter text) throws IOException {
        text.line("Minimize");
        text.flow(OBJECTIVE + ":");
        for (int column = 0; column < program.columns(); column++) {
            text.flow(term(program.cost(column), columnName(column)));
        }
        text.flow(term(program.constant(), CONSTANT));
        if (program.hasSquares()) {
            writeSquares(text);
        }
    }

    private void writeSquares(LineWriter text) throws IOException {
        String opening = "+ [ ";
        for (int column = 0; column < program.columns(); column++) {
            if (program.squareCost(column) != 0) {
                String name = columnName(column);
                text.flow(opening + number(2 * program.squareCost(column)) + " " + name + " * " + name);
                opening = "+ ";
            }
        }
        text.flow("] / 2");
    }

    private void writeRows(LineWriter text) throws IOException {
        text.line("Subject To");
        for (int row = 0; row < program.rows(); row++) {
            text.flow(rowName(row) + ":");
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                text.flow(term(program.coefficient(k), columnName(program.column(k))));
            }
            if (program.rowStart(row) == program.rowStart(row + 1)) {
                text.flow(term(0, CONSTANT));
            }
            text.flow(relation(row, ">=", "=", "<=") + " " + number(rightHandSide(row)));
            text.endLine();
        }
        if (program.rows() == 0) {
            // GLPK refuses an empty section.
            text.line(" " + CONSTANT + " >= 0");
        }
    }

    private void writeBounds(LineWriter text) throws IOException {
        text.line("Bounds");
        for (int column = 0; column < program.columns(); column++) {
            if (!isNonNegative(column)) {
                text.line(" " + bounds(column));
            }
        }
        text.line(" " + CONSTANT + " = 1");
    }

    private String bounds(int column) {
        String name = columnName(column);
        if (isFree(column)) {
            return name + " free";
        }
        if (Double.isInfinite(upper(column))) {
            return name + " >= " + number(lower(column));
        }
        String lower = Double.isFinite(lower(column)) ? number(lower(column)) : "-inf";
        return lower + " <= " + name + " <= " + number(upper(column));
    }

    private void writeIntegers(LineWriter text) throws IOException {
        text.line("Generals");
        for (int column = 0; column < program.columns(); column++) {
            if (program.isInteger(column)) {
                text.flow(columnName(column));
            }
        }
    }

    private static String term(double coefficient, String name) {
        double size = Math.abs(coefficient);
        return (coefficient < 0 ? "- " : "+ ") + (size == 1 ? "" : number(size) + " ") + name;
    }
}
