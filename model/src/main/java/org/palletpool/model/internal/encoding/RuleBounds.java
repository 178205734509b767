package org.palletpool.model.internal.encoding;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.rules.ClientBounds;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The rules that only bound a lane or a client, as contracts and terms. With them the problem is still a network, and
 * the other rules can only make its optimum dearer.
 *
 * <p>Such a rule has one term and a bound in whole pallets: its multiplier then follows from the network's prices. A
 * lower bound on a client is no term, but one of the {@link ClientBounds}. Under net accounting, one on what it sends or
 * receives is no network at all, since round trips could meet it without a penalty.
 */
public final class RuleBounds {
    private static final int NONE = -1;

    /** The tightest bounds on one column, and their rows. */
    private static final class Range {
        double lower;
        double upper = Double.POSITIVE_INFINITY;
        int lowerRow = NONE;
        int upperRow = NONE;
    }

    private final Problem problem;
    private final Rules rules;
    private final Program program;
    private final Map<Integer, Range> ranges = new TreeMap<>();
    private final boolean withFloors;
    private boolean isComplete;
    private @Nullable Problem network;

    /** With all bounds that a network can keep. */
    public static RuleBounds of(Problem problem) {
        return new RuleBounds(problem, !problem.hasTrucksOrLots());
    }

    /** With those that any backend keeps which takes terms. */
    public static RuleBounds asTerms(Problem problem) {
        return new RuleBounds(problem, false);
    }

    private RuleBounds(Problem problem, boolean withFloors) {
        this.problem = problem;
        this.withFloors = withFloors;
        rules = problem.rules();
        program = rules.program();
        isComplete = !rules.hasCosts() && rules.ownColumns().findAny().isEmpty();
        for (int row = 0; row < program.rows(); row++) {
            isComplete &= rules.hasOneTerm(row) ? takes(row) : isIdle(row);
        }
    }

    private boolean isIdle(int row) {
        return program.rowStart(row) == program.rowStart(row + 1)
                && program.rowLower(row) <= 0
                && program.rowUpper(row) >= 0;
    }

    /** Takes as much of the row as a network can, and returns whether that is all. */
    private boolean takes(int row) {
        int column = program.column(program.rowStart(row));
        if (rules.isOwn(column) || rules.kind(column) == RuleColumn.CONVERSION) {
            return false;
        }
        boolean wholePallets = problem.domain() == Domain.INTEGER;
        double lower = Math.max(0, rules.limitOnColumn(row, true, wholePallets));
        double upper = rules.limitOnColumn(row, false, wholePallets);
        double takenLower =
                takesLowerBound(rules.kind(column)) ? Math.min((double) Numbers.LARGEST, Math.floor(lower)) : 0;
        Range range = ranges.computeIfAbsent(column, first -> new Range());
        if (takenLower > range.lower) {
            range.lower = takenLower;
            range.lowerRow = row;
        }
        // The verifier would still notice a plan beyond the largest limit, but no pool has so many pallets at one
        // place.
        if (Math.ceil(upper) < Math.min(range.upper, (double) Numbers.LARGEST)) {
            range.upper = Math.ceil(upper);
            range.upperRow = row;
        }
        return takenLower == lower && Math.ceil(upper) == upper;
    }

    private boolean takesLowerBound(RuleColumn kind) {
        return kind == RuleColumn.SHIPMENT
                || (withFloors
                        && (kind == RuleColumn.SHORTFALL || problem.objective().accounting() == Accounting.GROSS));
    }

    /** Whether there are no other rules, so that the {@link #network} is the whole problem. */
    public boolean isComplete() {
        return isComplete;
    }

    /** The problem without added rules, for a pool with tighter terms. Empty if some bound plainly cannot be met. */
    public Optional<Problem> network() {
        if (network == null && ranges.keySet().stream().allMatch(this::isPossible) && leavesRoomForShortage()) {
            network = tightened();
        }
        return Optional.ofNullable(network);
    }

    private boolean isPossible(int column) {
        Range range = range(column);
        if (rules.kind(column) != RuleColumn.SHIPMENT) {
            return range.lower <= Math.min(range.upper, ownLimit(column));
        }
        ArcCost lane = problem.lanes().lane(client(column, 0), client(column, 1));
        return Math.max(range.lower, (double) lane.lower()) <= Math.min(range.upper, lane.isOpen() ? lane.limit() : 0);
    }

    private boolean leavesRoomForShortage() {
        double room = IntStream.range(0, problem.pool().size())
                .mapToDouble(i -> (double) problem.mostUnmet(i))
                .sum();
        double forced = 0;
        for (int column : ranges.keySet()) {
            if (rules.kind(column) == RuleColumn.SHORTFALL) {
                room -= Math.max(0, ownLimit(column) - range(column).upper);
                forced += range(column).lower;
            }
        }
        return room >= (double) problem.totalUnmet() && forced <= (double) problem.mostUnmet();
    }

