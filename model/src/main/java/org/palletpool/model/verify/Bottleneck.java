package org.palletpool.model.verify;

import static org.palletpool.model.internal.Phrases.count;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.Roads;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The proof that a problem is infeasible: a group of clients that no open lane enters, and that lacks more pallets than
 * may be left unmet.
 */
public final class Bottleneck {
    private final Problem problem;
    private final List<Client> group;
    private final long lack;

    private Bottleneck(Problem problem, List<Client> group) {
        this.problem = problem;
        this.group = List.copyOf(group);
        this.lack = -group.stream().mapToLong(Client::balance).sum();
    }

    /**
     * Looks for a proof round the clients that an attempted plan leaves short. There is one to find if the attempt
     * serves as much need as any plan can. Whatever the attempt, a proof that is found holds.
     */
    public static Optional<Bottleneck> find(Problem problem, Plan attempt) {
        Pool pool = problem.pool();
        if (-pool.totalBalance() > problem.totalUnmet()) {
            return Optional.of(new Bottleneck(problem, pool.clients()));
        }
        BitSet members = new Suppliers(problem, attempt).ofShortClients();
        Bottleneck found =
                new Bottleneck(problem, members.stream().mapToObj(pool::client).toList());
        return found.lack > problem.totalUnmet() ? Optional.of(found) : Optional.empty();
    }

    /** The group that is cut off. */
    public List<Client> clients() {
        return group;
    }

    /** How many pallets the group lacks beyond what may be left unmet. */
    public long missingPallets() {
        return lack - problem.totalUnmet();
    }

    /** Names the clients that cannot be served, and says why. */
    public String explanation() {
        List<String> needy = group.stream()
                .filter(client -> client.need() > 0)
                .map(client -> "'" + client.id() + "' (needs " + client.need() + ")")
                .toList();
        String who = "Not all of these can be served: " + Phrases.some(needy) + ". ";
        if (group.size() == problem.pool().size()) {
            return who + "The pool as a whole lacks " + count((double) lack, "pallet")
                    + ", and a shortage is refused. Another shortage mode would share it out.";
        }
        List<String> ids = group.stream().map(client -> "'" + client.id() + "'").toList();
        String allowed = problem.totalUnmet() == 0 ? "" : ", while the pool as a whole lacks " + problem.totalUnmet();
        return who + "No open lane leads from the other clients to " + Phrases.some(ids) + ", where "
                + count((double) lack, "pallet") + (lack == 1 ? " is" : " are") + " missing" + allowed + ".";
    }

    /** A search backwards through the residual network, for everyone who could pass a pallet to a short client. */
    private static final class Suppliers {
        private final Problem problem;
        private final Roads roads;
        private final Plan attempt;
        private final BitSet reached = new BitSet();
        private final int[] queue;
        private int queued;
        private boolean shortageReached;

        Suppliers(Problem problem, Plan attempt) {
            this.problem = problem;
            this.roads = problem.pool().roads();
            this.attempt = attempt;
            this.queue = new int[problem.pool().size()];
        }

        BitSet ofShortClients() {
            double[] stock = attempt.closingStock();
            for (int i = 0; i < stock.length; i++) {
                if (stock[i] < -Tolerances.row(problem.domain())) {
                    reach(i);
                }
            }
            for (int next = 0; next < queued; next++) {
                reachSenders(queue[next]);
                reachReceivers(queue[next]);
                reachOthersWhoGoShort(queue[next]);
            }
            return reached;
        }

        private void reachSenders(int client) {
            if (roads.geometry() == null) {
                for (int sender : roads.table().destinations(client)) {
                    reachIfOpen(sender, client);
                }
                return;
            }
            for (int sender = reached.nextClearBit(0);
                    sender < queue.length;
                    sender = reached.nextClearBit(sender + 1)) {
                reachIfOpen(sender, client);
            }
        }

        private void reachIfOpen(int sender, int client) {
            if (!reached.get(sender) && roads.isOpen(sender, client)) {
                reach(sender);
            }
        }

        /** They could do without what the client sends them. */
        private void reachReceivers(int client) {
            Pairs used = attempt.lanes();
            for (int k = used.start(client); k < used.start(client + 1); k++) {
                reach(used.second(k));
            }
        }

        /** They could hand their part of the shortage to the client. */
        private void reachOthersWhoGoShort(int client) {
            if (!shortageReached && attempt.unmet(client) < (double) problem.mostUnmet(client)) {
                shortageReached = true;
                for (int i = 0; i < queue.length; i++) {
                    if (attempt.unmet(i) > 0) {
                        reach(i);
                    }
                }
            }
        }

        private void reach(int client) {
            if (!reached.get(client)) {
                reached.set(client);
                queue[queued++] = client;
            }
        }
    }
}
