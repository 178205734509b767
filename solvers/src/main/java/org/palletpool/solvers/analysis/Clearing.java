package org.palletpool.solvers.analysis;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.SetOff;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.SolveOptions;

/** Multilateral set-off, which cancels the debts that run in rings by book entries alone. */
public final class Clearing {
    private Clearing() {}

    /**
     * The set-off that cancels the most pallets, with the potentials that prove it. It depends only on who owes whom how
     * many, and on the order of the clients.
     */
    public static SetOff greatest(Pool pool) {
        Circulation circulation = Circulation.greatest(pool.size(), pool.ledger());
        List<Debt> debts = pool.debts();
        List<SetOff.Notice> notices = new ArrayList<>();
        for (int k = 0; k < debts.size(); k++) {
            if (circulation.pallets(k) != 0) {
                Debt debt = debts.get(k);
                notices.add(new SetOff.Notice(debt.debtor(), debt.creditor(), debt.pallets(), circulation.pallets(k)));
            }
        }
        return SetOff.of(pool, notices, circulation.potentials());
    }

    /** The pool that the {@linkplain #greatest greatest set-off} leaves, with a warning that tells every result of it. */
    public static Pool cleared(Pool pool) {
        SetOff setOff = greatest(pool);
        return setOff.after()
                .withWarning("The debts that run in rings were set off first, which cancelled " + setOff.cancelled()
                        + " of the " + Phrases.count((double) pool.totalDebt(), "pallet") + " owed.");
    }

    /**
     * Solves the problem on the debts that a set-off leaves, and then {@linkplain Result#withoutSetOff as it stands}, to
     * show what that saved. A time limit holds for each solve, and an interrupt ends both.
     *
     * @throws IllegalArgumentException if the set-off is for another pool than the problem's
     */
    public static Result solve(Problem problem, SetOff setOff, Backend backend, SolveOptions options) {
        if (!setOff.before().equals(problem.pool())) {
            throw new IllegalArgumentException("the set-off was made for another pool than the problem's");
        }
        Result result = backend.solve(problem.withPool(setOff.after()), options);
        if (setOff.cancelled() == 0) {
            return result.after(setOff, result);
        }
        boolean interrupted = Thread.currentThread().isInterrupted()
                || result.limit().filter(Limit.INTERRUPT::equals).isPresent();
        return result.after(setOff, interrupted ? null : backend.solve(problem, options));
    }
}
