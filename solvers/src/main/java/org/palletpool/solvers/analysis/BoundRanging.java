package org.palletpool.solvers.analysis;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.encoding.LoadBounds;
import org.palletpool.model.internal.encoding.RuleBounds;
import org.palletpool.model.internal.rules.RuleChange;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.RuleRow;
import org.palletpool.model.verify.Verdict;

/**
 * The range of one rule's bound over which the optimum follows the rule's multiplier. The optimum is convex in the
 * bound, so the search gallops until it leaves that line, and then goes back to where the tangents cross.
 */
final class BoundRanging {
    private static final double GROWTH = 4;
    private static final int MOST_SOLVES = 60;

    /** Of a pallet, where an end is found by halving alone. */
    private static final double RESOLUTION = 1e-4;

    /** How far the optimum is above the line at some distance, and how fast that grows. NaN where it is not known. */
    private record Probe(double distance, double above, double slope) {}

    private final Problem problem;
    private final int number;
    private final RuleRow row;
    private final double multiplier;
    private final double optimum;
    private final Function<Problem, Result> solver;

    /** From the bound to the one that whole numbers can reach, where the line starts. */
    private final double rounding;

    /** What one pallet is in the row. */
    private final double unit;

    /** Whether the bound moves in whole units, since only then is the problem a network, or its penalty the same. */
    private final boolean isStepped;

    /** The result's own prices must prove it. */
    BoundRanging(Result result, int number, Function<Problem, Result> solver) {
        this.number = number;
        this.solver = solver;
        Verdict verdict = result.verdict().orElseThrow();
        row = verdict.ruleRows().get(number);
        multiplier = row.multiplier().orElseThrow();
        optimum = verdict.objective();
        Problem given = result.problem();
        Rules rules = given.rules();
        unit = rules.hasOneTerm(number)
                ? Math.abs(rules.program().coefficient(rules.program().rowStart(number)))
                : 1;
        rounding = rules.roundingOfBound(number, given.domain() == Domain.INTEGER);
        isStepped = RuleBounds.of(given).isComplete()
                || (given.domain() == Domain.INTEGER && given.lanes().phi().isQuadratic());
        problem = isStepped
                ? given
                : given.withDomain(Domain.CONTINUOUS)
                        .withRules(new RuleChange(rules).withoutIntegers().build());
    }

    Sensitivity.Range range() {
        if (multiplier == 0 && !row.isTight()) {
            return Double.isFinite(row.upper())
                    ? new Sensitivity.Range(row.activity(), Double.POSITIVE_INFINITY)
                    : new Sensitivity.Range(Double.NEGATIVE_INFINITY, row.activity());
        }
        return new Sensitivity.Range(row.bound() + rounding - reach(-1), row.bound() + rounding + reach(1));
    }

    /** How far the bound can move in this direction. */
    private double reach(int direction) {
        if (multiplier == 0 && Double.isInfinite(direction > 0 ? row.lower() : row.upper())) {
            return Double.POSITIVE_INFINITY;
        }
        if (multiplier != 0
                && (problem.lanes().phi().isSmooth()
                        || problem.rules().program().hasSquares())) {
            return 0;
        }
        double far = GROWTH
                * (Math.abs(row.bound())
                        + largestFactor() * (1 + LoadBounds.onAllLanes(problem).mostOutflow()));
        double near = 0;
        for (double distance = unit; near < far; distance *= GROWTH) {
            Probe probe = probe(direction, distance);
            if (!isOnLine(probe)) {
                return narrowed(direction, near, probe);
            }
            near = distance;
        }
        return Double.POSITIVE_INFINITY;
    }

    private double narrowed(int direction, double onLine, Probe offLine) {
        double near = onLine;
        Probe far = offLine;
        for (int solves = 0; solves < MOST_SOLVES; solves++) {
            double crossing = far.distance - far.above / far.slope;
            boolean crosses = far.slope > 0 && crossing < far.distance;
            double distance = crosses ? snapped(crossing) : halfway(near, far.distance);
            if (distance <= near + RESOLUTION * unit / 2 || distance >= far.distance) {
                break;
            }
            Probe probe = probe(direction, distance);
            if (!isOnLine(probe)) {
                far = probe;
            } else if (crosses) {
                return distance;
            } else {
                near = distance;
            }
        }
        return near;
    }

    private double snapped(double distance) {
        double units = distance / unit;
        return Math.abs(units - Math.rint(units)) <= RESOLUTION
                ? unit * Math.rint(units)
                : isStepped ? unit * Math.floor(units) : distance;
    }

    /** Most ends are whole, so those are tried first, and then the least step beyond. */
    private double halfway(double near, double far) {
        double whole = unit * Math.floor((near + far) / 2 / unit);
        if (whole > near || isStepped) {
            return whole;
        }
        return near == whole ? near + RESOLUTION * unit : (near + far) / 2;
    }

    private Probe probe(int direction, double distance) {
        Result result = solver.apply(problem.withRules(new RuleChange(problem.rules())
                .shift(number, rounding + direction * distance)
                .build()));
        return result.verdict()
                .filter(Verdict::isOptimal)
                .map(verdict -> new Probe(
                        distance,
                        verdict.objective() - optimum - multiplier * direction * distance,
                        direction * (verdict.ruleRows().get(number).multiplier().orElse(Double.NaN) - multiplier)))
                .orElse(new Probe(distance, Double.NaN, Double.NaN));
    }

    private boolean isOnLine(Probe probe) {
        return probe.above <= 1e-10 * Math.max(1, Math.abs(optimum)) + 1e-8 * Math.abs(multiplier) * probe.distance;
    }

    private double largestFactor() {
        Program program = problem.rules().program();
        return IntStream.range(program.rowStart(number), program.rowStart(number + 1))
                .mapToDouble(term -> Math.abs(program.coefficient(term)))
                .max()
                .orElse(1);
    }
}
