package org.palletpool.solvers.scip;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.ProgramBackend;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;

/** SCIP, for LP, MIP and MIQP. This class touches neither OR-Tools nor native code until it is asked to. */
public final class ScipBackend extends ProgramBackend {
    /** SCIP's memory is not on the heap, but the heap's size is the best hint at what the machine can spare. */
    private static final long BYTES_PER_COLUMN = 4000;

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
    public Optional<String> whyUnavailable() {
        try {
            ScipLibrary.load();
            return Optional.empty();
        } catch (LinkageError | RuntimeException failure) {
            return Optional.of("it needs JNA, ortools-java and OR-Tools' native jar for this platform ("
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
        return Recentring.solve(task);
    }
}
