package org.palletpool.model.verify;

import static org.palletpool.model.internal.Phrases.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.CutSearch;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The proof that a problem is infeasible: a group of clients that lacks more pallets than the lanes into it can bring,
 * and than may be left unmet.
 */
public final class Bottleneck {
    private final Problem problem;
    private final List<Client> group;
    private final long lack;
    private final long mostInflow;

    private Bottleneck(Problem problem, List<Client> group, long mostInflow) {
        this.mostInflow = mostInflow;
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
            return Optional.of(new Bottleneck(problem, pool.clients(), 0));
        }
        PoolNetwork network = PoolNetwork.of(problem);
        BitSet nodes = CutSearch.behindCut(network.flow(attempt), Tolerances.row(problem.domain()));
        BitSet members = new BitSet();
        IntStream.range(0, pool.size())
                .filter(client -> nodes.get(network.clients().home(client)))
                .forEach(members::set);
        List<Client> group = members.stream().mapToObj(pool::client).toList();
        Bottleneck found = new Bottleneck(problem, group, (long) mostInflow(problem.lanes(), members));
        return found.lack - problem.totalUnmet() > found.mostInflow ? Optional.of(found) : Optional.empty();
    }

    /** The most pallets that all others could send the members. It owes nothing to the search, which may be wrong. */
    private static double mostInflow(LaneCosts lanes, BitSet members) {
        double[] inflow = {0};
        Consumer<ArcCost> add = lane -> inflow[0] += lane.isOpen() ? lane.limit() : 0;
        Pairs debts = lanes.debtLanes();
        for (int k = 0; k < debts.size(); k++) {
            if (!members.get(debts.first(k)) && members.get(debts.second(k))) {
                add.accept(lanes.debtLane(k));
            }
        }
        members.stream()
                .forEach(member -> lanes.forEachPlainSender(
                        member, members, sender -> add.accept(lanes.plainLane(sender, member))));
        return inflow[0];
    }

    /** The group that is cut off. */
    public List<Client> clients() {
        return group;
    }

    /** How many pallets the group lacks beyond what can reach it, and what may be left unmet. */
    public long missingPallets() {
        return lack - mostInflow - problem.totalUnmet();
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
        return who + obstacle() + " from the other clients to " + Phrases.some(ids) + ", where "
                + count((double) lack, "pallet") + (lack == 1 ? " is" : " are") + " missing" + allowed + ".";
    }

    private String obstacle() {
        List<String> limits = new ArrayList<>();
        problem.creditLimit().ifPresent(pallets -> limits.add("the credit limit of " + pallets));
        if (!problem.pool().roads().capacities().isEmpty()) {
            limits.add("the lanes' capacities");
        }
        String pallets = mostInflow == 0 ? "no pallet" : "at most " + count((double) mostInflow, "pallet");
        return limits.isEmpty()
                ? "No open lane leads"
                : "Within " + String.join(" and ", limits) + ", " + pallets + " can go";
    }
}
