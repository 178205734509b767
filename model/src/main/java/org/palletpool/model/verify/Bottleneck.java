package org.palletpool.model.verify;

import static org.palletpool.model.internal.Phrases.count;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.network.CutSearch;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;

/**
 * The proof that a problem is infeasible: a group of clients that lacks more pallets than its limits and the lanes into
 * it let in, and than may be left unmet; or contracts that ask for more than another limit allows.
 */
public final class Bottleneck {
    private final List<Client> group;
    private final long missing;
    private final List<PalletLimit> limits;
    private final String explanation;

    private Bottleneck(List<Client> group, long missing, List<PalletLimit> limits, String explanation) {
        this.group = List.copyOf(group);
        this.missing = missing;
        this.limits = List.copyOf(limits);
        this.explanation = explanation;
    }

    /**
     * Looks for a proof round the clients that an attempted plan leaves short. There is one to find if the attempt
     * serves as much need as any plan can. Whatever the attempt, a proof that is found holds.
     */
    public static Optional<Bottleneck> find(Problem problem, Plan attempt) {
        return withoutSearch(problem).or(() -> {
            PoolNetwork network = PoolNetwork.of(problem);
            return behind(
                    new Cut(network, CutSearch.behindCut(network.flow(attempt), Tolerances.row(problem.domain()))),
                    problem);
        });
    }

    /** A proof that takes no attempt: the pool is short by more than may go unmet, or its terms contradict each other. */
    @Internal
    public static Optional<Bottleneck> withoutSearch(Problem problem) {
        Pool pool = problem.pool();
        long lack = pool.types().shortage();
        if (lack > problem.totalUnmet()) {
            String reason = "The pool as a whole lacks " + count((double) lack, "pallet")
                    + ", and a shortage is refused. Another shortage mode would share it out.";
            return Optional.of(new Bottleneck(pool.clients(), lack, List.of(), unserved(pool.clients()) + reason));
        }
        Map<PalletLimit, List<PalletLimit>> asked = new LinkedHashMap<>();
        for (int k = 0; k < pool.contracts().size(); k++) {
            if (pool.contracts().get(k).atLeast() > 0) {
                int from = pool.contractLanes().first(k);
                int to = pool.contractLanes().second(k);
                for (PalletLimit limit : List.of(
                        PalletLimit.onLane(problem, from, to),
                        PalletLimit.onSending(problem, from),
                        PalletLimit.onReceiving(problem, to))) {
                    asked.computeIfAbsent(limit, first -> new ArrayList<>())
                            .add(PalletLimit.atLeast(problem, from, to));
                }
            }
        }
        return asked.entrySet().stream()
                .flatMap(entry -> contradiction(entry.getKey(), entry.getValue(), pool).stream())
                .findFirst();
    }

    private static Optional<Bottleneck> contradiction(PalletLimit limit, List<PalletLimit> contracts, Pool pool) {
        double missing = contracts.stream()
                        .mapToDouble(contract -> (double) contract.pallets())
                        .sum()
                - (double) limit.pallets();
        if (missing <= 0) {
            return Optional.empty();
        }
        List<Client> group = Stream.concat(Stream.of(limit.client()), limit.partner().stream())
                .map(id -> pool.client(pool.indexOf(id)))
                .toList();
        List<PalletLimit> all =
                Stream.concat(Stream.of(limit), contracts.stream()).toList();
        return Optional.of(new Bottleneck(
                group,
                (long) missing,
                all,
                "The terms contradict each other: " + limit + ", but " + inWords(contracts) + "."));
    }

    private static Optional<Bottleneck> behind(Cut cut, Problem problem) {
        List<Client> group =
                cut.members.stream().mapToObj(problem.pool()::client).toList();
        long lack = -group.stream().mapToLong(Client::balance).sum();
        long unmet = cut.members.stream()
                .mapToLong(problem::mostUnmet)
                .reduce(0, (sum, more) -> Math.min(problem.mostUnmet(), sum + more));
        double missing = (double) (lack - unmet) + cut.leastOutflow - cut.mostInflow - cut.mostConverted;
        if (!(missing > 0)) {
            return Optional.empty();
        }
        List<String> ids = group.stream().map(client -> "'" + client.id() + "'").toList();
        long wanted = lack + (long) cut.leastOutflow;
        String need = count((double) wanted, "pallet") + (wanted == 1 ? " is" : " are") + " missing"
                + (cut.leastOutflow > 0 ? " once the contracts are met" : "");
        String allowed = unmet == problem.totalUnmet()
                ? ", while the pool as a whole lacks " + unmet
                : ", of which " + unmet + " may go unmet";
        String text = unserved(group) + obstacle(cut, problem) + " from the other clients to " + Phrases.some(ids)
                + ", where " + need + (unmet == 0 ? "" : allowed) + "."
                + (cut.mostConverted > 0
                        ? " Conversions make up for at most " + count(cut.mostConverted, "pallet") + "."
                        : "");
        String named = problem.hasTerms() && !cut.limits.isEmpty()
                ? " The limits in the way: " + inWords(cut.limits) + "."
                : "";
        return Optional.of(new Bottleneck(group, (long) missing, cut.limits, text + named));
    }

    private static String inWords(List<PalletLimit> limits) {
        return Phrases.some(limits.stream().map(PalletLimit::toString).toList(), "; ");
    }

    private static String unserved(List<Client> group) {
        List<String> needy = group.stream()
                .filter(client -> client.need() > 0)
                .map(client -> "'" + client.id() + "' (needs " + client.need() + ")")
                .toList();
        return needy.isEmpty()
                ? "Not all contracts can be met. "
                : "Not all of these can be served: " + Phrases.some(needy) + ". ";
    }

    private static String obstacle(Cut cut, Problem problem) {
        List<String> limits = new ArrayList<>();
        problem.creditLimit().ifPresent(pallets -> limits.add("the credit limit of " + pallets));
        if (!problem.pool().roads().capacities().isEmpty()) {
            limits.add("the lanes' capacities");
        }
        if (problem.pool().hasTerms() || problem.relays() == Relays.NONE) {
            limits.add("the clients' terms");
        }
        String pallets = cut.mostInflow == 0 ? "no pallet" : "at most " + count(cut.mostInflow, "pallet");
        return limits.isEmpty()
                ? "No open lane leads"
                : "Within " + String.join(" and ", limits) + ", " + pallets + " can go";
    }

    /** The group that is cut off, or the clients whose limit the contracts exceed. */
    public List<Client> clients() {
        return group;
    }

    /** How many pallets the group lacks beyond what can reach it, and what may be left unmet. */
    public long missingPallets() {
        return missing;
    }

    /** The limits and contracts in the way. Those on lanes without a debt or a contract are left out, since they may be n². */
    public List<PalletLimit> limits() {
        return limits;
    }

    /** Names the clients that cannot be served, and says why. */
    public String explanation() {
        return explanation;
    }
}
