package org.palletpool.solvers.analysis;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

/**
 * The age that a debt counts for in an age-weighted objective, given the periods for which it has really been open. The
 * real age starts at 1, and starts again when the debt is cleared or changes sides.
 */
public final class Ageing {
    /** 1, 2, 3, 4, 5 and so on. */
    public static final Ageing LINEAR = new Ageing("linear", age -> age);

    private final String name;
    private final DoubleUnaryOperator rule;

    private Ageing(String name, DoubleUnaryOperator rule) {
        this.name = name;
        this.rule = rule;
    }

    /** With a cap of 3: 1, 2, 3, 3, 3. */
    public static Ageing capped(int cap) {
        requirePositive(cap);
        return new Ageing("capped:" + cap, age -> Math.min(age, cap));
    }

    /** With a cycle of 3: 1, 2, 3, 1, 2. So debts take turns. */
    public static Ageing cyclic(int cycle) {
        requirePositive(cycle);
        return new Ageing("cyclic:" + cycle, age -> age <= cycle ? age : (age - 1) % cycle + 1);
    }

    private static void requirePositive(int periods) {
        if (periods < 1) {
            throw new IllegalArgumentException("an ageing rule needs at least 1 period, not " + periods);
        }
    }

    /** The pool as a simulation opens it: each debt of unknown age is taken to be new. */
    public static Pool withKnownAges(Pool pool) {
        boolean known = pool.debts().stream().allMatch(debt -> debt.age().isPresent());
        return known ? pool : withDebts(pool, debt -> debt.aged(debt.age().orElse(1)));
    }

    /** What a debt of this real age counts for. */
    public double counted(double age) {
        return rule.applyAsDouble(age);
    }

    /** The pool as the objective sees it. It is the same object if the rule changes no age. */
    Pool counted(Pool pool) {
        boolean changes = pool.debts().stream()
                .mapToDouble(debt -> debt.age().orElseThrow())
                .anyMatch(age -> counted(age) != age);
        return changes ? withDebts(pool, debt -> debt.aged(counted(debt.age().orElseThrow()))) : pool;
    }

    private static Pool withDebts(Pool pool, UnaryOperator<Debt> change) {
        List<Debt> debts = pool.debts().stream().map(change).toList();
        return pool.withAccounts(
                pool.clients().stream().mapToLong(Client::balance).toArray(), debts);
    }

    /** As on the command line: {@code linear}, {@code capped:3} or {@code cyclic:3}. */
    @Override
    public String toString() {
        return name;
    }
}
