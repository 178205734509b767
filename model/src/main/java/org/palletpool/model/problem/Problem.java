package org.palletpool.model.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.rules.ClientBounds;
import org.palletpool.model.internal.rules.RuleChange;
import org.palletpool.model.internal.rules.RuleLines;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;

/** A pool and what is asked of it. A problem is immutable. */
public final class Problem {
    private final Choices choices;
    private final Rules rules;
    private @Nullable LaneCosts lanes;

    private volatile @Nullable TypeTotals totals;

    /** All that poses a problem. Only a copy is ever changed, before a problem is made of it. */
    private static final class Choices {
        Pool pool;
        Objective objective;
        Shortage shortage = Shortage.RATION;
        Domain domain = Domain.INTEGER;
        OptionalLong creditLimit = OptionalLong.empty();
        Optional<Trucks> trucks = Optional.empty();
        long minLot;
        Relays relays = Relays.ALL;
        OptionalDouble shortageCost = OptionalDouble.empty();
        boolean statesJointLimits = true;
        boolean statesPoolRules = true;
        final List<Rule> stated = new ArrayList<>();

        /** Null if they have to be stated anew. */
        @Nullable
        Rules rules;

        ClientBounds clientBounds = ClientBounds.NONE;

        Choices(Pool pool, Objective objective) {
            this.pool = pool;
            this.objective = objective;
        }

        Choices copy() {
            Choices copy = new Choices(pool, objective);
            copy.shortage = shortage;
            copy.domain = domain;
            copy.creditLimit = creditLimit;
            copy.trucks = trucks;
            copy.minLot = minLot;
            copy.relays = relays;
            copy.shortageCost = shortageCost;
            copy.statesJointLimits = statesJointLimits;
            copy.statesPoolRules = statesPoolRules;
            copy.stated.addAll(stated);
            copy.rules = rules;
            copy.clientBounds = clientBounds;
            return copy;
        }

        List<Rule> allRules() {
            List<Rule> all = new ArrayList<>(stated);
            if (statesPoolRules && pool.rules().isPresent()) {
                all.add(0, new TextRule(pool.rules().get()));
            }
            return all;
        }

        void clearRules(boolean keepsThoseOfThePool) {
            statesPoolRules = keepsThoseOfThePool;
            stated.clear();
            rules = null;
        }
    }

    private Problem(Choices choices) {
        this.choices = choices;
        if (choices.rules == null) {
            choices.rules = state(choices, choices.pool.hasTypes() && choices.statesJointLimits);
        }
        rules = choices.rules;
        boolean takesTypesApart = choices.shortage != Shortage.RATION && choices.shortage != Shortage.REFUSE;
        if (takesTypesApart && !choices.pool.types().conversions().isEmpty()) {
            throw new IllegalArgumentException(
                    "the shortage mode "
                            + choices.shortage.name().toLowerCase(Locale.ROOT).replace('_', '-')
                            + " treats each type by itself, so it does not go with conversions; use ration, or a shortage cost");
        }
    }

    /** The rules after rows for all limits of clients and lanes, which without types are otherwise bounds of the network. */
    @Internal
    public Rules rulesAndLimits() {
        return pool().hasTypes() ? rules : state(choices, true);
    }

    private static Rules state(Choices choices, boolean withLimits) {
        Program program = new Program();
        Terms terms = new Terms(choices.pool, program);
        if (withLimits) {
            new JointLimits(choices.relays).state(terms);
        }
        int limitRows = program.rows();
        terms.endLimits();
        for (Rule rule : choices.allRules()) {
            rule.state(terms);
        }
        return new Rules(program, choices.pool, limitRows);
    }

    private Problem with(Consumer<Choices> change) {
        Choices copy = choices.copy();
        change.accept(copy);
        return new Problem(copy);
    }

    /**
     * The problem in whole pallets, with a shortage rationed, under {@linkplain Pool#rules the pool's rules}.
     *
     * @throws IllegalArgumentException if the objective weighs by age and a debt has none, or the rules do not fit the pool
     */
    public static Problem of(Pool pool, Objective objective) {
        requireAges(pool, objective);
        return new Problem(new Choices(pool, objective));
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
        requireAges(pool, objective());
        return with(copy -> {
            copy.pool = pool;
            copy.rules = null;
        });
    }

    /** This problem with another objective, which is refused as in {@link #of}. */
    public Problem withObjective(Objective objective) {
        requireAges(pool(), objective);
        return with(copy -> copy.objective = objective);
    }

    /** This problem with a shortage mode, and without a shortage cost. */
    public Problem withShortage(Shortage shortage) {
        return with(copy -> {
            copy.shortage = shortage;
            copy.shortageCost = OptionalDouble.empty();
        });
    }

