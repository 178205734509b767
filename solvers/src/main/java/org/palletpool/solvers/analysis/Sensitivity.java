package org.palletpool.solvers.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.palletpool.model.internal.NearestName;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.internal.rules.RuleChange;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.RuleRow;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;

/**
 * How an optimum answers to changes: of a rule's bound, of mu, or of a lane's load. A range is found by solving again,
 * so each of its ends is a verified optimum, whichever backend is used.
 *
 * <p>Multipliers and reduced costs need prices that prove the plan by themselves. If rules in whole numbers leave none, they
 * are those with the integer variables held at their values, and failing that with fractional pallets too.
 */
public final class Sensitivity {
    /** The problem that the multipliers and reduced costs belong to. */
    public enum Pricing {
        /** The problem itself. */
        EXACT,
        /** With the rules' integer variables held at their values. */
        INTEGERS_FIXED,
        /** With those held, and pallets that may be split. Its optimum may be cheaper. */
        RELAXED,
        /** There are none, as with trucks or lots. */
        NONE
    }

    /** Both ends belong to it, and either may be infinite. */
    public record Range(double from, double to) {}

    /**
     * The reduced cost of one more pallet on a lane, and its parts. Forcing that pallet raises the optimum by at least so much.
     *
     * @param haulage the distance and any surcharge; infinite if the lane is closed
     * @param penalty by how much the pallet changes the debt penalty; under net accounting, no more than sending
     *     it back costs
     * @param priceGain the receiver's price, less the sender's
     * @param charges what the multipliers of rules and of the clients' limits put on it
     */
    public record LanePrice(
            String from, String to, double pallets, double haulage, double penalty, double priceGain, double charges) {
        /** Negative only on a lane that its limit keeps from carrying more. */
        public double reducedCost() {
            return haulage + penalty + charges - priceGain;
        }
    }

    private final Result result;
    private final Backend backend;
    private final SolveOptions options;
    private final Pricing pricing;
    private final Result priced;
    private final PlanDuals duals;
    private boolean isComplete = true;

    private Sensitivity(Result result, Backend backend, SolveOptions options) {
        this.result = result;
        this.backend = backend;
        this.options = options.withGap(0).withoutDiagnosis();
        Problem problem = result.problem();
        Result last = result;
        Pricing kind = Pricing.EXACT;
        if (!isPriced(last) && !problem.hasTrucksOrLots()) {
            kind = Pricing.INTEGERS_FIXED;
            last = resolve(withIntegersFixed());
            if (!isPriced(last)) {
                kind = Pricing.RELAXED;
                last = resolve(last.problem().withDomain(Domain.CONTINUOUS));
            }
        }
        pricing = isPriced(last) ? kind : Pricing.NONE;
        priced = isPriced(last) ? last : result;
        duals = new PlanDuals(priced.problem(), priced.plan().orElseThrow());
    }

    /**
     * The sensitivity of a result, by this backend where it fits. A time limit holds for each further solve.
     *
     * @throws IllegalArgumentException if the result is not optimal
     */
    public static Sensitivity of(Result result, Backend backend, SolveOptions options) {
        if (result.status() != Status.OPTIMAL) {
            throw new IllegalArgumentException("only an optimal plan has a sensitivity. " + result.explanation());
        }
        return new Sensitivity(result, backend, options);
    }

    private static boolean isPriced(Result result) {
        return result.verdict()
                .filter(verdict -> verdict.isOptimal()
                        && verdict.plan().hasPrices()
                        && !verdict.isBoundFromSolver()
                        && verdict.proofCases() == 0)
                .isPresent();
    }

    private Problem withIntegersFixed() {
        Rules rules = result.problem().rules();
        double[] values = new PlanDuals(result.problem(), result.plan().orElseThrow()).values();
        RuleChange change = new RuleChange(rules).withoutIntegers();
        rules.ownColumns()
                .filter(rules.program()::isInteger)
                .forEach(column -> change.between(column, values[column], values[column]));
        return result.problem().withRules(change.build());
    }

