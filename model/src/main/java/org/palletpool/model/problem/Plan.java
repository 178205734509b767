package org.palletpool.model.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.ListView;
import org.palletpool.model.internal.graph.LoadList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.Basis;
import org.palletpool.model.internal.rules.ProofCase;
import org.palletpool.model.pool.Pool;

/**
 * Shipments for a pool, the need that they leave unmet, and optionally the prices that prove how good they are. A plan
 * is immutable, and need not be feasible: that is for the verifier to say. Clients are given by id, or by their number
 * in the pool.
 */
public final class Plan {
    private final Pool pool;
    private final Pairs lanes;
    private final double[] loads;
    private final double[] unmet;

    /** By pair of the pool's conversions. */
    private final double[] converted;

    private final Map<String, Double> values;
    private final double @Nullable [] prices;
    private final Map<String, Double> multipliers;

    /** For each client, the multipliers of what it may send and receive. Empty if they are all 0. */
    private final double[] limitPrices;

    private final boolean buysUnmet;

    private @Nullable Basis basis;
    private List<ProofCase> cases = List.of();
    private volatile @Nullable Waves waves;

    private Plan(Builder builder, Pairs lanes, double[] loads) {
        this.pool = builder.pool;
        this.lanes = lanes;
        this.loads = loads;
        this.unmet = builder.unmet.clone();
        this.converted = builder.converted.clone();
        this.values = Map.copyOf(builder.values);
        this.prices = null;
        this.multipliers = Map.of();
        this.limitPrices = new double[0];
        this.buysUnmet = builder.buysUnmet;
    }

    private Plan(
            Plan plan,
            double @Nullable [] prices,
            Map<String, Double> multipliers,
            double[] limitPrices,
            boolean buysUnmet) {
        this.limitPrices = limitPrices;
        this.buysUnmet = buysUnmet;
        this.pool = plan.pool;
        this.lanes = plan.lanes;
        this.loads = plan.loads;
        this.unmet = plan.unmet;
        this.converted = plan.converted;
        this.values = plan.values;
        this.basis = plan.basis;
        this.cases = plan.cases;
        this.prices = prices;
        this.multipliers = Map.copyOf(multipliers);
    }

    public static Builder builder(Pool pool) {
        return new Builder(pool);
    }

    /** A builder that starts from this plan, without its prices. */
    public Builder toBuilder() {
        return toBuilder(pool);
    }

    /** This plan, without its prices, for a pool of the same clients. */
    @Internal
    public Plan forPool(Pool other) {
        return toBuilder(other).build();
    }

    private Builder toBuilder(Pool pool) {
        Builder builder = new Builder(pool);
        for (int k = 0; k < loads.length; k++) {
            builder.ship(lanes.first(k), lanes.second(k), loads[k]);
        }
        System.arraycopy(unmet, 0, builder.unmet, 0, unmet.length);
        System.arraycopy(converted, 0, builder.converted, 0, converted.length);
        builder.buysUnmet = buysUnmet;
        return builder.setAsIn(this);
    }

    public Pool pool() {
        return pool;
    }

    /** One shipment per used lane, in the pool's order of sender and receiver. */
    public List<Shipment> shipments() {
        return new ListView<>(
                loads.length,
                k -> new Shipment(
                        pool.client(lanes.first(k)).id(),
                        pool.client(lanes.second(k)).id(),
                        loads[k]));
    }

    /** What is turned into another type, and where. */
    public List<Converted> conversions() {
        return TypedPlans.conversions(this);
    }

    /** The pallets that go between the pair of accounts with this number among the pool's conversions. */
    @Internal
    public double converted(int pair) {
        return converted[pair];
    }

    /**
     * The shipments, unmet need and prices of one type, by the ids of the clients themselves. It lacks the conversions, so
     * it need not be feasible by itself.
     *
     * @throws IllegalArgumentException if the pool has no such type
     */
    public Plan only(String type) {
        return TypedPlans.only(this, type);
    }

    /** The shipments and unmet need of all types together, as trucks carry them. Without types, it is this plan. */
    public Plan merged() {
        return pool.hasTypes() ? TypedPlans.ofClients(this, pool.types().merged(), type -> true) : this;
    }

    /** The pallets on a lane. */
    public double shipped(int from, int to) {
        int k = lanes.find(from, to);
        return k < 0 ? 0 : loads[k];
    }

    /** The pallets by which a client goes short. */
    public double unmet(int client) {
        return unmet[client];
    }

    /** The value of a rule's own variable, or 0 if the plan has none by this name. A verdict refuses a misspelt one. */
    public double value(String variable) {
        return values.getOrDefault(variable, 0.0);
    }

    /** How much the optimum rises per unit that the bound of a rule's row rises, or 0 if the plan does not say. A verdict tells these apart. */
    public double multiplier(String row) {
        return multipliers.getOrDefault(row, 0.0);
    }

