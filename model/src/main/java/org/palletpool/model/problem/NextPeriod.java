package org.palletpool.model.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

/**
 * The pool that a plan leaves behind.
 *
 * <p>A balance changes by what the client received, sent and converted, so need that went unmet is still needed, unless the plan
 * {@linkplain Plan#buysUnmet buys} it. A shipment pays
 * off the sender's debt, and beyond that the receiver owes the sender. A debt that is new or has changed sides has the
 * age 1. A pair's weight lasts until its account is level. Places, names, classes, distances, terms and contracts stay.
 */
public final class NextPeriod {
    private static final double FIRST_AGE = 1;

    /** A solver in fractions may miss a whole number by as much as the verifier lets a row be missed. */
    private static final double ROUNDING = 1e-6;

    private NextPeriod() {}

    /** The pool in which each debt that stays open is one period older. Empty if the plan splits a pallet. */
    public static Optional<Pool> after(Plan plan) {
        return after(plan, age -> age + 1);
    }

    /**
     * The pool under another rule of ageing. Empty if the plan splits a pallet, since a pool holds only whole ones.
     *
     * @param ageing the next age of a debt that stays open, from its present one; an unknown age stays unknown
     * @throws IllegalArgumentException if a balance, a debt or an age leaves the range of a pool's numbers
     */
    public static Optional<Pool> after(Plan plan, DoubleUnaryOperator ageing) {
        if (!plan.shipments().stream().mapToDouble(Shipment::pallets).allMatch(NextPeriod::isWhole)
                || !plan.conversions().stream().mapToDouble(Converted::pallets).allMatch(NextPeriod::isWhole)) {
            return Optional.empty();
        }
        return Optional.of(plan.pool().withAccounts(balances(plan), debts(plan, ageing)));
    }

    private static boolean isWhole(double pallets) {
        return Math.abs(pallets - Math.rint(pallets)) <= ROUNDING;
    }

    private static long[] balances(Plan plan) {
        long[] balances =
                plan.pool().clients().stream().mapToLong(Client::balance).toArray();
        for (int k = 0; k < plan.lanes().size(); k++) {
            balances[plan.lanes().first(k)] -= Math.round(plan.load(k));
            balances[plan.lanes().second(k)] += Math.round(plan.load(k));
        }
        Pairs conversions = plan.pool().types().arcs().pairs();
        for (int k = 0; k < conversions.size(); k++) {
            balances[conversions.first(k)] -= Math.round(plan.converted(k));
            balances[conversions.second(k)] += Math.round(plan.converted(k));
        }
        for (int i = 0; i < balances.length && plan.buysUnmet(); i++) {
            balances[i] += Math.round(plan.unmet(i));
        }
        return balances;
    }

    /** The pool turns a negative debt round, and nets those that two opposite shipments create. */
    private static List<Debt> debts(Plan plan, DoubleUnaryOperator ageing) {
        Pool pool = plan.pool();
        List<Debt> debts = new ArrayList<>();
        for (Debt debt : pool.debts()) {
            debts.add(carriedOver(debt, plan, ageing));
        }
        for (Shipment shipment : plan.shipments()) {
            if (pool.owed(pool.indexOf(shipment.from()), pool.indexOf(shipment.to())) == 0) {
                debts.add(Debt.of(shipment.to(), shipment.from(), Math.round(shipment.pallets()))
                        .aged(FIRST_AGE));
            }
        }
        return debts;
    }

    private static Debt carriedOver(Debt debt, Plan plan, DoubleUnaryOperator ageing) {
        int debtor = plan.pool().indexOf(debt.debtor());
        int creditor = plan.pool().indexOf(debt.creditor());
        long left = debt.pallets()
                - Math.round(plan.shipped(debtor, creditor))
                + Math.round(plan.shipped(creditor, debtor));
        OptionalDouble age = left > 0 ? debt.age().stream().map(ageing).findAny() : OptionalDouble.of(FIRST_AGE);
        return new Debt(debt.debtor(), debt.creditor(), left, age, debt.weight());
    }
}
