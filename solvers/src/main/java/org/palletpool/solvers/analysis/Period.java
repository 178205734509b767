package org.palletpool.solvers.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;

/**
 * One period's verified plan, and what it leaves behind. Debts are netted and have no weights, and ages are the real
 * ones whatever the {@link Ageing}, so that any two policies can be compared.
 */
public final class Period {
    private final String name;
    private final Status status;
    private final double objective;
    private final double gap;
    private final boolean limited;
    private final boolean boundFromSolver;
    private final double transportCost;
    private final long palletsMoved;
    private final long trucks;
    private final double truckCost;
    private final long totalDebt;
    private final long largestDebt;
    private final double oldestDebt;
    private final double meanDebtAge;
    private final long unmet;
    private final long stock;
    private final long bought;
    private final double purchaseCost;
    private final double surcharges;
    private final double conversionCost;

    Period(String name, Decision decision, Pool closing) {
        Result result = decision.result();
        Verdict verdict = result.verdict().orElseThrow();
        Ledger debts = closing.ledger();
        this.name = name;
        status = decision.status();
        objective = verdict.objective();
        gap = status == Status.OPTIMAL ? 0 : decision.gap();
        limited = decision.isLimited();
        boundFromSolver = decision.isBoundFromSolver();
        transportCost = verdict.transportCost();
        palletsMoved = Math.round(verdict.plan().palletsMoved());
        trucks = result.problem()
                .trucks()
                .map(fleet -> fleet.count(verdict.plan()))
                .orElse(0L);
        truckCost = verdict.truckCost();
        totalDebt = closing.totalDebt();
        largestDebt = each(debts).mapToLong(debts::pallets).max().orElse(0);
        oldestDebt = each(debts).mapToDouble(debts::age).max().orElse(0);
        meanDebtAge = each(debts)
                        .mapToDouble(k -> debts.age(k) * (double) debts.pallets(k))
                        .sum()
                / (double) Math.max(1, totalDebt);
        unmet = closing.clients().stream().mapToLong(Client::need).sum();
        stock = closing.totalBalance() + unmet;
        bought = closing.totalBalance() - result.problem().pool().totalBalance();
        purchaseCost = verdict.purchaseCost();
        surcharges = verdict.surcharges();
        conversionCost = verdict.conversionCost();
    }

    private static IntStream each(Ledger debts) {
        return IntStream.range(0, debts.pairs().size());
    }

    /** What the scenario calls it. */
    public String name() {
        return name;
    }

    /** Optimal or feasible. Under a {@link Lookahead} this, the gap and the limit are those of the whole schedule. */
    public Status status() {
        return status;
    }

    /** What this one period costs by its own policy. It compares only policies that have the same objective. */
    public double objective() {
        return objective;
    }

    /** The plan's {@link Verdict#gap}, or 0 if it is optimal. */
    public double gap() {
        return gap;
    }

    /** Whether a limit ended the search, so that the best plan so far was carried out. */
    public boolean isLimited() {
        return limited;
    }

    /** As {@link Verdict#isBoundFromSolver}. */
    public boolean isBoundFromSolver() {
        return boundFromSolver;
    }

    /** The sum of distance times pallets. */
    public double transportCost() {
        return transportCost;
    }

    public long palletsMoved() {
        return palletsMoved;
    }

    /** 0 if the policy has no trucks. */
    public long trucks() {
        return trucks;
    }

    /** As {@link Verdict#truckCost}. */
    public double truckCost() {
        return truckCost;
    }

    /** The pallets owed in the whole pool. */
    public long totalDebt() {
        return totalDebt;
    }

    /** The most pallets that one client owes another. */
    public long largestDebt() {
        return largestDebt;
    }

    /** The age of the oldest debt, in periods: 1 if this period made it, and 0 if there is no debt. */
    public double oldestDebt() {
        return oldestDebt;
    }

    /** The mean, over all pallets owed, of their debt's age. */
    public double meanDebtAge() {
        return meanDebtAge;
    }

    /** The need that is carried into the next period. */
    public long unmet() {
        return unmet;
    }

    /** The spare pallets that are carried into the next period. */
    public long stock() {
        return stock;
    }

    /** The pallets that were bought under a shortage cost. */
    public long bought() {
        return bought;
    }

    /** As {@link Verdict#conversionCost}. */
    public double conversionCost() {
        return conversionCost;
    }

    /** As {@link Verdict#purchaseCost}. */
    public double purchaseCost() {
        return purchaseCost;
    }

    /** As {@link Verdict#surcharges}. */
    public double surcharges() {
        return surcharges;
    }

    /** Equal for two policies that the user cannot tell apart. */
    List<Number> figures() {
        return List.of(
                transportCost, palletsMoved, trucks, totalDebt, largestDebt, oldestDebt, meanDebtAge, unmet, bought);
    }
}