    private Problem tightened() {
        Pool pool = problem.pool();
        Map<Integer, ClientTerms> terms = new HashMap<>();
        Map<List<String>, Contract> contracts = new LinkedHashMap<>();
        pool.contracts().forEach(contract -> contracts.put(List.of(contract.from(), contract.to()), contract));
        ClientBounds bounds = new ClientBounds(new HashMap<>(), new EnumMap<>(RuleColumn.class));
        ranges.forEach((column, range) -> {
            int i = client(column, 0);
            ClientTerms agreed = terms.getOrDefault(i, pool.terms(i));
            if (rules.kind(column) == RuleColumn.SHIPMENT) {
                contract(i, client(column, 1), range)
                        .ifPresent(tighter -> contracts.put(List.of(tighter.from(), tighter.to()), tighter));
                return;
            }
            if (range.lower > 0) {
                bounds.floors()
                        .computeIfAbsent(rules.kind(column), kind -> new HashMap<>())
                        .put(i, (long) range.lower);
            }
            if (range.upper < ownLimit(column)) {
                switch (rules.kind(column)) {
                    case OUTFLOW -> terms.put(i, agreed.withMaxSent((long) range.upper));
                    case INFLOW -> terms.put(i, agreed.withMaxReceived((long) range.upper));
                    default -> bounds.unmetCaps().put(i, (long) range.upper);
                }
            }
        });
        return problem.withoutRows()
                .withPool(pool.withAccountTerms(
                        i -> terms.getOrDefault(i, pool.terms(i)), List.copyOf(contracts.values())))
                .withClientBounds(bounds);
    }

    private Optional<Contract> contract(int from, int to, Range range) {
        Pool pool = problem.pool();
        if (!pool.roads().isOpen(from, to)) {
            return Optional.empty();
        }
        Contract agreed = pool.contract(from, to)
                .orElseGet(() ->
                        Contract.on(pool.client(from).id(), pool.client(to).id()));
        Contract raised = agreed.withAtLeast(Math.max(agreed.atLeast(), (long) range.lower));
        return Optional.of(
                range.upper < problem.lanes().lane(from, to).limit() ? raised.withAtMost((long) range.upper) : raised);
    }

    /** The upper bound that the column has without the rules. */
    private double ownLimit(int column) {
        int i = client(column, 0);
        return switch (rules.kind(column)) {
            case SHIPMENT -> problem.lanes().lane(i, client(column, 1)).limit();
            case OUTFLOW -> problem.mostSent(i);
            case INFLOW -> problem.mostReceived(i);
            default -> (double) problem.mostUnmet(i);
        };
    }

    /** A plan for the {@link #network} as one for the problem. Where a rule is the tightest bound, it gets the multiplier. */
    public Plan restored(Plan ofNetwork) {
        Plan plan = ofNetwork.forPool(problem.pool());
        if (!ofNetwork.hasPrices()) {
            return plan;
        }
        int clients = problem.pool().size();
        double[] prices =
                IntStream.range(0, clients).mapToDouble(ofNetwork::price).toArray();
        double[] sending = IntStream.range(0, clients)
                .mapToDouble(ofNetwork::priceOfSending)
                .toArray();
        double[] receiving = IntStream.range(0, clients)
                .mapToDouble(ofNetwork::priceOfReceiving)
                .toArray();
        BoundCharges charges = new BoundCharges(network().orElseThrow(), ofNetwork);
        Map<String, Double> multipliers = new HashMap<>();
        ranges.forEach((column, range) -> {
            double charge = charges.on(program.label(column));
            int row = charge > 0 ? range.upperRow : range.lowerRow;
            boolean isTightest = charge > 0 ? range.upper < ownLimit(column) : range.lower > ownLower(column);
            if (charge != 0 && isTightest) {
                multipliers.put(rules.rowName(row), -charge / program.coefficient(program.rowStart(row)));
                switch (rules.kind(column)) {
                    case OUTFLOW -> sending[client(column, 0)] = 0;
                    case INFLOW -> receiving[client(column, 0)] = 0;
                    default -> {}
                }
            }
        });
        Plan priced = plan.withPrices(prices, multipliers);
        return problem.hasTerms() ? priced.withLimitPrices(sending, receiving) : priced;
    }

    private double ownLower(int column) {
        return rules.kind(column) == RuleColumn.SHIPMENT
                ? (double) problem.lanes()
                        .lane(client(column, 0), client(column, 1))
                        .lower()
                : 0;
    }

    private Range range(int column) {
        return Objects.requireNonNull(ranges.get(column));
    }

    private int client(int column, int index) {
        return program.label(column).indexes().get(index);
    }
}
