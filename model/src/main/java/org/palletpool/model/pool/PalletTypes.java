package org.palletpool.model.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.graph.ExcessFlow;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.internal.storage.Ledger;

/**
 * The types of a pool: its kinds of load carrier, or its grades of quality.
 *
 * <p>A pool with types has an <em>account</em> for each client and type, with an id such as {@code Essen/EPAL A}. Those are
 * what the pool, its plans and its verdicts call clients: each has its own balance, debts and price, and lanes run between
 * the accounts of one type. This class leads from accounts to the clients themselves, and back. In a pool without types,
 * each client is its own account.
 *
 * <pre>{@code
 * Pool graded = PalletTypes.builder(clients, List.of("good", "broken"))
 *         .balance("Essen", "broken", 20)
 *         .balance("Hamm", "good", -15)
 *         .conversion(Conversion.of("broken", "good", 30).at("Essen"))
 *         .build();
 * }</pre>
 */
public final class PalletTypes {

    private final Pool pool;
    private final @Nullable TypeLayout layout;
    private final int clients;
    private volatile @Nullable Pool merged;
    private volatile long shortage = -1;

    PalletTypes(Pool pool, @Nullable TypeLayout layout) {
        this.pool = pool;
        this.layout = layout;
        clients = layout == null ? pool.size() : layout.clients().size();
    }

    /**
     * Starts a pool with these types on another's clients, distances, terms, contracts and rules. That pool's own balances
     * are not used, and it may have no debts.
     *
     * @throws IllegalArgumentException if there is no type or over 100, two have one name, or the pool has types or debts
     */
    public static Builder builder(Pool clients, List<String> names) {
        if (names.isEmpty()
                || names.size() > Numbers.MOST_TYPES
                || Set.copyOf(names).size() < names.size()
                || names.stream().anyMatch(String::isBlank)) {
            throw new IllegalArgumentException(
                    "a pool takes 1 to " + Numbers.MOST_TYPES + " types, each with a name of its own, but these are "
                            + names.size() + ": " + Phrases.some(names));
        }
        if (clients.hasTypes() || !clients.debts().isEmpty()) {
            throw new IllegalArgumentException(
                    "the clients' pool has types or debts of its own; give each debt with its type");
        }
        return new Builder(clients, List.copyOf(names));
    }

    /** The id of a client's account in a type. */
    @Internal
    public static String accountId(String client, String type) {
        return TypeLayout.accountId(client, type);
    }

    /** None for a pool without types. */
    public List<String> names() {
        return layout == null ? List.of() : layout.names();
    }

    public List<Conversion> conversions() {
        return layout == null ? List.of() : layout.conversions();
    }

    /** The pool with these conversions in place of its own. */
    public Pool withConversions(List<Conversion> others) {
        return pool.withLayout(TypeLayout.of(typed().clients(), names(), others));
    }

    private TypeLayout typed() {
        if (layout == null) {
            throw new IllegalArgumentException("the pool has no types");
        }
        return layout;
    }

    /**
     * The number in the pool of a client's account in a type.
     *
     * @throws IllegalArgumentException if there is no such client or type
     */
    public int account(String client, String type) {
        return account(typed().clients().indexOf(client), TypeLayout.number(names(), type));
    }

    /** The same by the client's number in {@link #merged}, and the type's among the {@link #names}. */
    public int account(int client, int type) {
        return type * clients + client;
    }

    /** The number in {@link #merged} of the client who holds an account. */
    public int clientOf(int account) {
        return layout == null ? account : account % clients;
    }

    /** The number of an account's type among the {@link #names}, or 0 without types. */
    public int typeOf(int account) {
        return layout == null ? 0 : account / clients;
    }

    /** The number of accounts that each client has, which is 1 without types. */
    public int layers() {
        return Math.max(1, names().size());
    }

    /**
     * The clients themselves, with their terms, contracts and distances, and their balances added up over all types. With
     * types it has no debts, since those of two types cannot be netted. Without, it is the pool.
     */
    public Pool merged() {
        Pool known = layout == null ? pool : merged;
        if (known == null) {
            long[] sums = new long[clients];
            for (int account = 0; account < pool.size(); account++) {
                sums[clientOf(account)] += pool.client(account).balance();
            }
            known = typed().clients().withBalances(sums);
            merged = known;
        }
        return known;
    }

    /** The clients with their balances and debts in one type, as a pool without types. */
    public Pool only(String type) {
        int first = account(0, TypeLayout.number(names(), type));
        Ledger all = pool.ledger();
        Ledger.Builder debts = new Ledger.Builder();
        for (int k = all.pairs().start(first); k < all.pairs().start(first + clients); k++) {
            debts.add(
                    all.pairs().first(k) - first,
                    all.pairs().second(k) - first,
                    all.pallets(k),
                    all.age(k),
                    all.weight(k));
        }
        long[] balances = IntStream.range(first, first + clients)
                .mapToLong(account -> pool.client(account).balance())
                .toArray();
        return typed().clients().withBalances(balances).withLedger(debts.build(clients));
    }

    /** The least need that would stay unmet if every lane were open, with all conversions. */
    public long shortage() {
        if (shortage < 0) {
            shortage =
                    layout == null ? Math.max(0, -pool.totalBalance()) : ExcessFlow.deficitLeft(totals(), capacities());
        }
        return shortage;
    }

