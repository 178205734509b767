package org.palletpool.solvers;

import java.util.ServiceLoader;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.schedule.ScheduleProblem;

/**
 * A backend made of a general solver. It only has to solve a {@link Task}'s program; formulating, generating lanes and
 * proving are done for it.
 *
 * <p>Its {@link #abilities} say which programs it gets. The linear, custom and whole-pallet quadratic penalties need
 * only linear programs, whose solution must be a vertex. Duals are welcome, but not needed.
 */
public abstract class ProgramBackend extends Backend {
    protected ProgramBackend() {}

    /**
     * Solves a program quietly, stops promptly when the run reaches a limit, and releases whatever it allocated.
     *
     * @throws UnsupportedProblemException if the solver does not take one of the run's solver options
     */
    protected abstract Solution solve(Task task);

    /** The most columns that the solver can take beside this many rows. A larger model is refused unbuilt. */
    protected long mostColumns(long rows) {
        return Long.MAX_VALUE;
    }

    /** Whether the solver's solutions have duals. Without them, rules that are more than bounds are solved on all lanes. */
    protected boolean hasDuals() {
        return true;
    }

    /** Whether to state the whole-pallet quadratic penalty with integers and squares, in place of secants. */
    protected boolean prefersIntegerSquares() {
        return false;
    }

    @Override
    protected final Claim search(Problem problem, Run run) {
        return Drivers.ONE.search(this, new Access(), problem, run);
    }

    /** For a problem with added rules and no plan: the claim with their conflict, or with a bottleneck that they have no part in. */
    final Claim diagnose(Problem problem, Run run) {
        return Drivers.ONE.diagnose(this, new Access(), problem, run);
    }

    final ScheduleResult.Findings search(ScheduleProblem problem, Run run) {
        return Drivers.ONE.schedule(this, new Access(), problem, run);
    }

    /** Under added rules, secants state the whole-pallet quadratic penalty if the solver's duals can refine them. */
    @Override
    final boolean has(Ability ability, Problem problem) {
        boolean needsNoSquares = ability == Ability.INTEGER_QUADRATIC_RULES
                && hasDuals()
                && problem.domain() == Domain.INTEGER
                && !problem.rules().program().hasSquares();
        return super.has(ability, problem) || (needsNoSquares && abilities().contains(Ability.INTEGER_RULES));
    }

    /** What drives a general solver. It is found as a service, since it builds on this package. */
    @Internal
    public interface Driver {
        Claim search(ProgramBackend backend, Access solver, Problem problem, Run run);

        Claim diagnose(ProgramBackend backend, Access solver, Problem problem, Run run);

        ScheduleResult.Findings schedule(ProgramBackend backend, Access solver, ScheduleProblem problem, Run run);
    }

    private static final class Drivers {
        static final Driver ONE = ServiceLoader.load(Driver.class, Driver.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /** The backend's protected methods, for its {@link Driver}. */
    @Internal
    public final class Access {
        Access() {}

        public Solution solve(Task task) {
            Solution solution = ProgramBackend.this.solve(task);
            if (solution.ending() == Solution.Ending.STOPPED) {
                task.run().stopForSolver();
            }
            return solution;
        }

        public long mostColumns(long rows) {
            return Math.min(WholeModel.mostColumns(), ProgramBackend.this.mostColumns(rows));
        }

        public boolean hasDuals() {
            return ProgramBackend.this.hasDuals();
        }

        public boolean prefersIntegerSquares() {
            return ProgramBackend.this.prefersIntegerSquares();
        }

        /** Searches a relaxation with the backend that is best for it. */
        public Claim relax(Problem relaxed, Run run) {
            return Backends.bestFor(relaxed).searchAsPosed(relaxed, run);
        }
    }
}
