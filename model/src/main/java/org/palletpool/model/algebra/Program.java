package org.palletpool.model.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.palletpool.model.internal.Internal;

/**
 * A program to be minimised, stated with expressions and stored in flat arrays: about 50 bytes per column and 12 per
 * coefficient. Columns and rows are numbered from 0 in the order in which they were added.
 *
 * <pre>{@code
 * minimise    constant + sum (cost_c * v_c + squareCost_c * v_c^2)
 * subject to  rowLower_r <= sum coefficient_k * v_column(k) <= rowUpper_r     k from rowStart(r) to rowStart(r + 1)
 *             lower_c <= v_c <= upper_c
 * }</pre>
 *
 * <p>A row is an equation or has one finite side. It names a column at most once, and never with the coefficient 0.
 */
public final class Program {
    private static final Variable.Kind[] KINDS = Variable.Kind.values();

    private final Entries columns = new Entries();
    private byte[] kinds = {};
    private double[] costs = {};
    private double[] squareCosts = {};
    private double constant;

    private final Entries rows = new Entries();
    private int[] rowStarts = {0};
    private int[] termColumns = {};
    private double[] coefficients = {};
    private int terms;

    /** Where each column last stood among the terms, so that repeats in a row merge in constant time. */
    private int[] lastTerm = {};

    /** A family whose members are not negative, unless it is given other bounds. */
    public Family family(String name, Variable.Kind kind) {
        return new Family(this, name, kind, 0, Double.POSITIVE_INFINITY);
    }

    /** Adds a term to the objective. */
    public void minimise(Expression term) {
        constant += term.expand((variable, squared, coefficient) -> {
            int column = own(variable);
            if (squared && coefficient < 0) {
                throw new IllegalArgumentException("the square of " + label(column) + " has a negative factor");
            }
            (squared ? squareCosts : costs)[column] += coefficient;
        });
    }

    /** Adds a linear constraint as a row of a family, and returns the row's number. */
    public int require(Constraint constraint, String family, int... indexes) {
        terms = rowStarts[rows.size()];
        double offset = constraint.expression.expand((variable, squared, coefficient) -> {
            if (squared) {
                throw new IllegalArgumentException(Label.of(family, indexes) + " has a square, but must be linear");
            }
            addTerm(own(variable), coefficient);
        });
        dropZeros();
        int row = rows.add(family, indexes, constraint.lower - offset, constraint.upper - offset);
        if (row + 1 == rowStarts.length) {
            rowStarts = Arrays.copyOf(rowStarts, grown(row));
        }
        rowStarts[row + 1] = terms;
        return row;
    }

    public int columns() {
        return columns.size();
    }

    /** The variable in a column. */
    public Variable variable(int column) {
        return new Variable(this, Objects.checkIndex(column, columns()));
    }

    public Label label(int column) {
        return columns.label(column);
    }

    public Variable.Kind kind(int column) {
        return KINDS[kinds[column]];
    }

    public boolean isInteger(int column) {
        return kind(column) != Variable.Kind.CONTINUOUS;
    }

    public double lower(int column) {
        return columns.lower(column);
    }

    public double upper(int column) {
        return columns.upper(column);
    }

    public double cost(int column) {
        return costs[column];
    }

    public double squareCost(int column) {
        return squareCosts[column];
    }

    public double constant() {
        return constant;
    }

    public boolean hasIntegers() {
        return IntStream.range(0, columns()).anyMatch(this::isInteger);
    }

    public boolean hasSquares() {
        return IntStream.range(0, columns()).anyMatch(column -> squareCosts[column] != 0);
    }

    public int rows() {
        return rows.size();
    }

    public Label rowLabel(int row) {
        return rows.label(row);
    }

    public double rowLower(int row) {
        return rows.lower(row);
    }

    public double rowUpper(int row) {
        return rows.upper(row);
    }

    /** The number of a row's first term. {@code rowStart(rows())} is the number of all terms. */
    public int rowStart(int row) {
        return rowStarts[row];
    }

    public int column(int term) {
        return termColumns[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    /** The objective at a value for each column. */
    public double objective(double[] values) {
        double sum = constant;
        for (int column = 0; column < columns(); column++) {
            sum += (costs[column] + squareCosts[column] * values[column]) * values[column];
        }
        return sum;
    }

    /** A row as a constraint of another program, which has these expressions for the columns. Its bound is raised by the shift. */
    @Internal
    public Constraint restated(int row, IntFunction<? extends Expression> columnAs, double shift) {
        List<Expression> sum = new ArrayList<>();
        for (int term = rowStarts[row]; term < rowStarts[row + 1]; term++) {
            sum.add(columnAs.apply(termColumns[term]).times(coefficients[term]));
        }
        return new Constraint(Expression.sum(sum), rowLower(row) + shift, rowUpper(row) + shift);
    }

    /** A row's sum at a value for each column. */
    public double activity(int row, double[] values) {
        double sum = 0;
        for (int term = rowStarts[row]; term < rowStarts[row + 1]; term++) {
            sum += coefficients[term] * values[termColumns[term]];
        }
        return sum;
    }

    Variable addColumn(String family, int[] indexes, Variable.Kind kind, double lower, double upper) {
        int column = columns.add(family, indexes, lower, upper);
        if (column == kinds.length) {
            kinds = Arrays.copyOf(kinds, grown(column));
            costs = Arrays.copyOf(costs, grown(column));
            squareCosts = Arrays.copyOf(squareCosts, grown(column));
            lastTerm = Arrays.copyOf(lastTerm, grown(column));
        }
        kinds[column] = (byte) Arrays.binarySearch(KINDS, kind);
        return new Variable(this, column);
    }

    static int grown(int size) {
        return size + size / 2 + 16;
    }

    private int own(Variable variable) {
        if (variable.program != this) {
            throw new IllegalArgumentException(variable.program.label(variable.column()) + " is of another program");
        }
        return variable.column();
    }

    private void addTerm(int column, double coefficient) {
        int earlier = lastTerm[column];
        if (earlier >= rowStarts[rows.size()] && earlier < terms && termColumns[earlier] == column) {
            coefficients[earlier] += coefficient;
            return;
        }
        if (terms == termColumns.length) {
            termColumns = Arrays.copyOf(termColumns, grown(terms));
            coefficients = Arrays.copyOf(coefficients, grown(terms));
        }
        lastTerm[column] = terms;
        termColumns[terms] = column;
        coefficients[terms++] = coefficient;
    }

    private void dropZeros() {
        int kept = rowStarts[rows.size()];
        for (int term = kept; term < terms; term++) {
            if (coefficients[term] != 0) {
                termColumns[kept] = termColumns[term];
                coefficients[kept++] = coefficients[term];
            }
        }
        terms = kept;
    }
}
