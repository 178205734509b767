package org.palletpool.solvers.scip;

import static org.palletpool.solvers.scip.ScipLibrary.check;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;

/** A program inside an instance of SCIP. SCIP's variables are the columns after a {@link ColumnTransform}. */
final class ScipModel {
    private static final double INFINITY = 1e20;
    private static final int INTEGER = 1;
    private static final int CONTINUOUS = 3;

    private final Pointer scip;
    private final Program program;
    private final ColumnTransform transform;

    /** Addresses, which have 64 bits on every platform that OR-Tools supports. */
    private final long[] variables;

    private final PointerByReference created = new PointerByReference();

    ScipModel(Pointer scip, Program program, ColumnTransform transform) {
        this.scip = scip;
        this.program = program;
        this.transform = transform;
        variables = new long[program.columns()];
        check(ScipLibrary.SCIPcreateProbBasic(scip, "palletpool"));
        check(ScipLibrary.SCIPaddOrigObjoffset(
                scip, program.objective(transform.origin) / (transform.unit * transform.unit)));
        IntStream.range(0, program.columns()).forEach(this::addColumn);
        IntStream.range(0, program.rows()).forEach(this::addRow);
    }

    /** SCIP's lower bound on the program's objective. */
    double bound() {
        double bound = ScipLibrary.SCIPgetDualbound(scip);
        return Math.abs(bound) < INFINITY ? bound * transform.unit * transform.unit : Double.NEGATIVE_INFINITY;
    }

    /** The columns' values in one of SCIP's solutions. */
    double[] values(Pointer solution) {
        double[] values = new double[variables.length];
        check(ScipLibrary.SCIPgetSolVals(scip, solution, values.length, variables, values));
        Arrays.setAll(
                values, c -> transform.origin[c] + (isInteger(c) ? Math.rint(values[c]) : transform.unit * values[c]));
        return values;
    }

    /** Gives SCIP a first solution of a program without squares. SCIP checks it, and drops it if it is infeasible. */
    void startAt(double[] values) {
        double[] seen = new double[values.length];
        Arrays.setAll(seen, column -> (values[column] - transform.origin[column]) / transform.unit);
        check(ScipLibrary.SCIPcreateOrigSol(scip, created, null));
        int set = ScipLibrary.SCIPsetSolVals(scip, created.getValue(), seen.length, variables, seen);
        check(ScipLibrary.SCIPaddSolFree(scip, created, new int[1]));
        check(set);
    }

    private void addColumn(int column) {
        double origin = transform.origin[column];
        variables[column] = addVariable(
                "c" + column,
                (program.lower(column) - origin) / transform.unit,
                (program.upper(column) - origin) / transform.unit,
                (program.cost(column) + 2 * program.squareCost(column) * origin) / transform.unit,
                isInteger(column) ? INTEGER : CONTINUOUS);
        if (program.squareCost(column) > 0) {
            addSquare(column);
        }
    }

    /** SCIP's objective is linear, so a square is a variable above a parabola. One for each gives the tightest cuts. */
    private void addSquare(int column) {
        String name = "square" + column;
        long[] square = {addVariable(name, 0, INFINITY, program.squareCost(column), CONTINUOUS)};
        long[] base = {variables[column]};
        check(ScipLibrary.SCIPcreateConsBasicQuadraticNonlinear(
                scip, created, name, 1, square, new double[] {-1}, 1, base, base, new double[] {1}, -INFINITY, 0));
        addCreatedConstraint();
    }

    private void addRow(int row) {
        int start = program.rowStart(row);
        int end = program.rowStart(row + 1);
        double atOrigin = program.activity(row, transform.origin);
        check(ScipLibrary.SCIPcreateConsBasicLinear(
                scip,
                created,
                "r" + row,
                end - start,
                IntStream.range(start, end)
                        .mapToLong(term -> variables[program.column(term)])
                        .toArray(),
                IntStream.range(start, end).mapToDouble(program::coefficient).toArray(),
                finite((program.rowLower(row) - atOrigin) / transform.unit),
                finite((program.rowUpper(row) - atOrigin) / transform.unit)));
        addCreatedConstraint();
    }

    /** The problem keeps what is added to it alive, so our own hold is released at once. */
    private long addVariable(String name, double lower, double upper, double cost, int type) {
        check(ScipLibrary.SCIPcreateVarBasic(scip, created, name, finite(lower), finite(upper), cost, type));
        Pointer variable = created.getValue();
        int added = ScipLibrary.SCIPaddVar(scip, variable);
        check(ScipLibrary.SCIPreleaseVar(scip, created));
        check(added);
        return Pointer.nativeValue(variable);
    }

    private void addCreatedConstraint() {
        int added = ScipLibrary.SCIPaddCons(scip, created.getValue());
        check(ScipLibrary.SCIPreleaseCons(scip, created));
        check(added);
    }

    private boolean isInteger(int column) {
        return program.isInteger(column) && !transform.isCoarse();
    }

    private static double finite(double bound) {
        return Math.max(-INFINITY, Math.min(INFINITY, bound));
    }
}
