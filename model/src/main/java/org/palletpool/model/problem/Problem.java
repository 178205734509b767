package org.palletpool.model.problem;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Rules;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

/** A pool and what is asked of it. A problem is immutable. */
public final class Problem {
    private final Pool pool;
    private final Objective objective;
    private final Shortage shortage;
    private final Domain domain;
    private final List<Rule> stated;
    private final Rules rules;
    private @Nullable Lanes lanes;

    private Problem(Pool pool, Objective objective, Shortage shortage, Domain domain, List<Rule> stated) {
        this.pool = pool;
        this.objective = objective;
        this.shortage = shortage;
        this.domain = domain;
        this.stated = stated;
        rules = new Rules(new Program());
        Terms terms = new Terms(pool, rules.program());
        stated.forEach(rule -> rule.state(terms));
    }

    /**
     * The problem in whole pallets, with a shortage rationed.
     *
     * @throws IllegalArgumentException if the objective weighs by age and a debt has none
     */
    public static Problem of(Pool pool, Objective objective) {
        requireAges(pool, objective);
        return new Problem(pool, objective, Shortage.RATION, Domain.INTEGER, List.of());
    }

    private static void requireAges(Pool pool, Objective objective) {
        if (objective.isAgeWeighted()) {
            for (Debt debt : pool.debts()) {
                if (debt.age().isEmpty()) {
                    throw new IllegalArgumentException("the debt of '" + debt.debtor() + "' to '" + debt.creditor()
                            + "' has no age; give every debt one, or do not weigh by age");
                }
            }
        }
    }

    /** The same question about another pool. It is refused as in {@link #of}, and the rules are stated anew. */
    public Problem withPool(Pool pool) {
        requireAges(pool, objective);
        return new Problem(pool, objective, shortage, domain, stated);
    }

    /** This problem with another objective, which is refused as in {@link #of}. */
    public Problem withObjective(Objective objective) {
        requireAges(pool, objective);
        return new Problem(pool, objective, shortage, domain, stated);
    }

    public Problem withShortage(Shortage shortage) {
        return new Problem(pool, objective, shortage, domain, stated);
    }

    public Problem withDomain(Domain domain) {
        return new Problem(pool, objective, shortage, domain, stated);
    }

    /** This problem with one more rule, which is stated at once. */
    public Problem withRule(Rule rule) {
        return new Problem(
                pool,
                objective,
                shortage,
                domain,
                Stream.concat(stated.stream(), Stream.of(rule)).toList());
    }

    /** Whether rules were added. Such a problem is no longer a network. */
    public boolean hasRules() {
        return !rules.isEmpty();
    }

    public Pool pool() {
        return pool;
    }

    public Objective objective() {
        return objective;
    }

    public Shortage shortage() {
        return shortage;
    }

    public Domain domain() {
        return domain;
    }

    /** The pallets of need that every plan leaves unmet. */
    public long totalUnmet() {
        return shortage == Shortage.REFUSE ? 0 : Math.max(0, -pool.totalBalance());
    }

    /** The most that a plan may leave unmet at this client. */
    public long mostUnmet(int client) {
        return shortage == Shortage.RATION ? Math.min(pool.client(client).need(), totalUnmet()) : totalUnmet();
    }

    /** The cost of the lane between two clients, given by their numbers in the pool. */
    public Lane lane(int from, int to) {
        return lanes().lane(from, to);
    }

    @Internal
    public Rules rules() {
        return rules;
    }

    @Internal
    public synchronized Lanes lanes() {
        if (lanes == null) {
            lanes = new Lanes(pool, objective, domain);
        }
        return lanes;
    }
}