    /** Whether one more pallet of a type would lessen that. */
    @Internal
    public boolean isScarce(int type) {
        long[] more = totals();
        more[type]++;
        return ExcessFlow.deficitLeft(more, capacities()) < shortage();
    }

    /** What all clients together can convert in one period, from each type to each. */
    @Internal
    public double[][] capacities() {
        double[][] room = new double[layers()][layers()];
        arcs().steps().forEach(step -> room[typeOf(step.from())][typeOf(step.to())] += step.capacity());
        return room;
    }

    /** The sum of the balances in each type. */
    @Internal
    public long[] totals() {
        long[] totals = new long[layers()];
        for (int account = 0; account < pool.size(); account++) {
            totals[typeOf(account)] += pool.client(account).balance();
        }
        return totals;
    }

    @Internal
    public ConversionArcs arcs() {
        return layout == null ? ConversionArcs.NONE : layout.arcs();
    }

    /** The pool with further clients, whose accounts are empty. The numbers of the other accounts change. */
    Pool withClients(List<Client> further) {
        Builder grown = new Builder(
                typed().clients().withClients(further).withRules(pool.rules().orElse(RuleText.NONE)), names());
        IntUnaryOperator moved = account -> account + typeOf(account) * further.size();
        for (int account = 0; account < pool.size(); account++) {
            grown.balance(moved.applyAsInt(account), pool.client(account).balance());
        }
        Ledger debts = pool.ledger();
        for (int k = 0; k < debts.pairs().size(); k++) {
            grown.debt(
                    moved.applyAsInt(debts.pairs().first(k)),
                    moved.applyAsInt(debts.pairs().second(k)),
                    debts.pallets(k),
                    debts.age(k),
                    debts.weight(k));
        }
        conversions().forEach(grown::conversion);
        return grown.build();
    }

    /** Builds one pool with types. A method that refuses its input throws {@link IllegalArgumentException}. */
    public static final class Builder {
        private final Pool clients;
        private final List<String> names;
        private final long[] balances;
        private final Ledger.Builder debts = new Ledger.Builder();
        private final List<Conversion> conversions = new ArrayList<>();
        private long pallets;

        private Builder(Pool clients, List<String> names) {
            this.clients = clients;
            this.names = names;
            balances = new long[Math.multiplyExact(clients.size(), names.size())];
        }

        private int account(String client, String type) {
            return TypeLayout.number(names, type) * clients.size() + clients.indexOf(client);
        }

        /** Pallets to spare if positive, and needed if negative. Those that are given twice add up, and one that is not given is 0. */
        public Builder balance(String client, String type, long balance) {
            return balance(account(client, type), balance);
        }

        /** The same by the account's number, which is the type's times the number of clients, plus the client's. */
        @Internal
        public Builder balance(int account, long balance) {
            int client = account % clients.size();
            if (balance != 0 && clients.roads().placeless().get(client)) {
                throw new IllegalArgumentException(
                        "client '" + clients.client(client).id() + "' has no place, so its balances must be 0");
            }
            Numbers.requireBetween(
                    "balance", (double) balances[account] + (double) balance, (double) -Numbers.LARGEST, (double)
                            Numbers.LARGEST);
            pallets = Pool.counted(pallets, balance);
            balances[account] += balance;
            return this;
        }

        /** A debt between two clients, which is repaid only in its type. Within a type, debts add up and are netted as in any pool. */
        public Builder debt(String type, Debt debt) {
            return debt(
                    account(debt.debtor(), type),
                    account(debt.creditor(), type),
                    debt.pallets(),
                    debt.age().orElse(Double.NaN),
                    debt.weight());
        }

        /** The same between two accounts of one type. An unknown age is NaN. */
        @Internal
        public Builder debt(int debtor, int creditor, long owed, double age, double weight) {
            pallets = Pool.counted(pallets, owed);
            debts.add(debtor, creditor, owed, age, weight);
            return this;
        }

        /** If a client has several between the same two types, the cheapest is used first. */
        public Builder conversion(Conversion conversion) {
            String anyone = conversion.client().orElse(clients.client(0).id());
            account(anyone, conversion.fromType());
            account(anyone, conversion.toType());
            conversions.add(conversion);
            return this;
        }

        public Pool build() {
            List<Client> accounts = new ArrayList<>(balances.length);
            List<Contract> surcharges = new ArrayList<>();
            for (String type : names) {
                for (Client client : clients.clients()) {
                    accounts.add(new Client(
                            TypeLayout.accountId(client.id(), type),
                            balances[accounts.size()],
                            client.location(),
                            client.name(),
                            client.className()));
                }
                clients.contracts().stream()
                        .filter(contract -> contract.surcharge() != 0)
                        .map(contract -> Contract.on(
                                        TypeLayout.accountId(contract.from(), type),
                                        TypeLayout.accountId(contract.to(), type))
                                .withSurcharge(contract.surcharge()))
                        .forEach(surcharges::add);
            }
            TypeLayout layout = TypeLayout.of(clients.withRules(RuleText.NONE), names, conversions);
            return Pool.ofAccounts(List.copyOf(accounts), debts.build(balances.length), layout, clients.warnings())
                    .withAccountTerms(
                            account -> clients.terms(account % clients.size()).ofOneType(), surcharges)
                    .withRules(clients.rules().orElse(RuleText.NONE));
        }
    }
}
