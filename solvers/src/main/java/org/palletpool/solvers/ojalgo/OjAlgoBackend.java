package org.palletpool.solvers.ojalgo;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.ojalgo.OjAlgoUtils;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.ProgramBackend;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;

/** ojAlgo, for LP and QP in pure Java. This class does not touch ojAlgo until it is asked to. */
public final class OjAlgoBackend extends ProgramBackend {
    private static final long BYTES_PER_COLUMN = 1000;

    /** A pivot takes time in proportion to the columns, and there are a few for each row. This is about an hour. */
    private static final long MOST_ROWS_TIMES_COLUMNS = 10_000_000_000L;

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public Set<Ability> abilities() {
        return EnumSet.complementOf(EnumSet.of(Ability.INTEGER_RULES, Ability.INTEGER_QUADRATIC_RULES));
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
        Settings settings = new Settings(task.run());
        return task.program().hasSquares()
                ? QuadraticSolve.of(task.program(), settings)
                : LinearSolve.of(task.program(), settings);
    }
}