    /**
     * This problem with pallets to buy or rent, in place of a shortage mode. Any client may leave up to its own need
     * unmet at this cost for each pallet, even if the pool has pallets to spare.
     *
     * @throws IllegalArgumentException if the cost is negative, or above 10^15
     */
    public Problem withShortageCost(double perPallet) {
        OptionalDouble cost = OptionalDouble.of(Numbers.requireNonNegative("the shortage cost", perPallet));
        return with(copy -> {
            copy.shortage = Shortage.RATION;
            copy.shortageCost = cost;
        });
    }

    public Problem withRelays(Relays relays) {
        return with(copy -> {
            copy.relays = relays;
            copy.rules = pool().hasTypes() ? null : rules;
        });
    }

    /** This problem with nothing but the debts to pay for. */
    @Internal
    public Problem withFreeHaulage() {
        Problem free = withPool(pool().withFreeHaulage());
        if (rules.hasCosts()) {
            free = free.withRules(new RuleChange(rules).withoutCosts().build());
        }
        return shortageCost().isPresent() ? free.withShortageCost(0) : free;
    }

    public Problem withDomain(Domain domain) {
        return with(copy -> copy.domain = domain);
    }

    /**
     * This problem with {@code x_ij <= p_ij + max(0, pallets - p_ji)} on every lane, so that no lane pushes a debt above
     * that many pallets. It stays a network.
     *
     * @throws IllegalArgumentException if the limit is negative, or above 10^15
     */
    public Problem withCreditLimit(long pallets) {
        Numbers.requireNonNegative("the credit limit", (double) pallets);
        return with(copy -> copy.creditLimit = OptionalLong.of(pallets));
    }

    /**
     * This problem with a whole number of trucks {@code n_ij} on every lane, {@code x_ij <= capacity * n_ij}, which adds
     * {@code cost * d_ij * n_ij} to the objective.
     *
     * @throws IllegalArgumentException if the capacity is below 1, the cost is negative, or either is above 10^15
     */
    public Problem withTrucks(long capacity, double cost) {
        Trucks trucks = new Trucks(capacity, cost);
        return with(copy -> copy.trucks = Optional.of(trucks));
    }

    /**
     * This problem with every lane carrying nothing, or at least this many pallets. A lot of 0 lifts the rule.
     *
     * @throws IllegalArgumentException if the lot is negative, or above 10^15
     */
    public Problem withMinLot(long pallets) {
        Numbers.requireNonNegative("the minimum lot", (double) pallets);
        return with(copy -> copy.minLot = pallets);
    }

    /** The network that is left without trucks, lots and {@linkplain #hasRows rows}. */
    @Internal
    public Problem withoutRules() {
        return withoutRows().withoutTrucksOrLots();
    }

    @Internal
    public Problem withoutTrucksOrLots() {
        return with(copy -> {
            copy.trucks = Optional.empty();
            copy.minLot = 0;
        });
    }

    /** This problem without its {@linkplain #hasRows rows}. */
    @Internal
    public Problem withoutRows() {
        return with(copy -> {
            copy.statesJointLimits = false;
            copy.clearRules(false);
        });
    }

    /** This problem without the rules that were added to it, and without those of its pool. Trucks and lots stay. */
    public Problem withoutAddedRules() {
        return with(copy -> copy.clearRules(false));
    }

    /** This problem under its pool's rules alone. */
    public Problem withRulesOfPool() {
        return with(copy -> copy.clearRules(true));
    }

    /** This problem with one more rule, which is stated at once. */
    public Problem withRule(Rule rule) {
        return with(copy -> {
            copy.stated.add(rule);
            copy.rules = null;
        });
    }

    /**
     * This problem with more rules, which may use the variables of its earlier ones.
     *
     * @throws IllegalArgumentException if they name a client, class or variable that there is not
     */
    public Problem withRules(RuleText text) {
        return withRule(new TextRule(text));
    }

    /** This problem with a variant of its rules. It holds until the pool changes, or another rule is added. */
    @Internal
    public Problem withRules(Rules variant) {
        Problem changed = with(copy -> copy.rules = variant);
        changed.lanes = lanes();
        return changed;
    }

    /** This problem with bounds that stand in for rules. */
    @Internal
    public Problem withClientBounds(ClientBounds bounds) {
        return with(copy -> copy.clientBounds = bounds);
    }

    @Internal
    public ClientBounds clientBounds() {
        return choices.clientBounds;
    }

    /** All added rules as a text that states them again: as they were written, or row by row if any came from Java. */
    public Optional<RuleText> ruleText() {
        if (!hasAddedRules()) {
            return Optional.empty();
        }
        List<Rule> all = choices.allRules();
        String text = all.stream().allMatch(TextRule.class::isInstance)
                ? all.stream().map(rule -> ((TextRule) rule).text().toString()).collect(Collectors.joining("\n"))
                : new RuleLines(rules).all();
        return Optional.of(RuleText.parse(text));
    }

    /** Whether its pool or a program has added rules to it. Trucks and lots do not count. */
    public boolean hasAddedRules() {
        return hasRows()
                && (rules.limitRows() == 0
                        || rules.program().rows() > rules.limitRows()
                        || rules.hasCosts()
                        || rules.ownColumns().findAny().isPresent());
    }

