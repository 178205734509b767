package org.palletpool.model.verify;

import static org.palletpool.model.internal.Phrases.count;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.rules.RowNames;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** The check of a plan against every constraint of the model. */
final class RowCheck {
    private final Problem problem;
    private final Pool pool;
    private final Plan plan;
    private final double tolerance;
    private final List<Violation> violations = new ArrayList<>();

    private RowCheck(Problem problem, Plan plan) {
        this.problem = problem;
        this.pool = problem.pool();
        this.plan = plan;
        this.tolerance = Tolerances.row(problem.domain());
    }

    static List<Violation> violatedBy(Problem problem, Plan plan) {
        RowCheck rows = new RowCheck(problem, plan);
        rows.checkShipments(true);
        rows.checkLots();
        rows.checkConversions();
        rows.checkContracts();
        rows.checkClientLimits();
        rows.checkBalances();
        rows.checkUnmet();
        return rows.violations;
    }

    /** Only what holds for each load and conversion in any period of a schedule, whose limits are rows of its own. */
    static List<Violation> ofLoads(Problem problem, Plan plan) {
        RowCheck rows = new RowCheck(problem, plan);
        rows.checkShipments(false);
        rows.checkLots();
        rows.checkConversions();
        return rows.violations;
    }

    private void checkShipments(boolean withLimits) {
        Pairs lanes = plan.lanes();
        for (int k = 0; k < lanes.size(); k++) {
            int from = lanes.first(k);
            int to = lanes.second(k);
            double load = plan.load(k);
            if (load < 0) {
                add(lane(from, to), -load, "carries " + count(load, "pallet") + ", which is negative");
            } else if (load > (double) Numbers.MOST_PALLETS) {
                add(lane(from, to), load, "carries " + count(load, "pallet") + ", more than any pool holds");
            } else if (!pool.roads().isOpen(from, to)) {
                add(lane(from, to), load, "is closed, but carries " + count(load, "pallet"));
            } else if (withLimits && load > problem.lanes().limitWithoutContract(from, to) + tolerance) {
                addOverload(from, to, load);
            } else if (fraction(load) > 0) {
                add(lane(from, to), fraction(load), "carries " + count(load, "pallet") + ", not a whole number");
            }
        }
    }

    /** A lot counts all types together. */
    private void checkLots() {
        double lot = (double) problem.minLot();
        if (lot == 0) {
            return;
        }
        Plan hauled = plan.merged();
        for (int k = 0; k < hauled.lanes().size(); k++) {
            double load = hauled.load(k);
            if (load > tolerance && load < lot - tolerance) {
                add(
                        RowNames.lane(
                                hauled.pool(),
                                hauled.lanes().first(k),
                                hauled.lanes().second(k)),
                        Math.min(load, lot - load),
                        "carries " + count(load, "pallet") + ", but the minimum lot is " + problem.minLot());
            }
        }
    }

    private void checkConversions() {
        ConversionArcs conversions = pool.types().arcs();
        for (int k = 0; k < conversions.pairs().size(); k++) {
            double pallets = plan.converted(k);
            double most = Math.min(conversions.capacity(k), (double) Numbers.MOST_PALLETS);
            double outside = Math.max(-pallets, pallets - most);
            if (outside > tolerance || fraction(pallets) > 0) {
                add(
                        RowNames.conversion(
                                pool,
                                conversions.pairs().first(k),
                                conversions.pairs().second(k)),
                        Math.max(outside, fraction(pallets)),
                        "converts " + count(pallets, "pallet")
                                + (outside > tolerance
                                        ? ", but only 0 to " + Numbers.plain(most) + " may be"
                                        : ", not a whole number"));
            }
        }
    }

    private void addOverload(int from, int to, double load) {
        double limit = problem.lanes().limitWithoutContract(from, to);
        String cause = limit == pool.capacity(from, to) ? "its capacity is " : "the credit limit allows ";
        add(lane(from, to), load - limit, "carries " + count(load, "pallet") + ", but " + cause + Numbers.plain(limit));
    }

