package org.palletpool.solvers.highs;

import static org.palletpool.solvers.highs.HighsLibrary.ERROR;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.UnsupportedProblemException;

/** One task in one instance of HiGHS, from creation to release. The numbers are those of highs_c_api.h. */
final class HighsSolve {
    private static final int ROW_WISE = 2;
    private static final int TRIANGULAR = 1;
    private static final int MINIMISE = 1;
    private static final int AT_LOWER = 0;
    private static final int BASIC = 1;
    private static final int AT_UPPER = 2;
    private static final int AT_ZERO = 3;
    private static final int FEASIBLE = 2;
    private static final int[] INTERRUPT_CALLBACKS = {1, 2, 6};

    private final Task task;
    private final Program program;
    private final Pointer highs;

    private HighsSolve(Task task, Pointer highs) {
        this.task = task;
        this.program = task.program();
        this.highs = highs;
    }

    static Solution of(Task task) {
        Pointer highs = HighsLibrary.Highs_create();
        try {
            return new HighsSolve(task, highs).solve();
        } finally {
            HighsLibrary.Highs_destroy(highs);
            HighsLibrary.Highs_resetGlobalScheduler(1);
        }
    }

    private Solution solve() {
        setOptions();
        if (passProgram() == ERROR) {
            return Solution.failed("HiGHS refused the program, whose numbers may be too large for it");
        }
        if (!program.hasIntegers() && !program.hasSquares()) {
            task.start().ifPresent(this::setBasis);
        }
        HighsLibrary.Interrupter interrupter = (kind, message, state, answer, userData) ->
                answer.setInt(0, task.run().mustStop() ? 1 : 0);
        HighsLibrary.Highs_setCallback(highs, interrupter, highs);
        for (int kind : INTERRUPT_CALLBACKS) {
            HighsLibrary.Highs_startCallback(highs, kind);
        }
        try {
            HighsLibrary.Highs_run(highs);
        } finally {
            Reference.reachabilityFence(interrupter);
        }
        return solution().withIterations(info("simplex_iteration_count") + (long) info("qp_iteration_count"));
    }

    private void setOptions() {
        HighsLibrary.Highs_setBoolOptionValue(highs, "output_flag", 0);
        // One thread gives the same plan on every machine.
        set("threads", "1");
        // A tenth of what the verifier forgives.
        set("mip_rel_gap", Double.toString(Math.max(1e-7, task.gap())));
        set("dual_feasibility_tolerance", "1e-8");
        // By default it adds squares of 1e-7 to a QP, which moves the prices by more than that.
        set("qp_regularization_value", "1e-12");
        task.run()
                .remaining()
                .ifPresent(left -> HighsLibrary.Highs_setDoubleOptionValue(
                        highs, "time_limit", (double) (left.toMillis() + 1) / 1000));
        task.run().options().solverOptions().forEach(this::set);
        // Its log goes to a file or nowhere, since standard output may be holding a document.
        HighsLibrary.Highs_setBoolOptionValue(highs, "log_to_console", 0);
    }

    private void set(String option, String value) {
        if (HighsLibrary.Highs_setStringOptionValue(highs, option, value) == ERROR) {
            throw new UnsupportedProblemException("HiGHS does not take the option " + option + "=" + value);
        }
    }

    private int passProgram() {
        int columns = program.columns();
        int rows = program.rows();
        int terms = program.rowStart(rows);
        int squares = program.hasSquares() ? columns : 0;
        return HighsLibrary.Highs_passModel(
                highs,
                columns,
                rows,
                terms,
                squares,
                ROW_WISE,
                TRIANGULAR,
                MINIMISE,
                program.constant(),
                doubles(columns, program::cost),
                doubles(columns, program::lower),
                doubles(columns, program::upper),
                doubles(rows, program::rowLower),
                doubles(rows, program::rowUpper),
                IntStream.rangeClosed(0, rows).map(program::rowStart).toArray(),
                IntStream.range(0, terms).map(program::column).toArray(),
                doubles(terms, program::coefficient),
                IntStream.rangeClosed(0, squares).toArray(),
                IntStream.range(0, squares).toArray(),
                doubles(squares, column -> 2 * program.squareCost(column)),
                IntStream.range(0, columns)
                        .map(column -> program.isInteger(column) ? 1 : 0)
                        .toArray());
    }

    private static double[] doubles(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    private void setBasis(Solution start) {
        if (start.basis().isEmpty()) {
            return;
        }
        BitSet basic = start.basis().get();
        double[] values = start.values().orElseThrow();
        int columns = program.columns();
        HighsLibrary.Highs_setBasis(
                highs,
                IntStream.range(0, columns)
                        .map(c -> basic.get(c) ? BASIC : side(values[c], program.lower(c), program.upper(c)))
                        .toArray(),
                IntStream.range(0, program.rows())
                        .map(r -> basic.get(columns + r) ? BASIC : side(0, program.rowLower(r), program.rowUpper(r)))
                        .toArray());
    }

    private static int side(double value, double lower, double upper) {
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return AT_ZERO;
        }
        return value - lower <= upper - value ? AT_LOWER : AT_UPPER;
    }

    private Solution solution() {
        double[] values = new double[program.columns()];
        double[] duals = new double[program.rows()];
        if (info("primal_solution_status") != 0) {
            HighsLibrary.Highs_getSolution(highs, values, new double[values.length], new double[duals.length], duals);
        }
        int status = HighsLibrary.Highs_getModelStatus(highs);
        return switch (status) {
            case 6, 7 ->
                program.hasIntegers()
                        ? withBound(Solution.optimal(values))
                        : withBasis(Solution.optimal(values).withDuals(duals));
            case 8 -> Solution.infeasible();
            case 9, 10 -> Solution.failed("the program is unbounded, or perhaps infeasible");
            case 11, 12, 13, 14, 16, 17 ->
                withBound(Solution.stopped(info("primal_solution_status") == FEASIBLE ? values : null));
            default -> Solution.failed("HiGHS ended with model status " + status);
        };
    }

    private Solution withBound(Solution solution) {
        double[] bound = {0};
        boolean known =
                program.hasIntegers() && HighsLibrary.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound) == 0;
        return known ? solution.withBound(bound[0]) : solution;
    }

    private Solution withBasis(Solution solution) {
        if (info("basis_validity") == 0) {
            return solution;
        }
        int[] columns = new int[program.columns()];
        int[] rows = new int[program.rows()];
        HighsLibrary.Highs_getBasis(highs, columns, rows);
        BitSet basic = new BitSet();
        for (int k = 0; k < columns.length + rows.length; k++) {
            basic.set(k, (k < columns.length ? columns[k] : rows[k - columns.length]) == BASIC);
        }
        return solution.withBasis(basic);
    }

    private int info(String name) {
        int[] value = {0};
        HighsLibrary.Highs_getIntInfoValue(highs, name, value);
        return Math.max(0, value[0]);
    }
}
