package org.palletpool.model.pool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.ListView;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.geometry.Geometry;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.Capacities;
import org.palletpool.model.internal.storage.ClientIds;
import org.palletpool.model.internal.storage.DistanceTable;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.internal.storage.Roads;

/**
 * Clients, their debts and the distances between them. A pool is immutable. Its clients are numbered from 0 in the
 * order in which they were added. In a pool with {@link PalletTypes}, they are the accounts of each client in each type.
 */
public final class Pool {
    /** The length of a lane on which nothing can be shipped. */
    public static final double CLOSED = Double.POSITIVE_INFINITY;

    private final List<Client> clients;
    private final ClientIds indexes;
    private final Ledger ledger;
    private final Roads roads;
    private final Agreements agreements;
    private final List<String> warnings;
    private final long totalBalance;
    private final PalletTypes types;

    private Pool(Builder builder) {
        clients = List.copyOf(builder.clients);
        indexes = builder.indexes;
        agreements = Agreements.of(clients.size(), builder.terms);
        ledger = builder.debts.build(clients.size());
        Capacities capacities = builder.capacities.build(clients.size(), builder.distances);
        roads = Placement.roads(clients, builder.distances.build(clients.size()), capacities, builder.detour);
        totalBalance = sumOfBalances(clients);
        List<String> remarks = new ArrayList<>(builder.warnings);
        remarks.addAll(PoolWarnings.of(
                clients, roads, builder.debts.size() - ledger.pairs().size()));
        warnings = List.copyOf(remarks);
        types = new PalletTypes(this, null);
    }

    private Pool(Pool pool, List<Client> clients, Ledger ledger, Roads roads, List<String> warnings) {
        this(pool, clients, ledger, roads, pool.agreements, warnings);
    }

    private Pool(
            Pool pool, List<Client> clients, Ledger ledger, Roads roads, Agreements agreements, List<String> warnings) {
        this(
                clients,
                clients.size() == pool.size() ? pool.indexes : indexesOf(clients),
                ledger,
                roads,
                agreements,
                warnings);
    }

    private Pool(
            List<Client> clients,
            ClientIds indexes,
            Ledger ledger,
            Roads roads,
            Agreements agreements,
            List<String> warnings) {
        this.agreements = agreements;
        this.clients = clients;
        this.indexes = indexes;
        this.ledger = ledger;
        this.roads = roads;
        this.warnings = warnings;
        totalBalance = sumOfBalances(clients);
        types = new PalletTypes(this, agreements.layout());
    }

    static Pool ofAccounts(List<Client> accounts, Ledger debts, TypeLayout layout, List<String> warnings) {
        Pool clients = layout.clients();
        return new Pool(
                accounts,
                idsOf(accounts),
                debts,
                clients.roads.forEachType(clients.size()),
                Agreements.of(accounts.size(), Map.of()).withLayout(layout),
                warnings);
    }

    private static long sumOfBalances(List<Client> clients) {
        long sum = 0;
        for (Client client : clients) {
            sum += client.balance();
        }
        return sum;
    }

    private static ClientIds idsOf(List<Client> accounts) {
        ClientIds ids = new ClientIds();
        for (Client account : accounts) {
            if (ids.find(account.id()) != ClientIds.NONE) {
                throw new IllegalArgumentException(
                        "two clients and types both make the account '" + account.id() + "'; rename one");
            }
            ids.add(account.id());
        }
        return ids;
    }

