package org.palletpool.model.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.pool.Pool;

/**
 * A multilateral set-off that has been checked: it only reduces existing debts, and each client is released from as
 * many pallets as it releases others from. A set-off is immutable.
 */
public final class SetOff {
    /**
     * What a set-off does to one debt.
     *
     * @param before the pallets that were owed
     * @param cancelled those of them that are set off
     */
    public record Notice(String debtor, String creditor, long before, long cancelled) {
        /** The pallets that stay owed. */
        public long after() {
            return before - cancelled;
        }
    }

    private final Pool before;
    private final Pool after;
    private final List<Notice> notices;
    private final long @Nullable [] potentials;

    private SetOff(Pool before, Pool after, List<Notice> notices, long @Nullable [] potentials) {
        this.before = before;
        this.after = after;
        this.notices = List.copyOf(notices);
        this.potentials = potentials == null ? null : potentials.clone();
    }

    /** Refuses notices or potentials that have any {@link #violations}. */
    @Internal
    public static SetOff of(Pool pool, List<Notice> notices, long @Nullable [] potentials) {
        SetOffCheck check = new SetOffCheck(pool, notices, potentials);
        if (!check.violations().isEmpty()) {
            throw new IllegalArgumentException(
                    "the set-off does not hold: " + check.violations().get(0));
        }
        Ledger ledger = pool.ledger();
        Pairs debts = ledger.pairs();
        Ledger.Builder left = new Ledger.Builder();
        for (int k = 0; k < debts.size(); k++) {
            left.add(debts.first(k), debts.second(k), check.left(k), ledger.age(k), ledger.weight(k));
        }
        return new SetOff(pool, pool.withLedger(left.build(pool.size())), notices, potentials);
    }

    /** Why the notices are no set-off of the pool's debts, or why the potentials do not prove it the greatest. */
    @Internal
    public static List<Violation> violations(Pool pool, List<Notice> notices, long @Nullable [] potentials) {
        return new SetOffCheck(pool, notices, potentials).violations();
    }

    public Pool before() {
        return before;
    }

    /** The same pool with the debts that are left. They keep their ages and weights. */
    public Pool after() {
        return after;
    }

    /** The pallets by which the debts fall in all. */
    public long cancelled() {
        return before.totalDebt() - after.totalDebt();
    }

    /** One for each debt that falls. */
    public List<Notice> notices() {
        return notices;
    }

    /** Whether it has {@linkplain #potential potentials}, which prove that no set-off cancels more. */
    public boolean isProvedGreatest() {
        return potentials != null;
    }

    /**
     * A client's part of the proof. From debtor to creditor, the potential rises by at most 1 if any of the debt is
     * cancelled, and by at least 1 if any is left.
     *
     * @throws IllegalStateException if the set-off has no potentials
     */
    public long potential(int client) {
        if (potentials == null) {
            throw new IllegalStateException("the set-off has no potentials");
        }
        return potentials[client];
    }
}