    /** By name, in the order of the alphabet. */
    @Internal
    public Map<String, Double> multipliers() {
        return new TreeMap<>(multipliers);
    }

    /** Those of the rules' own variables, in the order of the alphabet. */
    @Internal
    public Map<String, Double> values() {
        return new TreeMap<>(values);
    }

    public boolean hasPrices() {
        return prices != null;
    }

    /**
     * The multiplier of a client's balance row. The verifier's verdict says what one more pallet there is worth.
     *
     * @throws IllegalStateException if the plan has no prices
     */
    public double price(int client) {
        if (prices == null) {
            throw new IllegalStateException("the plan has no prices");
        }
        return prices[client];
    }

    /** This plan with a price for each client, in the pool's order. */
    public Plan withPrices(double[] prices) {
        return withPrices(prices, Map.of());
    }

    /** This plan with prices, and with multipliers for the rows of added rules, by name. */
    public Plan withPrices(double[] prices, Map<String, Double> multipliers) {
        multipliers.values().forEach(multiplier -> requireFinite("multiplier", multiplier));
        if (prices.length != pool.size()) {
            throw new IllegalArgumentException(prices.length + " prices for " + pool.size() + " clients");
        }
        for (double price : prices) {
            requireFinite("price", price);
        }
        return new Plan(this, prices.clone(), multipliers, new double[0], buysUnmet);
    }

    /** This plan with a multiplier for each client's limit on what it sends, and on what it receives. Give it prices first. */
    public Plan withLimitPrices(double[] ofSending, double[] ofReceiving) {
        if (ofSending.length != pool.size() || ofReceiving.length != pool.size()) {
            throw new IllegalArgumentException(
                    "the limits' prices are not one for each of " + pool.size() + " clients");
        }
        double[] both = new double[2 * pool.size()];
        Arrays.setAll(both, k -> requireFinite("price", k % 2 == 0 ? ofSending[k / 2] : ofReceiving[k / 2]));
        return new Plan(this, prices, multipliers, both, buysUnmet);
    }

    /** The multiplier of the limit on what a client sends, or 0 if the plan does not say. */
    public double priceOfSending(int client) {
        return limitPrices.length == 0 ? 0 : limitPrices[2 * client];
    }

    /** The multiplier of the limit on what a client receives, or 0 if the plan does not say. */
    public double priceOfReceiving(int client) {
        return limitPrices.length == 0 ? 0 : limitPrices[2 * client + 1];
    }

    /** Whether its unmet need is bought, so that it is not carried on. A verified plan knows that from its problem. */
    public boolean buysUnmet() {
        return buysUnmet;
    }

    /** This plan, with its unmet need bought or not. */
    @Internal
    public Plan buyingUnmet(boolean buys) {
        return buys == buysUnmet ? this : new Plan(this, prices, multipliers, limitPrices, buys);
    }

    /** This plan with the basis from which it came. That speeds up a solve which starts from the plan. */
    @Internal
    public Plan withBasis(Basis last) {
        Plan copy = new Plan(this, prices, multipliers, limitPrices, buysUnmet);
        copy.basis = last;
        return copy;
    }

    /** This plan with a proof by branching, for rules in whole numbers. */
    @Internal
    public Plan withCases(List<ProofCase> proof) {
        Plan copy = new Plan(this, prices, multipliers, limitPrices, buysUnmet);
        copy.cases = List.copyOf(proof);
        return copy;
    }

    @Internal
    public List<ProofCase> cases() {
        return cases;
    }

    @Internal
    public Optional<Basis> basis() {
        return Optional.ofNullable(basis);
    }

    /** The pallets that leave each client. */
    public double[] sent() {
        return totalsBy(lanes::first);
    }

    /** The pallets that reach each client. */
    public double[] received() {
        return totalsBy(lanes::second);
    }

    private double[] totalsBy(IntUnaryOperator clientOfLane) {
        double[] totals = new double[pool.size()];
        for (int k = 0; k < loads.length; k++) {
            totals[clientOfLane.applyAsInt(k)] += loads[k];
        }
        return totals;
    }

    /** This plan with the prices and multipliers of another. */
    public Plan withPricesOf(Plan other) {
        if (other.prices != null && other.prices.length != pool.size()) {
            throw new IllegalArgumentException(other.prices.length + " prices for " + pool.size() + " clients");
        }
        return other.prices == null
                ? this
                : new Plan(this, other.prices, other.multipliers, other.limitPrices, buysUnmet);
    }

