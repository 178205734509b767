package org.palletpool.solvers.internal.answer;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.naming.ExportNames;
import org.palletpool.model.internal.naming.NumberedNames;

/**
 * What an external solver has stated about an exported program, filled in as its files are read. Columns are numbered
 * as in the export, so the constant's comes last.
 */
public final class Answer {
    private final Program program;
    private final double[] values;
    private final double[] duals;
    private final BitSet rowsWithDuals = new BitSet();
    private final BitSet basis = new BitSet();
    private boolean hasConstant;
    private @Nullable StatedEnding ending;
    private @Nullable StatedBound bound;

    public Answer(Program program) {
        this.program = program;
        values = new double[program.columns()];
        duals = new double[program.rows()];
    }

    /** Refuses a file that numbers its entries, and has other counts than the export. */
    public void requireSize(int rows, int columns) throws UnreadableAnswerException {
        if (rows != program.rows() || columns != program.columns() + 1) {
            throw new UnreadableAnswerException("is that of a model of another size");
        }
    }

    public void setEnding(StatedEnding stated) {
        ending = stated;
    }

    public void setBound(StatedBound stated) {
        bound = stated;
    }

    public void setValue(int column, double value) throws UnreadableAnswerException {
        if (column == values.length) {
            hasConstant = Math.rint(value) == 1;
        } else {
            values[checked(column, values.length)] = program.isInteger(column) ? rounded(value) : value;
        }
    }

    /** A value far from whole stays as it is, so that it is seen to be infeasible. */
    private static double rounded(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-4 ? Math.rint(value) : value;
    }

    void setValue(String name, String value) throws UnreadableAnswerException {
        OptionalInt column =
                name.equals(ExportNames.CONSTANT) ? OptionalInt.of(values.length) : NumberedNames.columnOf(name);
        setValue(
                column.orElseThrow(() -> UnreadableAnswerException.unexpected(name, "the name of a column")),
                number(value));
    }

    public void setDual(int row, double dual) throws UnreadableAnswerException {
        duals[checked(row, duals.length)] = dual;
        rowsWithDuals.set(row);
    }

    /** Passes over the objective, which some files list among the rows. */
    void setDual(String name, String dual) throws UnreadableAnswerException {
        OptionalInt row = NumberedNames.rowOf(name);
        if (row.isPresent()) {
            setDual(row.getAsInt(), number(dual));
        }
    }

    void setBasicColumn(int column) {
        if (column < values.length) {
            basis.set(column);
        }
    }

    void setBasicRow(int row) {
        basis.set(values.length + row);
    }

    private static int checked(int index, int count) throws UnreadableAnswerException {
        if (index < 0 || index >= count) {
            throw new UnreadableAnswerException("names a row or column that the model does not have");
        }
        return index;
    }

    static double number(String text) throws UnreadableAnswerException {
        try {
            double number = Double.parseDouble(text);
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException notANumber) {
            // Refused below, as an infinite one is.
        }
        throw UnreadableAnswerException.unexpected(text, "a number");
    }

    public Optional<StatedEnding> ending() {
        return Optional.ofNullable(ending);
    }

    public Optional<StatedBound> bound() {
        return Optional.ofNullable(bound);
    }

    /** A column that is left out is 0. The constant's is 1 and comes last, so without it the file is cut off. */
    public Optional<double[]> values() {
        return hasConstant ? Optional.of(values) : Optional.empty();
    }

    /** Only if each row has one. */
    public Optional<double[]> duals() {
        return rowsWithDuals.cardinality() == duals.length ? Optional.of(duals) : Optional.empty();
    }

    /** The basic columns and after them the basic rows, if they are as many as there are rows. */
    public Optional<BitSet> basis() {
        return basis.cardinality() == duals.length ? Optional.of(basis) : Optional.empty();
    }
}
