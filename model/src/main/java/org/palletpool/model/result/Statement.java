package org.palletpool.model.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Waves;
import org.palletpool.model.verify.SetOff;

/** One client's part in a plan: what to send and expect, and each of its accounts before and after. */
public final class Statement {
    /**
     * The account with one partner, in pallets. It is positive if the client owes, and negative if it is owed.
     *
     * @param setOff what a set-off took off {@code before}, with the same sign
     */
    public record Account(Client partner, double before, double setOff, double sent, double received) {
        public double after() {
            return before - setOff - sent + received;
        }
    }

    private static final Comparator<Waves.Part> BY_WAVE =
            Comparator.comparingInt(part -> part.wave() == Waves.NEVER ? Integer.MAX_VALUE : part.wave());

    private final Plan plan;
    private final Pool opening;
    private final int client;
    private final double closingStock;
    private final Map<Integer, Client> partners = new TreeMap<>();

    private Statement(Plan plan, Pool opening, int client, double closingStock) {
        this.plan = plan;
        this.opening = opening;
        this.client = client;
        this.closingStock = closingStock;
    }

    /** A statement for every client, in the pool's order, or none if the result has no plan. */
    public static List<Statement> allOf(Result result) {
        return result.plan()
                .map(plan -> allOf(plan, result.setOff().map(SetOff::before).orElse(plan.pool())))
                .orElse(List.of());
    }

    private static List<Statement> allOf(Plan plan, Pool opening) {
        double[] stock = plan.closingStock();
        List<Statement> all = IntStream.range(0, stock.length)
                .mapToObj(client -> new Statement(plan, opening, client, stock[client]))
                .toList();
        for (Debt debt : opening.debts()) {
            all.get(opening.indexOf(debt.debtor())).link(all.get(opening.indexOf(debt.creditor())));
        }
        for (int lane = 0; lane < plan.lanes().size(); lane++) {
            all.get(plan.lanes().first(lane)).link(all.get(plan.lanes().second(lane)));
        }
        return all;
    }

    private void link(Statement other) {
        partners.put(other.client, other.client());
        other.partners.put(client, client());
    }

    public Client client() {
        return opening.client(client);
    }

    /** By wave, with those that never move last. */
    public List<Waves.Part> toSend() {
        return byWave(partners.values().stream().map(to -> plan.waves().parts(client().id(), to.id())));
    }

    /** By wave, with those that never move last. */
    public List<Waves.Part> toExpect() {
        return byWave(partners.values().stream().map(from -> plan.waves().parts(from.id(), client().id())));
    }

    private static List<Waves.Part> byWave(Stream<List<Waves.Part>> shipments) {
        return shipments.flatMap(List::stream).sorted(BY_WAVE).toList();
    }

    /** One for each partner with a debt or a shipment, in the pool's order. They count every shipment in full. */
    public List<Account> accounts() {
        List<Account> accounts = new ArrayList<>();
        partners.forEach((number, partner) -> {
            long before = opening.owed(client, number);
            accounts.add(new Account(
                    partner,
                    (double) before,
                    (double) (before - plan.pool().owed(client, number)),
                    plan.shipped(client, number),
                    plan.shipped(number, client)));
        });
        return List.copyOf(accounts);
    }

    /** The pallets by which the client goes short. */
    public double unmet() {
        return plan.unmet(client);
    }

    /** What the client holds beyond its need afterwards. */
    public double closingStock() {
        return closingStock;
    }
}
