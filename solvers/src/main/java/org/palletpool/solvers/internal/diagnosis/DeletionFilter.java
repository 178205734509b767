package org.palletpool.solvers.internal.diagnosis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Chinneck and Dravnieks' deletion filter, which shrinks a conflict until each member is needed. It drops runs of
 * members, which grow while that works and halve when it does not, so that a few among many take few tests.
 */
final class DeletionFilter<T> {
    /** Tests some members. */
    interface Test<T> {
        /** Those of them that are still known to conflict, or none if they can be met. Empty if it cannot tell. */
        Optional<Set<T>> conflictAmong(Set<T> members);
    }

    private final Set<T> needed = new LinkedHashSet<>();
    private final List<T> untried;

    /** Members that come first are the first to be dropped. */
    DeletionFilter(Collection<T> conflict) {
        untried = new ArrayList<>(conflict);
    }

    /** Returns whether the conflict is then irreducible. */
    boolean shrink(Test<T> test) {
        for (int run = Math.max(1, untried.size() / 2); !untried.isEmpty(); run = Math.min(run, untried.size())) {
            Set<T> rest = new LinkedHashSet<>(needed);
            rest.addAll(untried.subList(run, untried.size()));
            Optional<Set<T>> conflict = rest.isEmpty() ? Optional.of(rest) : test.conflictAmong(rest);
            if (conflict.isEmpty()) {
                return false;
            }
            if (!conflict.get().isEmpty()) {
                untried.retainAll(conflict.get());
                run *= 2;
            } else if (run > 1) {
                run /= 2;
            } else {
                needed.add(untried.remove(0));
            }
        }
        return true;
    }

    Set<T> members() {
        Set<T> members = new LinkedHashSet<>(needed);
        members.addAll(untried);
        return members;
    }
}
