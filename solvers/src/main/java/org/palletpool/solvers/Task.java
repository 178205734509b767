package org.palletpool.solvers;

import java.util.Optional;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.Internal;

/** One program for a general solver. A solve may set many, each a little larger than the last. */
public final class Task {
    private static final int FEW_COLUMNS = 2000;

    private final Program program;
    private final Optional<Solution> start;
    private final double gap;
    private final Run run;

    @Internal
    public Task(Program program, Optional<Solution> start, double gap, Run run) {
        this.program = program;
        this.start = start;
        this.gap = gap;
        this.run = run;
    }

    public Program program() {
        return program;
    }

    /** The last solution's values and basis, carried over to this program, or a feasible point to branch from. A solver is free to ignore them. */
    public Optional<Solution> start() {
        return start;
    }

    /** Whether it is to branch on a small program from a good start, where heuristics and restarts cost more than they save. */
    @Internal
    public boolean isSmallProof() {
        return start.isPresent() && program.columns() <= FEW_COLUMNS && program.hasIntegers() && !program.hasSquares();
    }

    /** The relative gap at which a search for whole numbers may end. */
    public double gap() {
        return gap;
    }

    /** The limits and the solver's options. */
    public Run run() {
        return run;
    }
}
