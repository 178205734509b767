package org.palletpool.solvers.internal.program;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.encoding.Encoding;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.internal.encoding.Secants;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.pricing.ReducedCosts;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.generation.BestLanes;
import org.palletpool.solvers.internal.generation.RestrictedProblem;

/** The formulation on some lanes, stated afresh for a general solver in each round. */
public final class RestrictedProgram implements RestrictedProblem<Plan> {
    /** A round costs a general solver far more than it costs the pricer, so rounds had better be few. */
    private static final int LANES_PER_ROUND = 5;

    private static final int NEAR_LANES = 2;
    private static final int USUAL_LANES_PER_CLIENT = 8;
    private static final double NOISE_IN_PALLETS = 1e-6;

    /** A tenth of what the verifier forgives. */
    private static final double RELATIVE_RESOLUTION = 1e-8;

    private final PoolNetwork pool;

    private final Run run;
    private final GeneralSolver solver;
    private final boolean squares;
    private final KnownLanes known;
    private final KnownRoundTrips roundTrips;
    private Problem problem;
    private double ceiling;
    private long iterations;
    private @Nullable ProgramOptimum last;
    private boolean hasStart;

    /** False while there are round trips that the last program lacked, since the rows and columns after the lanes then differ. */
    private boolean keepsShape = true;

    private Plan plan;
    private ReducedCosts reduced;

    public RestrictedProgram(PoolNetwork pool, Run run, GeneralSolver solver) {
        this.pool = pool;
        this.problem = pool.problem();
        this.run = run;
        this.solver = solver;
        int clients = problem.pool().size();
        long usualLanes = (long) Math.min(USUAL_LANES_PER_CLIENT, clients) * clients;
        solver.requireRoom(problem.pool().debts().size() + usualLanes, clients, false);
        squares = usesSquares(problem, solver);
        known = new KnownLanes(problem);
        roundTrips = new KnownRoundTrips(problem, known);
        plan = Plan.builder(problem.pool()).build();
        reduced = new PlanDuals(problem, plan).lanes();
    }

    static boolean usesSquares(Problem problem, GeneralSolver solver) {
        return problem.objective().penalty().equals(Penalty.QUADRATIC)
                && (problem.domain() == Domain.CONTINUOUS || (solver.prefersIntegerSquares() && !problem.hasRows()));
    }

    /** Sets out from a plan with prices: from its lanes, those that nearly pay, and its basis. */
    public void startFrom(Plan start) {
        hasStart = true;
        plan = start;
        reduced = new PlanDuals(problem, start).lanes();
        known.cover(start);
        PairList near = BestLanes.around(problem.lanes(), reduced, reduced, NEAR_LANES, run::mustStop);
        for (int k = 0; k < near.size(); k++) {
            known.open(near.from(k), near.to(k));
        }
        widen();
    }

    /** Goes on with the same lanes and basis, for a problem that differs in the bounds of the rules' columns alone. */
    public void restate(Problem branch) {
        problem = branch;
    }

    public Pairs lanes() {
        return known.pairs();
    }

    /** The program on the lanes and pieces so far, in whole numbers and without pallets from nowhere. */
    public Scope wholeNumberScope() {
        return new Scope(lanes(), encoding(), true, problem.domain() == Domain.INTEGER, OptionalDouble.empty());
    }

    private Encoding encoding() {
        return squares ? Encoding.SQUARES : new Secants(known::breakpoints);
    }

    /** The rules' columns in the last optimum, with the solver's noise. */
    public double[] ruleValues() {
        return Objects.requireNonNull(last).ruleValues();
    }

    @Override
    public boolean needsStartingLanes() {
        return !hasStart;
    }

    /** The multipliers of rules can lie far above every price. */
    @Override
    public boolean keepsItsCeiling() {
        return problem.hasRows();
    }

    public double ceiling() {
        return ceiling;
    }

    @Override
    public void add(Layer layer, PairList lanes) {
        for (int k = 0; k < lanes.size(); k++) {
            known.open(
                    pool.clients().client(layer, lanes.from(k)), pool.clients().client(layer, lanes.to(k)));
        }
    }

    @Override
    public boolean widen() {
        boolean hasMoreTrips = roundTrips.addPaying(reduced, resolution());
        keepsShape &= !hasMoreTrips;
        return (!squares && known.refine(plan, reduced, resolution())) || hasMoreTrips;
    }

    @Override
    public void setCeiling(double price) {
        ceiling = keepsItsCeiling() ? Math.max(ceiling, price) : price;
    }

    @Override
    public void optimise(BooleanSupplier stop) {
        if (stop.getAsBoolean()) {
            return;
        }
        solver.requireRoom(
                squares ? known.size() : known.pieces(), problem.pool().size(), false);
        boolean wholePallets = problem.domain() == Domain.INTEGER;
        Scope scope = new Scope(
                lanes(),
                encoding(),
                squares && wholePallets,
                wholePallets,
                OptionalDouble.of(ceiling),
                roundTrips.pairs());
        Formulation formulation = new Formulation(problem, scope);
        Optional<Solution> start = Optional.ofNullable(last)
                .filter(solved -> keepsShape)
                .map(solved -> solved.carriedTo(formulation))
                .or(() -> hasStart && !formulation.program().hasSquares()
                        ? Optional.of(new CrashBasis(formulation, plan, reduced).start())
                        : Optional.empty());
        Solution solution = solver.solve().apply(new Task(formulation.program(), start, 0, run));
        iterations += solution.iterations();
        switch (solution.ending()) {
            case OPTIMAL -> accept(new ProgramOptimum(formulation, solution, pool));
            case STOPPED ->
                solution.values()
                        .ifPresent(values -> plan = formulation.plan(values).withPricesOf(plan));
            case INFEASIBLE, FAILED -> throw new SolverFailure(solution.reason());
        }
    }

    private void accept(ProgramOptimum solved) {
        last = solved;
        keepsShape = true;
        plan = solved.plan().orElseThrow(() -> new SolverFailure("what it called optimal can still be improved"));
        reduced = new PlanDuals(problem, plan).lanes();
    }

    @Override
    public ReducedCosts reducedCosts(Layer layer) {
        return reduced.among(pool.clients().client(layer, 0), layer.sites());
    }

    @Override
    public boolean has(Layer layer, int from, int to) {
        return known.has(pool.clients().client(layer, from), pool.clients().client(layer, to));
    }

    @Override
    public int lanesPerRound() {
        return LANES_PER_ROUND;
    }

    @Override
    public double resolution() {
        return RELATIVE_RESOLUTION * Math.max(1, reduced.highestPrice());
    }

    @Override
    public boolean usesArtificialArcs() {
        return last == null || last.mostBought() > NOISE_IN_PALLETS;
    }

    @Override
    public Plan solution() {
        return plan;
    }

    @Override
    public Optional<Checkpoint<Plan>> checkpoint() {
        return Optional.of(new Checkpoint<>(Double.NaN, plan));
    }

    @Override
    public int size() {
        return known.size();
    }

    @Override
    public long iterations() {
        return iterations;
    }

    /** The solver could not solve a program that has a solution. */
    public static final class SolverFailure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final String reason;

        SolverFailure(String reason) {
            super(reason);
            this.reason = reason;
        }

        public String reason() {
            return reason;
        }
    }
}