    private void checkContracts() {
        for (Contract contract : pool.contracts()) {
            int from = pool.indexOf(contract.from());
            int to = pool.indexOf(contract.to());
            double load = plan.shipped(from, to);
            double lacking = (double) contract.atLeast() - Math.max(0, load);
            double beyond = load - (double) contract.atMost().orElse(Long.MAX_VALUE);
            if (lacking > tolerance) {
                add(
                        lane(from, to),
                        lacking,
                        "carries " + count(load, "pallet") + ", but its contract asks for " + contract.atLeast());
            } else if (beyond > tolerance) {
                add(
                        lane(from, to),
                        beyond,
                        "carries " + count(load, "pallet") + ", but its contract allows "
                                + contract.atMost().getAsLong());
            }
        }
    }

    private void checkClientLimits() {
        if (!problem.hasTerms()) {
            return;
        }
        double[] sent = plan.sent();
        double[] received = plan.received();
        for (int i = 0; i < sent.length && problem.clientBounds().hasFloors(); i++) {
            checkFloor(RowNames.sent(pool, i), sent[i], problem.clientBounds().floor(RuleColumn.OUTFLOW, i));
            checkFloor(
                    RowNames.received(pool, i),
                    received[i],
                    problem.clientBounds().floor(RuleColumn.INFLOW, i));
            checkFloor(
                    RowNames.unmet(pool, i),
                    plan.unmet(i),
                    problem.clientBounds().floor(RuleColumn.SHORTFALL, i));
        }
        for (int i = 0; i < sent.length; i++) {
            if (sent[i] > problem.mostSent(i) + tolerance) {
                add(
                        RowNames.sent(pool, i),
                        sent[i] - problem.mostSent(i),
                        "is " + Numbers.plain(sent[i]) + ", but " + PalletLimit.onSending(problem, i));
            }
            if (received[i] > problem.mostReceived(i) + tolerance) {
                add(
                        RowNames.received(pool, i),
                        received[i] - problem.mostReceived(i),
                        "is " + Numbers.plain(received[i]) + ", but " + PalletLimit.onReceiving(problem, i));
            }
        }
    }

    private void checkFloor(String row, double pallets, long floor) {
        if (floor > 0 && pallets < (double) floor - tolerance) {
            add(row, (double) floor - pallets, "is " + Numbers.plain(pallets) + ", but must be at least " + floor);
        }
    }

    private void checkBalances() {
        double[] stock = plan.closingStock();
        for (int i = 0; i < stock.length; i++) {
            if (!(stock[i] >= -tolerance)) {
                add(RowNames.balance(pool, i), -stock[i], "ends " + count(-stock[i], "pallet") + " short");
            }
        }
    }

    private void checkUnmet() {
        double total = 0;
        for (int i = 0; i < pool.size(); i++) {
            double unmet = plan.unmet(i);
            double outside = Math.max(-unmet, unmet - (double) problem.mostUnmet(i));
            if (outside > tolerance) {
                String allowed = ", but only 0 to " + problem.mostUnmet(i) + " may be";
                add(RowNames.unmet(pool, i), outside, "leaves " + count(unmet, "pallet") + " unmet" + allowed);
            } else if (fraction(unmet) > 0) {
                add(RowNames.unmet(pool, i), fraction(unmet), Numbers.plain(unmet) + " is not a whole number");
            }
            total += unmet;
        }
        double off = Math.abs(total - (double) problem.totalUnmet());
        if (off > tolerance && problem.shortageCost().isEmpty()) {
            add(
                    RowNames.SHORTAGE,
                    off,
                    "unmet need adds up to " + Numbers.plain(total) + ", not " + problem.totalUnmet());
        }
    }

    private double fraction(double pallets) {
        return problem.domain() == Domain.INTEGER ? Math.abs(pallets - Math.rint(pallets)) : 0;
    }

    private String lane(int from, int to) {
        return RowNames.lane(pool, from, to);
    }

    private void add(String row, double amount, String message) {
        violations.add(new Violation(row, amount, message));
    }
}
