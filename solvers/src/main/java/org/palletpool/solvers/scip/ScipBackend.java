package org.palletpool.solvers.scip;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.ProgramBackend;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.generation.SizeLimit;
import org.palletpool.solvers.internal.loading.NativeBackend;
import org.palletpool.solvers.internal.loading.NativeLibraries;
import org.palletpool.solvers.internal.program.SolverThread;

/** The backend for SCIP: LP, MIP and MIQP. It touches neither JNA nor native code until it is asked to. */
public final class ScipBackend extends ProgramBackend implements NativeBackend {
    /** SCIP's memory is not on the heap, but the heap's size is the best hint at what the machine can spare. */
    private static final long BYTES_PER_COLUMN = 6000;

    /** Each square is a nonlinear constraint, with a variable and cuts of its own. */
    private static final long COLUMNS_PER_SQUARE = 4;

    @Override
    public String name() {
        return "scip";
    }

    @Override
    public Set<Ability> abilities() {
        return EnumSet.allOf(Ability.class);
    }

    @Override
    public String version() {
        ScipLibrary.load();
        return "SCIP " + ScipLibrary.SCIPmajorVersion() + "." + ScipLibrary.SCIPminorVersion() + "."
                + ScipLibrary.SCIPtechVersion();
    }

    @Override
    public boolean isInstalled() {
        try {
            return NativeLibraries.SCIP.isInstalled();
        } catch (LinkageError withoutJna) {
            return false;
        }
    }

    @Override
    public Optional<String> whyUnavailable() {
        try {
            ScipLibrary.load();
            return Optional.empty();
        } catch (LinkageError | RuntimeException failure) {
            return Optional.of("it needs JNA and OR-Tools' native jar for this platform ("
                    + failure.toString().lines().findFirst().orElse("") + ")");
        }
    }

    @Override
    protected long mostColumns(long rows) {
        return Runtime.getRuntime().maxMemory() / BYTES_PER_COLUMN - rows;
    }

    @Override
    protected boolean hasDuals() {
        return false;
    }

    @Override
    protected boolean prefersIntegerSquares() {
        return true;
    }

    @Override
    protected Solution solve(Task task) {
        Program program = task.program();
        if (program.hasSquares()) {
            long most = mostColumns(program.rows()) / COLUMNS_PER_SQUARE;
            SizeLimit.require(
                    this,
                    program.columns(),
                    program.rows(),
                    most,
                    task.run().options().allLanes());
        }
        return SolverThread.solve(task, () -> RecentredSolve.solve(task));
    }
}
