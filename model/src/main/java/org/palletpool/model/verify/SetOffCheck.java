package org.palletpool.model.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff.Notice;

/**
 * The check of a set-off, in whole numbers, with no tolerance.
 *
 * <p>Let {@code rise} be the creditor's potential less the debtor's. Rises add up to 0 round any ring, so any set-off
 * cancels {@code sum cancelled * (1 - rise)} pallets. That sum is greatest if each debt with a rise below 1 is cancelled
 * in full, and none with a rise above 1 is touched.
 */
final class SetOffCheck {
    private final Pool pool;
    private final Ledger ledger;
    private final Pairs debts;
    private final long[] cancelled;
    private final BitSet noticed = new BitSet();
    private final List<Violation> violations = new ArrayList<>();

    SetOffCheck(Pool pool, List<Notice> notices, long @Nullable [] potentials) {
        this.pool = pool;
        ledger = pool.ledger();
        debts = ledger.pairs();
        cancelled = new long[debts.size()];
        notices.forEach(this::enter);
        // Each step would only echo a fault in the one before.
        if (violations.isEmpty()) {
            checkPositions();
        }
        if (violations.isEmpty() && potentials != null) {
            checkSlackness(potentials);
        }
    }

    List<Violation> violations() {
        return violations;
    }

    long left(int debt) {
        return ledger.pallets(debt) - cancelled[debt];
    }

    private void enter(Notice notice) {
        int debtor = pool.indexOf(notice.debtor());
        int creditor = pool.indexOf(notice.creditor());
        int debt = debts.find(debtor, creditor);
        long owed = debt < 0 ? 0 : ledger.pallets(debt);
        if (notice.before() != owed) {
            String message = "the debt is " + pallets(owed) + ", not " + notice.before();
            report("notice", debtor, creditor, Math.abs(notice.before() - owed), message);
        } else if (notice.cancelled() < 0 || notice.after() < 0) {
            String message = "cancels " + notice.cancelled() + " of a debt of " + pallets(owed);
            report("notice", debtor, creditor, -Math.min(notice.cancelled(), notice.after()), message);
        } else if (notice.cancelled() > 0 && noticed.get(debt)) {
            report("notice", debtor, creditor, notice.cancelled(), "the debt has two notices");
        } else if (notice.cancelled() > 0) {
            noticed.set(debt);
            cancelled[debt] = notice.cancelled();
        }
    }

    private void checkPositions() {
        long[] gain = new long[pool.size()];
        for (int k = 0; k < debts.size(); k++) {
            gain[debts.first(k)] += cancelled[k];
            gain[debts.second(k)] -= cancelled[k];
        }
        for (int i = 0; i < gain.length; i++) {
            if (gain[i] != 0) {
                long change = Math.abs(gain[i]);
                violations.add(new Violation(
                        "position[" + pool.client(i).id() + "]",
                        (double) change,
                        (gain[i] > 0 ? "gains " : "loses ") + pallets(change) + " by the set-off"));
            }
        }
    }

    private void checkSlackness(long[] potentials) {
        for (int k = 0; k < debts.size(); k++) {
            long rise = Math.subtractExact(potentials[debts.second(k)], potentials[debts.first(k)]);
            long misplaced = rise < 1 ? left(k) : cancelled[k];
            if (rise != 1 && misplaced > 0) {
                String message = "the potential rises by " + rise + " on a debt with " + pallets(misplaced)
                        + (rise < 1 ? " left" : " cancelled") + ", so the set-off is not proved the greatest";
                report("potential", debts.first(k), debts.second(k), misplaced, message);
            }
        }
    }

    private void report(String rule, int debtor, int creditor, long amount, String message) {
        String row = rule + "[" + pool.client(debtor).id() + ","
                + pool.client(creditor).id() + "]";
        violations.add(new Violation(row, (double) amount, message));
    }

    private static String pallets(long count) {
        return Phrases.count((double) count, "pallet");
    }
}
