package org.palletpool.solvers.ojalgo;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ojalgo.OjAlgoUtils;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.ProgramBackend;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.UnsupportedProblemException;

/** The backend for ojAlgo: LP and QP in pure Java. This class does not touch ojAlgo until it is asked to. */
public final class OjAlgoBackend extends ProgramBackend {
    private static final long BYTES_PER_COLUMN = 1000;

    /** A pivot takes time in proportion to the columns, and there are a few for each row. Beyond this lie hours. */
    private static final long MOST_ROWS_TIMES_COLUMNS = 2_000_000_000L;

    /** The refiner factorises a matrix of rows by rows, which fills in: half of it, at 12 bytes, in half the heap. */
    private static final long MOST_ROWS_WITH_SQUARES =
            Math.min(5000, (long) Math.sqrt((double) Runtime.getRuntime().maxMemory() / 12));

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public Set<Ability> abilities() {
        return EnumSet.complementOf(
                EnumSet.of(Ability.INTEGER_RULES, Ability.INTEGER_QUADRATIC_RULES, Ability.TRUCKS_AND_LOTS));
    }

    @Override
    public String version() {
        return "ojAlgo " + OjAlgoUtils.getVersion();
    }

    @Override
    public Optional<String> whyUnavailable() {
        try {
            version();
            return Optional.empty();
        } catch (LinkageError failure) {
            return Optional.of("it needs org.ojalgo:ojalgo on the class path (" + failure + ")");
        }
    }

    @Override
    protected long mostColumns(long rows) {
        return Math.min(
                Runtime.getRuntime().maxMemory() / BYTES_PER_COLUMN - rows,
                MOST_ROWS_TIMES_COLUMNS / Math.max(1, rows));
    }

    @Override
    protected Solution solve(Task task) {
        OjAlgoOptions options = new OjAlgoOptions(task.run());
        Program program = task.program();
        if (!program.hasSquares()) {
            return OjAlgoLinearSolve.of(program, options);
        }
        if (program.rows() > MOST_ROWS_WITH_SQUARES) {
            throw new UnsupportedProblemException(String.format(
                    Locale.ROOT,
                    "%s, but backend ojalgo takes at most %,d rows in a quadratic program; try backend flow or highs",
                    WholeModel.size(program.columns(), program.rows()),
                    MOST_ROWS_WITH_SQUARES));
        }
        return OjAlgoQuadraticSolve.of(program, options);
    }
}