    /** What each client holds beyond its need afterwards, {@code r_i + inflow_i - outflow_i + unmet_i}, with what it converts. */
    public double[] closingStock() {
        double[] stock = unmet.clone();
        double[] lost = new double[stock.length];
        for (int i = 0; i < stock.length; i++) {
            add((double) pool.client(i).balance(), i, stock, lost);
        }
        for (int k = 0; k < loads.length; k++) {
            add(-loads[k], lanes.first(k), stock, lost);
            add(loads[k], lanes.second(k), stock, lost);
        }
        Pairs conversions = pool.types().arcs().pairs();
        for (int k = 0; k < converted.length; k++) {
            add(-converted[k], conversions.first(k), stock, lost);
            add(converted[k], conversions.second(k), stock, lost);
        }
        for (int i = 0; i < stock.length; i++) {
            stock[i] += Double.isFinite(stock[i]) ? lost[i] : 0;
        }
        return stock;
    }

    /** Keeps what rounding loses (Knuth's two-sum), so that huge loads in and out cannot swallow a small need. */
    private static void add(double pallets, int client, double[] stock, double[] lost) {
        double sum = stock[client] + pallets;
        double added = sum - stock[client];
        lost[client] += (stock[client] - (sum - added)) + (pallets - added);
        stock[client] = sum;
    }

    public double palletsMoved() {
        return Arrays.stream(loads).sum();
    }

    /** The pallets owed in the whole pool once the plan is carried out, each pair's account netted. */
    public double debtAfter() {
        double owed = (double) pool.totalDebt();
        for (int k = 0; k < loads.length; k++) {
            int from = lanes.first(k);
            int to = lanes.second(k);
            double back = shipped(to, from);
            if (back == 0 || from < to) {
                double before = (double) pool.owed(from, to);
                owed += Math.abs(before - loads[k] + back) - Math.abs(before);
            }
        }
        return owed;
    }

    /** The order in which the shipments run. It is worked out on first use. */
    public Waves waves() {
        Waves known = waves;
        if (known == null) {
            known = new Waves(this);
            waves = known;
        }
        return known;
    }

    /** The used lanes, in the order of {@link #shipments}. */
    @Internal
    public Pairs lanes() {
        return lanes;
    }

    /** The pallets on the lane with this number in {@link #lanes}. */
    @Internal
    public double load(int lane) {
        return loads[lane];
    }

    private static double requireFinite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " " + value + " is not a finite number");
        }
        return value;
    }

    /** Collects a plan. Amounts that are given twice add up. Bad input throws {@link IllegalArgumentException}. */
    public static final class Builder {
        private final Pool pool;
        private final double[] unmet;
        private final double[] converted;
        private final Map<String, Double> values = new HashMap<>();
        private final LoadList loads = new LoadList();
        private boolean buysUnmet;

        private Builder(Pool pool) {
            this.pool = pool;
            this.unmet = new double[pool.size()];
            this.converted = new double[pool.types().arcs().pairs().size()];
        }

        public Builder ship(String from, String to, double pallets) {
            return ship(pool.indexOf(from), pool.indexOf(to), pallets);
        }

        /** Ships pallets of one type between two clients of a pool with types. */
        public Builder ship(String from, String to, String type, double pallets) {
            return ship(pool.types().account(from, type), pool.types().account(to, type), pallets);
        }

        /** Turns a client's pallets into another type, by one of the pool's conversions. */
        public Builder convert(String client, String fromType, String toType, double pallets) {
            int pair = pool.types()
                    .arcs()
                    .find(pool.types().account(client, fromType), pool.types().account(client, toType));
            if (pair < 0) {
                throw new IllegalArgumentException(
                        "'" + client + "' has no conversion from '" + fromType + "' to '" + toType + "'");
            }
            return convert(pair, pallets);
        }

        /** The same by the number of the pair of accounts. */
        @Internal
        public Builder convert(int pair, double pallets) {
            converted[pair] += requireFinite("pallets", pallets);
            return this;
        }

        public Builder ship(int from, int to, double pallets) {
            if (Math.min(from, to) < 0 || Math.max(from, to) >= pool.size()) {
                throw new IllegalArgumentException("the pool has no lane from client " + from + " to client " + to);
            }
            loads.add(from, to, requireFinite("pallets", pallets));
            return this;
        }

        public Builder leaveUnmet(String client, double pallets) {
            return leaveUnmet(pool.indexOf(client), pallets);
        }

        public Builder leaveUnmet(int client, double pallets) {
            unmet[client] += requireFinite("unmet need", pallets);
            return this;
        }

        /** Gives the rules' own variables the values that they have in a plan. */
        @Internal
        public Builder setAsIn(Plan plan) {
            values.putAll(plan.values);
            return this;
        }

        /** Gives a rule's own variable its value. */
        public Builder set(String variable, double value) {
            values.put(variable, requireFinite(variable, value));
            return this;
        }

        /** The plan, without prices. */
        public Plan build() {
            LoadList.Sums sums = loads.summed(pool.size());
            return new Plan(this, sums.pairs(), sums.loads());
        }
    }
}