    private Result resolve(Problem variant) {
        boolean fits = backend.refusal(variant).isEmpty();
        SolveOptions how = fits
                ? options
                : options.timeLimit()
                        .map(SolveOptions.defaults()::withTimeLimit)
                        .orElseGet(SolveOptions::defaults)
                        .withoutDiagnosis();
        Result again = (fits ? backend : Backends.bestFor(variant))
                .solve(variant, how.withStart(result.plan().orElseThrow()));
        isComplete &= again.status() == Status.OPTIMAL || again.status() == Status.INFEASIBLE;
        return again;
    }

    public Result result() {
        return result;
    }

    public Pricing pricing() {
        return pricing;
    }

    /** False once a limit has stopped a further solve. A range is then right, but may be wider than it says. */
    public boolean isComplete() {
        return isComplete;
    }

    /** The rows of the added rules, with their multipliers unless the {@link #pricing} has none. */
    public List<RuleRow> rows() {
        return priced.verdict().orElseThrow().ruleRows();
    }

    /**
     * The bounds for a row at which its multiplier still tells the optimum. For a row with room, that is as far as this
     * plan meets it. Any other takes a few solves. Empty if it has no multiplier.
     *
     * @throws IllegalArgumentException if the rules have no such row
     */
    public Optional<Range> rangeOf(String row) {
        if (priced.verdict().orElseThrow().multiplier(row).isEmpty()) {
            return Optional.empty();
        }
        int number = IntStream.range(0, rows().size())
                .filter(k -> rows().get(k).name().equals(row))
                .findFirst()
                .orElseThrow();
        return Optional.of(new BoundRanging(priced, number, this::resolve).range());
    }

    /** The values of mu at which the plan stays optimal. It takes a few solves. */
    public Range muRange() {
        return new MuRanging(result, this::resolve).range();
    }

    /**
     * Why a lane carries no more than it does. Empty if there are no prices. In a pool with types, it runs between two accounts of one type.
     *
     * @throws IllegalArgumentException if the pool has no such client, or the two are the same
     */
    public Optional<LanePrice> lane(String from, String to) {
        Problem problem = priced.problem();
        int i = client(from);
        int j = client(to);
        if (i == j) {
            throw new IllegalArgumentException("there is no lane from '" + from + "' to itself");
        }
        if (problem.pool().types().typeOf(i) != problem.pool().types().typeOf(j)) {
            throw new IllegalArgumentException(
                    "a lane keeps its type, so there is none from '" + from + "' to '" + to + "'");
        }
        if (pricing == Pricing.NONE) {
            return Optional.empty();
        }
        Plan plan = priced.plan().orElseThrow();
        ArcCost lane = problem.lanes().lane(i, j);
        double penalty = lane.penaltyAlone().slopeAbove(plan.shipped(i, j));
        if (problem.objective().accounting() == Accounting.NET) {
            ArcCost back = problem.lanes().lane(j, i);
            double netLoad = plan.shipped(i, j) - (plan.shipped(j, i) - (double) back.lower());
            penalty = Math.min(
                    lane.penaltyAlone().slopeAbove(netLoad),
                    plan.shipped(j, i) < back.limit()
                            ? back.unitCost() - duals.lanes().gain(j, i)
                            : Double.POSITIVE_INFINITY);
        }
        double priceGain = plan.price(j) - plan.price(i);
        return Optional.of(new LanePrice(
                from,
                to,
                plan.shipped(i, j),
                lane.unitCost(),
                penalty,
                priceGain,
                priceGain - duals.lanes().gain(i, j)));
    }

    private int client(String id) {
        Pool pool = result.problem().pool();
        if (!pool.contains(id)) {
            throw new IllegalArgumentException("the pool has no client '" + id + "'"
                    + NearestName.hint(
                            id, pool.clients().stream().map(Client::id).toList()));
        }
        return pool.indexOf(id);
    }
}
