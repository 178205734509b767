package org.palletpool.solvers.internal.scheduling;

import java.time.Duration;
import org.palletpool.model.internal.horizon.Horizon;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.formulation.ScheduleFormulation;
import org.palletpool.solvers.Solution;

/** The relaxation of a schedule, which a general solver solves on more and more loads. Its optima are rounded on the way. */
final class ScheduleRelaxation {
    /** Of clients times nodes. From here on, a first-order method finds the loads. */
    private static final int LARGE = Integer.getInteger("large", 600);

    private static final double SHARE_OF_FIRST_ORDER = 0.6;
    private static final Duration USUAL_TIME_OF_FIRST_ORDER = Duration.ofMinutes(10);
    private static final Duration USUAL_TIME_TO_ROUND = Duration.ofSeconds(10);
    private static final double CEILING_GROWTH = 16;
    private static final int MOST_RAISES = 6;
    private static final double NOISE_IN_PALLETS = 1e-6;

    private final SearchState state;
    private final Horizon horizon;
    private final CarriedBasis basis = new CarriedBasis();
    private String failure = "no schedule was found";

    ScheduleRelaxation(SearchState state) {
        this.state = state;
        horizon = state.horizon;
    }

    /** Why it has no optimum, if that is the solver's fault. */
    String failure() {
        return failure;
    }

    /** Returns whether it reached an optimum that breaks no row. */
    boolean solve(Schedule start, boolean isFeasible) {
        if (!isFeasible) {
            return generate(Optional.of(start), OptionalDouble.of(firstCeiling()));
        }
        boolean isLinear = !horizon.program().hasSquares() && !(horizon.problem().settings().lanes().phi().isSmooth() && !horizon.problem().settings().lanes().phi().isLinear());
        if (isLinear && !state.run.options().allLanes() && horizon.nodes() > 1 && horizon.nodes() * horizon.clients() >= LARGE) {
            Schedule near = new FirstOrderPhase(state).approach(start, state.part(SHARE_OF_FIRST_ORDER, USUAL_TIME_OF_FIRST_ORDER));
            state.known = new KnownPairs(horizon);
 state.known.cover(near);
 return generate(Optional.empty(), OptionalDouble.empty()) || (state.known.cover(start) && generate(Optional.of(start), OptionalDouble.empty()));
        }
        return generate(Optional.of(start), OptionalDouble.empty());
    }

    private double firstCeiling() {
        return horizon.nodes() * horizon.problem().settings().lanes().beyondDearestLane();
    }

    /** @param firstCeiling if present, rows may be broken at this price, which rises until none is */
    private boolean generate(Optional<Schedule> start, OptionalDouble firstCeiling) {
        OptionalDouble ceiling = firstCeiling;
        Optional<Schedule> last = start;
        int raises = 0;
        while (state.goesOn()) {
            ScheduleFormulation formulation = new ScheduleFormulation(horizon, state.known.all(), false, ceiling);
            Program program = formulation.program();
            Solution solution = state.solve(program, last.map(point -> basis.start(program, formulation.values(point))), 0, state.run);
            if (solution.ending() != Solution.Ending.OPTIMAL || solution.duals().isEmpty()) {
                failure = solution.reason();
                return false;
            }
            solution.basis().ifPresent(reached -> basis.keep(program, reached));
 Schedule current = formulation.schedule(solution.values().orElseThrow());
 last = Optional.of(current);
            boolean breaksNoRow = formulation.largestBreach(solution.values().orElseThrow()) <= NOISE_IN_PALLETS;
            if (breaksNoRow) {
                round(current);
            }
            boolean hasAdded = state.price(formulation.multipliers(solution.duals().get()), current);
            if (!state.known.cover(current) && !hasAdded) {
                if (breaksNoRow) {
                    return true;
                }
                if (++raises > MOST_RAISES) {
                    state.best.takeSolversWord(Double.POSITIVE_INFINITY);
                    return false;
                }
                ceiling = OptionalDouble.of(CEILING_GROWTH * ceiling.orElseThrow());
            }
        }
        return false;
    }

    /** Offers a schedule. If it is not whole, the solver looks for the best in which each load is rounded up or down. */
    private void round(Schedule relaxed) {
        if (state.best.offer(relaxed) || horizon.problem().settings().minLot() > 0 || !state.goesOn()) {
            return;
        }
        KnownPairs used = new KnownPairs(horizon);
        used.cover(relaxed);
        ScheduleFormulation formulation = new ScheduleFormulation(horizon, used.all(), true, OptionalDouble.empty());
        if (formulation.program().hasIntegers() && !formulation.program().hasSquares()) {
            formulation.keepLoadsNear(relaxed);
            state.solve(formulation.program(), Optional.empty(), 0, state.part(0.5, USUAL_TIME_TO_ROUND))
                    .values()
                    .ifPresent(values -> state.best.offer(formulation.schedule(values)));
        }
    }
}
