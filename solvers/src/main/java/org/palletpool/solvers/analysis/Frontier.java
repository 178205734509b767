package org.palletpool.solvers.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.encoding.RuleBounds;
import org.palletpool.model.internal.warning.Warnings;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.UnsupportedProblemException;

/**
 * The trade-off between transport and debt: the plans that are optimal as mu runs from 0 upwards. The verifier has
 * proved each of them optimal, and the optimum is concave in mu, which bounds it everywhere between.
 */
public final class Frontier {
    private final Problem problem;
    private final String backend;
    private final List<Point> points;
    private final double leastDebt;
    private final @Nullable Result obstacle;
    private final int solves;
    private final Duration time;

    Frontier(
            Problem problem,
            String backend,
            List<CostLine> corners,
            double leastDebt,
            @Nullable Result obstacle,
            int solves,
            Duration time) {
        this.problem = problem;
        this.backend = backend;
        this.points = corners.stream().map(Point::new).toList();
        this.leastDebt = leastDebt;
        this.obstacle = obstacle;
        this.solves = solves;
        this.time = time;
    }

    /**
     * Traces the curve. The problem's own mu plays no part.
     *
     * @throws UnsupportedProblemException if the backend is not exact or refuses the problem, or the problem has
     *     trucks, lots, or added rules that are more than bounds
     */
    public static Frontier trace(Problem problem, Backend backend, FrontierOptions options) {
        if (!backend.isExact()) {
            throw new UnsupportedProblemException("backend " + backend.name()
                    + " does not seek the optimum, so it cannot trace a frontier; try flow");
        }
        if (problem.hasTrucksOrLots() || !RuleBounds.of(problem).isComplete()) {
            throw new UnsupportedProblemException(
                    "a frontier cannot be traced for a problem with trucks, lots, limits on all types together, or added rules "
                            + "that are more than bounds on a lane or a client, since its points keep no prices to prove them");
        }
        return new FrontierSearch(problem, backend, options).run();
    }

    public Problem problem() {
        return problem;
    }

    /** The name of the backend that did the work. */
    public String backend() {
        return backend;
    }

    /** By rising mu, so with rising transport and falling debt. There are none if the first solve is the obstacle. */
    public List<Point> points() {
        return points;
    }

    /**
     * At most this many points that show the curve's shape, by rising mu: its ends, and then each time the corner that
     * the straight lines between those so far miss by the largest area.
     *
     * @throws IllegalArgumentException if fewer than 2 are asked for
     */
    public List<Point> outline(int most) {
        if (most < 2) {
            throw new IllegalArgumentException("an outline has at least 2 points, not " + most);
        }
        return points.size() <= most ? points : FrontierOutline.of(points, most);
    }

    /** The solve that ended the search early: it was infeasible, unconfirmed or stopped by a limit. */
    public Optional<Result> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** Whether every breakpoint is here, so that each point is optimal in its whole range and the last has no end. */
    public boolean isExact() {
        return !points.isEmpty() && gap() == 0 && points.get(points.size() - 1).muTo() == Double.POSITIVE_INFINITY;
    }

    /** The largest {@link Point#gap}. */
    public double gap() {
        return points.stream().mapToDouble(Point::gap).max().orElse(0);
    }

    /** No plan has a lower {@link Point#debt}. It is 0 if the search ended before this was known. */
    public double leastDebt() {
        return leastDebt;
    }

    /**
     * The point that is cheapest at this mu.
     *
     * @throws java.util.NoSuchElementException if there are no points
     */
    public Point at(double mu) {
        Numbers.requireNonNegative("mu", mu);
        return points.stream()
                .min(Comparator.comparingDouble(point -> point.objective(mu)))
                .orElseThrow();
    }

    /** No plan costs less at this mu. On an exact curve, that is the objective of the point {@link #at} it. */
    public double lowerBound(double mu) {
        CostLine best = at(mu).corner;
        if (mu < best.optimalFrom && best.previous != null) {
            return best.previous.chord(best, mu);
        }
        if (mu <= best.optimalTo) {
            return best.objective(mu);
        }
        return best.next != null
                ? best.chord(best.next, mu)
                : best.objective(best.optimalTo) + (mu - best.optimalTo) * leastDebt;
    }

    /** What the user should know about the pool, the settings and the plans. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(Warnings.about(problem));
        if (!points.isEmpty()) {
            Warnings.about(problem, points.get(points.size() - 1).plan())
                    .forEach(warning -> warnings.add("At the highest mu: " + warning));
        }
        return List.copyOf(warnings);
    }

    public int solves() {
        return solves;
    }

    public Duration time() {
        return time;
    }

    /** One plan on the curve. */
    public static final class Point {
        private final CostLine corner;

        private Point(CostLine corner) {
            this.corner = corner;
        }

        /** The sum of distance times pallets. */
        public double transportCost() {
            return corner.transport;
        }

        /** The surcharges, and the cost of bought pallets and of conversions. With the transport, this is what the debt is traded against. */
        public double charges() {
            return corner.charges;
        }

        /** The debt penalty without the factor mu: the weighted sum of phi over all lanes. */
        public double debt() {
            return corner.debt;
        }

        /** The plan's {@link Plan#debtAfter}. */
        public double palletsOwed() {
            return corner.palletsOwed;
        }

        public double objective(double mu) {
            return corner.objective(mu);
        }

        /** Where the range of mu begins in which this is the cheapest of the points. */
        public double muFrom() {
            return corner.previous == null ? 0 : corner.previous.crossing(corner);
        }

        /** Where it ends. For the last point that is infinity, or else the highest mu that was solved. */
        public double muTo() {
            return corner.next == null ? corner.optimalTo : corner.crossing(corner.next);
        }

        /** A mu at which the plan is proved optimal. On an exact curve it lies inside the range, so nothing ties. */
        public double mu() {
            boolean endless = corner.optimalTo == Double.POSITIVE_INFINITY;
            return Numbers.roundest(corner.optimalFrom, endless ? 3 * corner.optimalFrom + 2 : corner.optimalTo);
        }

        /** The most by which the plan can miss the optimum in its range, as a share of its objective. */
        public double gap() {
            return Math.max(
                    corner.previous == null ? 0 : corner.previous.gapTo(corner),
                    corner.next == null ? 0 : corner.gapTo(corner.next));
        }

        /** It is rebuilt on each call, and has no prices. The verifier derives them for any mu in the range. */
        public Plan plan() {
            return corner.plan.plan();
        }
    }
}
