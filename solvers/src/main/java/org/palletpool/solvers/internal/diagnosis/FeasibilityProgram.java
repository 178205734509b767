package org.palletpool.solvers.internal.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Family;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.feasibility.Conditions;
import org.palletpool.model.internal.feasibility.GainingLanes;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.naming.Symbol;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.program.GeneralSolver;

/**
 * The first phase of the simplex method on some of a problem's {@link Conditions}: break them as little as possible, and
 * generate the lanes that help. If some breach is left, the duals are a Farkas proof.
 */
public final class FeasibilityProgram {
    private static final int LANES_PER_ROUND = 3;
    private static final double NOISE = 1e-9;
    private static final double LEAST_BREACH = 1e-7;
    private static final MathContext DIGITS = new MathContext(13);

    /** What came of a test. It is neither met nor refuted if the solver failed, or was stopped. */
    public record Answer(boolean isMet, Optional<Map<String, Double>> proof) {
        static final Answer UNKNOWN = new Answer(false, Optional.empty());
    }

    private final Conditions conditions;
    private final Problem problem;
    private final GeneralSolver solver;
    private final Run run;
    private final int clients;
    private final Set<Long> lanes = new LinkedHashSet<>();
    private long work;

    /** Takes some lanes to start with. */
    public FeasibilityProgram(Conditions conditions, Pairs start, GeneralSolver solver, Run run) {
        this.conditions = conditions;
        this.solver = solver;
        this.run = run;
        problem = conditions.problem();
        clients = problem.pool().size();
        for (int k = 0; k < start.size(); k++) {
            if (problem.pool().roads().isOpen(start.first(k), start.second(k))) {
                lanes.add(key(start.first(k), start.second(k)));
            }
        }
    }

    /** The columns and rows that the solver has had in all. */
    long work() {
        return work;
    }

    public Answer testAll() {
        return test(condition -> true, true);
    }

    /** Tests some of the conditions, with or without the lanes' capacities and credit limits. */
    Answer test(Predicate<Conditions.Condition> isIncluded, boolean withLaneLimits) {
        int[] rows = IntStream.range(0, conditions.program().rows())
                .filter(row -> isIncluded.test(conditions.row(row)))
                .toArray();
        while (!run.mustStop()) {
            Program program = formulate(rows, withLaneLimits);
            work += program.columns() + program.rows() + clients;
            Solution solution = solver.solve().apply(new Task(program, Optional.empty(), 0, run));

            if (solution.ending() != Solution.Ending.OPTIMAL) {
                break;
            }
            if (program.objective(solution.values().orElseThrow()) <= LEAST_BREACH) {
                return new Answer(true, Optional.empty());
            }
            if (solution.duals().isEmpty()) {
                break;
            }
            double[] multipliers = multipliers(rows, solution.duals().get());
            if (!addsLanes(multipliers, withLaneLimits)) {
                return new Answer(false, Optional.of(conditions.byName(multipliers)));
            }
        }
        return Answer.UNKNOWN;
    }

    private Program formulate(int[] rows, boolean withLaneLimits) {
        Program program = new Program();
        Program stated = conditions.program();
        Map<Label, Variable> columns = new LinkedHashMap<>();
        for (int row : rows) {
            Constraint copy = stated.restated(
                    row, column -> columns.computeIfAbsent(stated.label(column), label -> column(label, program)), 0);
            Expression below = Double.isFinite(stated.rowLower(row)) ? breach(program) : Expression.constant(0);
            program.require(
                    copy.plus(Double.isFinite(stated.rowUpper(row)) ? below.minus(breach(program)) : below),
                    "condition",
                    row);
        }
        link(columns, program, withLaneLimits);
        return program;
    }

    private Variable column(Label label, Program program) {
        Family family = program.family("quantity", Variable.Kind.CONTINUOUS);
        OptionalDouble cap = conditions.cap(label);
        return (cap.isPresent()
                        ? family.between(0, cap.getAsDouble())
                        : family.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .add(program.columns());
    }

    private static Variable breach(Program program) {
        Variable breach = program.family("breach", Variable.Kind.CONTINUOUS).add(program.columns());
        program.minimise(breach);
        return breach;
    }

    /** Makes each quantity the sum of its lanes. A lane that is in none is left out. */
    private void link(Map<Label, Variable> columns, Program program, boolean withLaneLimits) {
        Map<Label, List<Variable>> loads = new LinkedHashMap<>();
        for (Label label : columns.keySet()) {
            if (RuleColumn.of(label) != RuleColumn.OWN && conditions.cap(label).isEmpty()) {
                loads.put(label, new ArrayList<>());
            }
        }
        for (long lane : lanes) {
            int from = (int) (lane / clients);
            int to = (int) (lane % clients);
            List<List<Variable>> sums = Stream.of(
                            Label.of(RuleColumn.OUTFLOW.family(), from),
                            Label.of(RuleColumn.INFLOW.family(), to),
                            Label.of(RuleColumn.SHIPMENT.family(), from, to))
                    .map(loads::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (!sums.isEmpty()) {
                Variable load = Symbol.X
                        .in(program, Variable.Kind.CONTINUOUS)
                        .between(0, limit(from, to, withLaneLimits))
                        .add(from, to);
                sums.forEach(sum -> sum.add(load));
            }
        }
        loads.forEach((label, sum) -> program.require(
                Expression.sum(sum).equalTo(Objects.requireNonNull(columns.get(label))), "link", program.rows()));
    }

    private double limit(int from, int to, boolean withLaneLimits) {
        return withLaneLimits ? problem.lanes().limitWithoutContract(from, to) : Double.POSITIVE_INFINITY;
    }

    /** Without the solver's noise, so that the proof is mostly exact. */
    private double[] multipliers(int[] rows, double[] duals) {
        double[] multipliers = new double[conditions.program().rows()];
        for (int k = 0; k < rows.length; k++) {
            boolean counts = Double.isFinite(conditions.side(rows[k], duals[k])) && !isNoise(rows[k], duals[k]);
            multipliers[rows[k]] =
                    counts ? new BigDecimal(duals[k]).round(DIGITS).doubleValue() : 0;
        }
        return multipliers;
    }

    private boolean isNoise(int row, double dual) {
        Program stated = conditions.program();
        return IntStream.range(stated.rowStart(row), stated.rowStart(row + 1))
                        .allMatch(term -> Math.abs(dual * stated.coefficient(term)) <= NOISE)
                && Math.abs(dual) <= NOISE;
    }

    private boolean addsLanes(double[] multipliers, boolean withLaneLimits) {
        GainingLanes gaining = new GainingLanes(conditions, conditions.combined(multipliers));
        int before = lanes.size();
        for (int client = 0; client < clients; client++) {
            int enough = lanes.size() + LANES_PER_ROUND;
            gaining.into(client, NOISE, (from, to, gain) -> {
                if (limit(from, to, withLaneLimits) > 0) {
                    lanes.add(key(from, to));
                }
                return lanes.size() < enough;
            });
        }
        return lanes.size() > before;
    }

    private long key(int from, int to) {
        return (long) from * clients + to;
    }
}
