package org.palletpool.solvers.internal.dispatch;

import static org.palletpool.model.internal.naming.Symbol.MISSING;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.encoding.Encoding;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shortage;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.program.GeneralSolver;

/** Ways to a first plan that keeps the minimum lot, whatever it costs. */
final class LotRepair {
    private static final double NOISE_IN_PALLETS = 0.01;

    /** That some pallets must be missing matters, and the exact number is not worth a long search. */
    private static final double GAP = 0.05;

    private static final Duration FIRST_LOOK = Duration.ofSeconds(5);

    /** @param cannotServeAll whether the solver's bound shows that every plan on the same lanes leaves someone short */
    record Attempt(Plan plan, boolean cannotServeAll) {
        boolean servesAll() {
            return Arrays.stream(plan.closingStock()).allMatch(stock -> stock >= 0);
        }
    }

    private LotRepair() {}

    /** Fills each lot by sending pallets there and back, wherever the way back is open and both lanes and clients have room. */
    static Plan byRoundTrips(Problem problem, Plan plan) {
        double lot = (double) problem.minLot();
        Plan.Builder repaired = plan.toBuilder();
        Pairs used = plan.lanes();
        double[] sent = plan.sent();
        double[] received = plan.received();
        double[] room = new double[sent.length];
        Arrays.setAll(room, i -> Math.min(problem.mostSent(i) - sent[i], problem.mostReceived(i) - received[i]));
        for (int k = 0; k < used.size(); k++) {
            int from = used.first(k);
            int to = used.second(k);
            double back = plan.shipped(to, from);
            double smaller = Math.min(plan.load(k), back);
            boolean breaksLot = plan.load(k) < lot || (back > 0 && back < lot);
            if (breaksLot
                    && (back == 0 || from < to)
                    && Math.min(room[from], room[to]) >= lot - smaller
                    && holds(problem.lanes().lane(from, to), plan.load(k) + lot - smaller)
                    && holds(problem.lanes().lane(to, from), back + lot - smaller)) {
                repaired.ship(from, to, lot - smaller).ship(to, from, lot - smaller);
                room[from] -= lot - smaller;
                room[to] -= lot - smaller;
            }
        }
        return repaired.build();
    }

    private static boolean holds(ArcCost lane, double load) {
        return lane.isOpen() && load <= lane.limit();
    }

    /** Has the solver keep the lots and serve as much need as it can. If that is all of it, the attempt is feasible. */
    static Optional<Attempt> servingMost(Problem problem, Pairs lanes, GeneralSolver solver, Run run) {
        Problem free = problem.withoutRules()
                .withMinLot(problem.minLot())
                .withDomain(Domain.INTEGER)
                .withObjective(Objective.linear(0))
                .withFreeHaulage();
        Formulation formulation =
                new Formulation(free, new Scope(lanes, Encoding.DEVIATIONS, true, true, OptionalDouble.of(1)));
        Program program = formulation.program();

        for (int i = 0; i < problem.pool().size(); i++) {
            Expression missing = program.variable(formulation.boughtColumns().get(i));
            if (problem.shortage() != Shortage.DUMMY
                    && problem.shortage() != Shortage.REVERSE
                    && formulation.unmetColumn(i) >= 0) {
                missing = missing.plus(program.variable(formulation.unmetColumn(i)));
            }
            MISSING.require(
                    program, missing.atMost((double) problem.pool().client(i).need()), i);
        }
        Function<Run, Optional<Attempt>> attempt = within -> {
            Solution solution = solver.solve().apply(new Task(program, Optional.empty(), GAP, within));
            if (solution.ending() == Solution.Ending.INFEASIBLE) {
                // No contract can be met in part.
                return Optional.of(new Attempt(Plan.builder(problem.pool()).build(), true));
            }
            boolean cannotServeAll = Branching.bound(solution, program) > NOISE_IN_PALLETS;
            return solution.values()
                    .map(values -> new Attempt(formulation.plan(values).forPool(problem.pool()), cannotServeAll));
        };
        return attempt.apply(run.part(run.options().withTimeLimit(FIRST_LOOK)))
                .filter(first -> first.cannotServeAll() || first.servesAll() || run.mustStop())
                .or(() -> attempt.apply(run));
    }
}