    /** Whether it has added rules, or types with limits that count them all together. A verdict lists the rows of both. */
    public boolean hasRows() {
        return !rules.isEmpty();
    }

    /** Whether it has trucks, a minimum lot or {@linkplain #hasRows rows}. Such a problem is no longer a network. */
    public boolean hasRules() {
        return !rules.isEmpty() || hasTrucksOrLots();
    }

    public boolean hasTrucksOrLots() {
        return choices.trucks.isPresent() || choices.minLot > 0;
    }

    public Pool pool() {
        return choices.pool;
    }

    public Objective objective() {
        return choices.objective;
    }

    public Shortage shortage() {
        return choices.shortage;
    }

    public OptionalDouble shortageCost() {
        return choices.shortageCost;
    }

    public Relays relays() {
        return choices.relays;
    }

    /** Whether the pool has terms, or the problem has any of their settings: no relays, pro-rata shares, a shortage cost. */
    public boolean hasTerms() {
        return pool().hasTerms()
                || (pool().hasTypes() && pool().types().merged().hasTerms())
                || relays() == Relays.NONE
                || shortage() == Shortage.PRO_RATA
                || shortageCost().isPresent()
                || !choices.clientBounds.isEmpty();
    }

    /** Whether the client may send more than its own surplus. With types, that and the two limits below are {@linkplain #hasRows rows}. */
    public boolean relays(int client) {
        return pool().hasTypes() || pool().terms(client).relays().orElse(relays() == Relays.ALL);
    }

    /** The most pallets that the client may send. Infinite if it has no limit, and relays. */
    public double mostSent(int client) {
        double limit = orInfinity(pool().terms(client).maxSent());
        return relays(client)
                ? limit
                : Math.min(limit, (double) Math.max(0, pool().client(client).balance()));
    }

    /** The most pallets that the client may receive. Infinite if it has no limit. */
    public double mostReceived(int client) {
        return orInfinity(pool().terms(client).maxReceived());
    }

    /** What the client may owe any one partner. Infinite if there is no limit. */
    public double creditLimit(int client) {
        OptionalLong own = pool().terms(client).creditLimit();
        return orInfinity(own.isPresent() ? own : creditLimit());
    }

    static double orInfinity(OptionalLong limit) {
        return limit.isPresent() ? (double) limit.getAsLong() : Double.POSITIVE_INFINITY;
    }

    public Domain domain() {
        return choices.domain;
    }

    public OptionalLong creditLimit() {
        return choices.creditLimit;
    }

    public Optional<Trucks> trucks() {
        return choices.trucks;
    }

    /** The fewest pallets that a used lane carries, or 0 if any load will do. */
    public long minLot() {
        return choices.minLot;
    }

    /** The pallets of need that every plan leaves unmet. With a shortage cost it may leave more. */
    public long totalUnmet() {
        return shortage() == Shortage.REFUSE ? 0 : pool().types().shortage();
    }

    /** The most that a plan may leave unmet in all. */
    public long mostUnmet() {
        return shortageCost().isPresent() ? totals().allNeed : totalUnmet();
    }

    /** The most that a plan may leave unmet at this client. */
    public long mostUnmet(int client) {
        return Math.min(share(client), choices.clientBounds.unmetCap(client));
    }

    private long share(int client) {
        long all = mostUnmet();
        if (all == 0) {
            return 0;
        }
        long need = pool().client(client).need();
        int type = pool().types().typeOf(client);
        return switch (shortage()) {
            case RATION -> Math.min(need, all);
            case PRO_RATA ->
                need == 0
                        ? 0
                        : BigDecimal.valueOf(shortageOf(type))
                                .multiply(BigDecimal.valueOf(need))
                                .divide(BigDecimal.valueOf(totals().need[type]), 0, RoundingMode.CEILING)
                                .longValueExact();
            case DUMMY, REVERSE, REFUSE -> shortageOf(type);
        };
    }

    private long shortageOf(int type) {
        return Math.max(0, -totals().balance[type]);
    }

    private TypeTotals totals() {
        TypeTotals known = totals;
        if (known == null) {
            known = new TypeTotals(pool());
            totals = known;
        }
        return known;
    }

    /** By type, the sums of the needs and of the balances. */
    private static final class TypeTotals {
        final long[] need;
        final long[] balance;
        long allNeed;

        TypeTotals(Pool pool) {
            balance = pool.types().totals();
            need = new long[balance.length];
            for (int client = 0; client < pool.size(); client++) {
                need[pool.types().typeOf(client)] += pool.client(client).need();
                allNeed += pool.client(client).need();
            }
        }
    }

    /** The cost of the lane between two clients, given by their numbers in the pool. */
    public Lane lane(int from, int to) {
        return new Lane(lanes().lane(from, to));
    }

    @Internal
    public Rules rules() {
        return rules;
    }

    @Internal
    public synchronized LaneCosts lanes() {
        if (lanes == null) {
            lanes = ObjectiveCosts.of(this);
        }
        return lanes;
    }
}