    private static ClientIds indexesOf(List<Client> clients) {
        Builder checked = new Builder();
        clients.forEach(checked::client);
        return checked.indexes;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** This pool with another balance for each client. It shares the debts and distances, so it is quick to make. */
    public Pool withBalances(long[] balances) {
        return new Pool(this, clientsWith(balances, totalDebt()), ledger, roads, warnings);
    }

    /** The same clients and distances with other balances and debts, and none of this pool's warnings. */
    @Internal
    public Pool withAccounts(long[] balances, List<Debt> debts) {
        Ledger.Builder entries = new Ledger.Builder();
        long owed = 0;
        for (Debt debt : debts) {
            owed = counted(owed, debt.pallets());
            double age = debt.age().orElse(Double.NaN);
            entries.add(indexOf(debt.debtor()), indexOf(debt.creditor()), debt.pallets(), age, debt.weight());
        }
        return new Pool(this, clientsWith(balances, owed), entries.build(size()), roads, List.of());
    }

    /** This pool with further clients after its own, and none of its warnings. They have no debts and no listed lanes. */
    @Internal
    public Pool withClients(List<Client> further) {
        if (hasTypes()) {
            return types.withClients(further);
        }
        List<Client> all = Stream.concat(clients.stream(), further.stream()).toList();
        Roads grown = Placement.roads(
                all, roads.table().grownTo(all.size()), roads.capacities().grownTo(all.size()), detour());
        // The ledger is sized by the clients, so it is made again.
        return new Pool(this, all, ledger, grown, agreements.grownTo(all.size()), warnings)
                .withAccounts(all.stream().mapToLong(Client::balance).toArray(), debts());
    }

    /** This pool with one more warning. */
    @Internal
    public Pool withWarning(String warning) {
        return new Pool(
                this,
                clients,
                ledger,
                roads,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /** This pool with other debts, of no more pallets in all. */
    @Internal
    public Pool withLedger(Ledger debts) {
        return new Pool(this, clients, debts, roads, warnings);
    }

    /** This pool with every open lane 0 long, so that only the debts count. */
    @Internal
    public Pool withFreeHaulage() {
        Pool free = withChargesTimes(0);
        return new Pool(this, clients, ledger, roads.withoutLengths(), free.agreements, warnings);
    }

    /** This pool with its surcharges and the costs of its conversions times a factor from 0 to 1. */
    @Internal
    public Pool withChargesTimes(double factor) {
        Agreements scaled = agreements.with(
                contracts().stream()
                        .map(contract -> contract.withSurcharge(factor * contract.surcharge()))
                        .toList(),
                this);
        TypeLayout layout = agreements.layout();
        return new Pool(
                this,
                clients,
                ledger,
                roads,
                layout == null ? scaled : scaled.withLayout(layout.times(factor)),
                warnings);
    }

    Pool withLayout(TypeLayout layout) {
        return new Pool(this, clients, ledger, roads, agreements.withLayout(layout), warnings);
    }

    /**
     * This pool with these contracts in place of its own.
     *
     * @throws IllegalArgumentException if a lane has two, or cannot carry what one asks for, or is shorter than a
     *     rebate; or if the pool has types, which are added after its terms and contracts
     */
    public Pool withContracts(List<Contract> contracts) {
        requireNoTypes();
        return withAccountTerms(this::terms, contracts);
    }

    private void requireNoTypes() {
        if (hasTypes()) {
            throw new IllegalArgumentException(
                    "terms and contracts count all types together; give them to the clients' pool before its types");
        }
    }

    /** This pool with other terms and contracts, which with types each hold for one type. */
    @Internal
    public Pool withAccountTerms(IntFunction<ClientTerms> terms, List<Contract> contracts) {
        contracts.forEach(this::requirePossible);
        List<ClientTerms> all = IntStream.range(0, size()).mapToObj(terms).toList();
        List<ClientTerms> kept = all.stream().allMatch(ClientTerms.NONE::equals) ? List.of() : all;
        return new Pool(this, clients, ledger, roads, agreements.withTerms(kept).with(contracts, this), warnings);
    }

    /** Refuses a contract as {@link #withContracts} would. */
    @Internal
    public void requirePossible(Contract contract) {
        Agreements.requirePossible(contract, this);
    }

    /** This pool with other terms for each client, given by its number. A pool with types is refused, as in {@link #withContracts}. */
    public Pool withTerms(IntFunction<ClientTerms> terms) {
        requireNoTypes();
        return withAccountTerms(terms, contracts());
    }

    /** This pool with these rules in place of its own. Every problem that is made of the pool states them. */
    public Pool withRules(RuleText rules) {
        return new Pool(this, clients, ledger, roads, agreements.withRules(rules), warnings);
    }

    private List<Client> clientsWith(long[] balances, long owed) {
        if (balances.length != size()) {
            throw new IllegalArgumentException(balances.length + " balances for " + size() + " clients");
        }
        List<Client> changed = new ArrayList<>();
        long pallets = owed;
        for (int i = 0; i < balances.length; i++) {
            Client client = client(i);
            changed.add(new Client(client.id(), balances[i], client.location(), client.name(), client.className()));
            pallets = counted(pallets, balances[i]);
        }
        return List.copyOf(changed);
    }

    static long counted(long pallets, long more) {
        if (pallets + Math.abs(more) > Numbers.MOST_PALLETS) {
            throw new IllegalArgumentException(
                    "with these " + more + " pallets, balances and debts add up to more than " + Numbers.MOST_PALLETS);
        }
        return pallets + Math.abs(more);
    }

    public boolean hasTypes() {
        return agreements.layout() != null;
    }

    /** Its types, which may be none. */
    public PalletTypes types() {
        return types;
    }

    /** The number of clients. */
    public int size() {
        return clients.size();
    }

    public List<Client> clients() {
        return clients;
    }

    public Client client(int index) {
        return clients.get(index);
    }

    public boolean contains(String id) {
        return indexes.find(id) != ClientIds.NONE;
    }

    /**
     * The number of the client with this id.
     *
     * @throws IllegalArgumentException if there is none
     */
    public int indexOf(String id) {
        return indexOf(indexes, id);
    }

    private static int indexOf(ClientIds indexes, String id) {
        int index = indexes.find(id);
        if (index == ClientIds.NONE) {
            throw new IllegalArgumentException("the pool has no client '" + id + "'");
        }
        return index;
    }

    /** The sum of all balances: negative if the pool as a whole is short of pallets. */
    public long totalBalance() {
        return totalBalance;
    }

    /** The pallets owed in the whole pool. */
    public long totalDebt() {
        return IntStream.range(0, ledger.pairs().size())
                .mapToLong(ledger::pallets)
                .sum();
    }

    /** The debts after netting: all positive, at most one per pair, in the order of debtor and creditor. */
    public List<Debt> debts() {
        return new ListView<>(ledger.pairs().size(), this::debt);
    }

    private Debt debt(int k) {
        return new Debt(
                client(ledger.pairs().first(k)).id(),
                client(ledger.pairs().second(k)).id(),
                ledger.pallets(k),
                Double.isNaN(ledger.age(k)) ? OptionalDouble.empty() : OptionalDouble.of(ledger.age(k)),
                ledger.weight(k));
    }

    /** The pallets that one client owes another; negative if the debt runs the other way. */
    public long owed(int debtor, int creditor) {
        return ledger.owed(debtor, creditor);
    }

    /** The length of a lane, or {@link #CLOSED}. There is no lane from a client to itself. */
    public double distance(int from, int to) {
        return roads.distance(from, to);
    }

    /** The most pallets that a lane may carry. Infinite if it has no capacity. */
    public double capacity(int from, int to) {
        return roads.capacities().of(from, to);
    }

    /** The factor on the distances that come from coordinates. It is 1 if there are none. */
    public double detour() {
        Geometry geometry = roads.geometry();
        return geometry == null ? 1 : geometry.detour();
    }

    /** The lanes whose length comes from a table, both directions of every pair. Any may have a {@link #capacity}. With types, they are those of the clients themselves. */
    public Stream<ListedDistance> listedDistances() {
        if (hasTypes()) {
            return types.merged().listedDistances();
        }
        return IntStream.range(0, size()).boxed().flatMap(from -> {
            int[] to = roads.table().destinations(from);
            double[] distances = roads.table().distances(from);
            return IntStream.range(0, to.length)
                    .mapToObj(k ->
                            new ListedDistance(client(from).id(), client(to[k]).id(), distances[k]));
        });
    }

    public ClientTerms terms(int client) {
        return agreements.of(client);
    }

    /** At most one for each lane, in the order of sender and receiver. */
    public List<Contract> contracts() {
        return agreements.contracts();
    }

    /** The contract on a lane, if it has one. */
    public Optional<Contract> contract(int from, int to) {
        int lane = agreements.lanes().find(from, to);
        return lane < 0 ? Optional.empty() : Optional.of(contracts().get(lane));
    }

    /** The lanes of the {@link #contracts}, in their order. */
    @Internal
    public Pairs contractLanes() {
        return agreements.lanes();
    }

    /** The rules that came with the pool, as from its {@code rules.txt}. */
    public Optional<RuleText> rules() {
        return agreements.rules();
    }

    /** Whether any client has terms, or any lane a contract. */
    public boolean hasTerms() {
        return !agreements.terms().isEmpty() || !contracts().isEmpty();
    }

    /** What was merged or guessed on the way in, and what looks like a mistake. */
    public List<String> warnings() {
        return warnings;
    }

    @Internal
    public Ledger ledger() {
        return ledger;
    }

    @Internal
    public Roads roads() {
        return roads;
    }

    /**
     * Builds one pool. Add a client before its debts and distances. A method that refuses its input throws {@link
     * IllegalArgumentException} and changes nothing.
     */
    public static final class Builder {
        private final List<Client> clients = new ArrayList<>();
        private final ClientIds indexes = new ClientIds();
        private final Ledger.Builder debts = new Ledger.Builder();
        private DistanceTable.Builder distances = new DistanceTable.Builder();
        private final Capacities.Builder capacities = new Capacities.Builder();
        private final Map<Integer, ClientTerms> terms = new HashMap<>();
        private final List<String> warnings = new ArrayList<>();
        private double detour = 1;
        private long pallets;
        private boolean built;
        private @Nullable Client pattern;

        private Builder() {}

        /**
         * All clients are placed in the same way, except that a former client, whose balance is 0, needs no place. It
         * keeps its debts, and its lanes are closed even if they are listed.
         */
        public Builder client(Client client) {
            requireUnbuilt();
            if (indexes.find(client.id()) != ClientIds.NONE) {
                throw new IllegalArgumentException("client '" + client.id() + "' is listed twice");
            }
            Client placedLike = Placement.require(client, pattern);
            pallets = counted(pallets, client.balance());
            indexes.add(client.id());
            clients.add(client);
            pattern = placedLike;
            return this;
        }

        /** Gives a client its terms, in place of any earlier ones. Contracts are added to the finished pool. */
        public Builder terms(String id, ClientTerms agreed) {
            requireUnbuilt();
            terms.compute(indexOf(indexes, id), (client, earlier) -> agreed.equals(ClientTerms.NONE) ? null : agreed);
            return this;
        }

        /**
         * Repeated debts add up, and opposite ones are netted. What is left keeps the oldest age and the greatest
         * weight of the debts in its direction.
         */
        public Builder debt(Debt debt) {
            return debt(
                    indexOf(indexes, debt.debtor()),
                    indexOf(indexes, debt.creditor()),
                    debt.pallets(),
                    debt.age().orElse(Double.NaN),
                    debt.weight());
        }

        /** Takes what a {@link Debt} may hold, between clients that are given by number. An unknown age is NaN. */
        @Internal
        public Builder debt(int debtor, int creditor, long owed, double age, double weight) {
            requireUnbuilt();
            pallets = counted(pallets, owed);
            debts.add(debtor, creditor, owed, age, weight);
            return this;
        }

        /**
         * Lists the length of a lane, or {@link #CLOSED}. It holds for the way back too, unless that is listed itself.
         * A pair that is not listed falls back on the coordinates, or is closed if there are none. The distance from a
         * client to itself is ignored.
         */
        public Builder distance(String from, String to, double distance) {
            return distance(indexOf(indexes, from), indexOf(indexes, to), distance, Capacities.UNLIMITED);
        }

        /** Lists a lane that carries at most this many pallets. So does the way back, unless that is listed itself. */
        public Builder distance(String from, String to, double distance, long capacity) {
            return distance(indexOf(indexes, from), indexOf(indexes, to), distance, (double) capacity);
        }

        @Internal
        public Builder distance(int origin, int destination, double distance, double capacity) {
            requireUnbuilt();
            double length = distance == CLOSED ? CLOSED : Numbers.requireNonNegative("distance", distance);
            double pallets =
                    capacity == Capacities.UNLIMITED ? capacity : Numbers.requireNonNegative("capacity", capacity);
            if (origin == destination) {
                return this;
            }
            // Lanes among clients without any place make this a pool that the table alone places.
            pattern = pattern == null ? clients.get(origin) : pattern;
            if (pattern.location() != null
                    && (clients.get(origin).location() == null
                            || clients.get(destination).location() == null)) {
                length = CLOSED;
            }
            double earlier = distances.add(origin, destination, length, clients.size());
            if (Double.isNaN(earlier)) {
                capacities.add(origin, destination, pallets);
            } else {
                requireSame("distance", origin, destination, earlier, length);
                requireSame("capacity", origin, destination, capacities.of(origin, destination), pallets);
            }
            return this;
        }

        /** Takes over a whole table of valid distances, in place of any earlier ones. No more may follow. */
        @Internal
        public Builder distances(DistanceTable.Builder table) {
            requireUnbuilt();
            distances = table;
            for (int client = 0; pattern != null && pattern.location() != null && client < clients.size(); client++) {
                if (clients.get(client).location() == null) {
                    table.close(client, clients.size());
                }
            }
            return this;
        }

        private void requireSame(String what, int origin, int destination, double earlier, double later) {
            if (earlier != later) {
                throw new IllegalArgumentException(
                        "the " + what + " from '" + clients.get(origin).id() + "' to '"
                                + clients.get(destination).id() + "' is listed as " + Numbers.plain(earlier)
                                + " and again as " + Numbers.plain(later));
            }
        }

        /**
         * Scales the distances that come from coordinates towards those on roads, by a factor from 1 to 10. Listed
         * distances stay as they are.
         */
        public Builder detour(double factor) {
            requireUnbuilt();
            detour = Geometry.requireDetour(factor);
            return this;
        }

        /** The number of the client with this id, or -1. */
        @Internal
        public int find(String id) {
            return indexes.find(id);
        }

        /** Adds a remark that every result for this pool repeats. */
        public Builder warning(String warning) {
            requireUnbuilt();
            warnings.add(warning);
            return this;
        }

        public Pool build() {
            requireUnbuilt();
            if (clients.isEmpty()) {
                throw new IllegalArgumentException("the pool has no clients");
            }
            built = true;
            return new Pool(this);
        }

        private void requireUnbuilt() {
            if (built) {
                throw new IllegalStateException("this builder has already built its pool");
            }
        }
    }
}
