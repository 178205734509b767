package org.palletpool.model.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.encoding.ClientNodes;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Network;
import org.palletpool.model.internal.network.ResidualArcs;
import org.palletpool.model.internal.network.ResidualPaths;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * By how much the optimum falls with one more pallet at a client, or with a limit that is one pallet easier. Prices only
 * bound that, since many sets of them prove the same plan. The cheapest way to use the pallet is a shortest path in the
 * residual network.
 */
final class MarginalValues {
    private static final double LOAD_NOISE = 1e-6;

    /** Each exact value takes a search of the whole pool. Limits get them while limits times clients stay below this. */
    private static final int MOST_WORK = 60_000;

    /** One more pallet that could go from node to node if the limit let it, and what it would gain at the prices. */
    private record Easing(PalletLimit limit, int from, int to, double gain, RoundTrip roundTrip) {
        double atMost() {
            return Math.max(gain, roundTrip.gain());
        }
    }

    /** What one pallet fewer on a forced round trip saves by itself, and what it gains at the prices. */
    private record RoundTrip(double saving, double gain) {
        static final RoundTrip NONE = new RoundTrip(0, 0);
    }

    private final Problem problem;
    private final Plan plan;
    private final PoolNetwork pool;
    private final ClientNodes clients;
    private final Flow flow;
    private final ResidualPaths paths;

    /** By type, where one more pallet ends: it lessens the shortage if it can, and is otherwise left over. */
    private final int[] goals;

    private final Map<Integer, double[]> lossToGoal = new HashMap<>();
    private @Nullable List<BindingLimit> binding;

    /** The plan must be optimal. */
    MarginalValues(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
        pool = PoolNetwork.withAllLimits(problem);
        clients = pool.clients();
        flow = pool.flow(plan);
        ResidualArcs residual = new ResidualArcs(flow, LOAD_NOISE);
        paths = new ResidualPaths(residual, pool.prices(plan, LOAD_NOISE));
        boolean isShort = problem.totalUnmet() > 0 && problem.shortageCost().isEmpty();
        PalletTypes types = problem.pool().types();
        goals = IntStream.range(0, types.layers())
                .map(type -> isShort && types.isScarce(type) ? pool.shortage() : residual.root())
                .toArray();
    }

    /** NaN if the pallet would leave the problem infeasible. */
    double ofOneMorePallet(int client) {
        double worth = worthAt(clients.home(client));
        boolean mayGoShort = problem.shortageCost().isPresent()
                || goals[problem.pool().types().typeOf(client)] == pool.shortage();
        if (mayGoShort && problem.mostUnmet(client) > 0) {
            // For a client that gets nothing, the pallet only lowers what is unmet.
            worth = Math.min(worth, problem.shortageCost().orElse(0));
        }
        // A client that does not relay may send the pallet, since it is its own.
        if (problem.pool().client(client).balance() >= 0
                && !problem.relays(client)
                && PalletLimit.onSending(problem, client).kind() == PalletLimit.Kind.NO_RELAY) {
            worth = Math.max(worth, worthAt(clients.sender(client)));
        }
        return Double.isFinite(worth) ? worth : Double.NaN;
    }

    private double worthAt(int node) {
        int goal = goals[pool.network().layerOf(node)];
        double[] losses = lossToGoal.computeIfAbsent(goal, end -> paths.lossesTo(end, Double.POSITIVE_INFINITY));
        double worth = paths.price(node) - losses[node] - paths.price(goal);
        return Math.abs(worth) <= ResidualPaths.NOISE * paths.price(node) ? 0 : worth;
    }

    List<BindingLimit> bindingLimits() {
        if (binding == null) {
            List<Easing> easings = easings();
            int exact = MOST_WORK / clients.size();
            binding = IntStream.range(0, easings.size())
                    .mapToObj(k -> k < exact
                            ? exactly(easings.get(k))
                            : new BindingLimit(
                                    easings.get(k).limit(), easings.get(k).atMost(), false))
                    .filter(limit -> limit.worth() > 0)
                    .sorted(Comparator.comparingDouble(limit -> -limit.worth()))
                    .toList();
        }
        return binding;
    }

    private BindingLimit exactly(Easing easing) {
        double worth = easing.gain() - paths.lossesTo(easing.from(), easing.gain())[easing.to()];
        worth = Math.max(worth, easing.roundTrip().saving());
        double noise = noise(easing.from(), easing.to());
        // A round trip also makes room under its clients' limits, and what that is worth takes more than one path.
        return easing.roundTrip().gain() > worth + noise
                ? new BindingLimit(easing.limit(), easing.atMost(), false)
                : new BindingLimit(easing.limit(), worth > noise ? worth : 0, true);
    }

    private double noise(int from, int to) {
        return 1e-7 * Math.max(1, Math.max(Math.abs(paths.price(from)), Math.abs(paths.price(to))));
    }

    /** The dearest first. */
    private List<Easing> easings() {
        List<Easing> easings = new ArrayList<>();
        for (int i = 0; i < clients.size(); i++) {
            if (isFull(clients.sendingArc(i)) && !isLimitedTwice(i)) {
                add(PalletLimit.onSending(problem, i), clients.home(i), clients.sender(i), 0, easings);
            }
            if (isFull(clients.receivingArc(i))) {
                add(PalletLimit.onReceiving(problem, i), clients.receiver(i), clients.home(i), 0, easings);
            }
        }
        Pairs listed = problem.lanes().listedLanes();
        for (int k = 0; k < listed.size(); k++) {
            addLane(listed.first(k), listed.second(k), easings);
        }
        for (int k = 0; k < plan.lanes().size(); k++) {
            if (listed.find(plan.lanes().first(k), plan.lanes().second(k)) < 0) {
                addLane(plan.lanes().first(k), plan.lanes().second(k), easings);
            }
        }
        easings.sort(Comparator.comparingDouble(easing -> -easing.atMost()));
        return easings;
    }

    private boolean isFull(int arc) {
        return arc != Network.NONE && flow.on(arc) >= pool.network().cost(arc).limit() - LOAD_NOISE;
    }

    /** Easing one of two equal limits gains nothing. */
    private boolean isLimitedTwice(int client) {
        long surplus = Math.max(0, problem.pool().client(client).balance());
        return !problem.relays(client) && problem.pool().terms(client).maxSent().equals(OptionalLong.of(surplus));
    }

    private void addLane(int from, int to, List<Easing> easings) {
        ArcCost lane = problem.lanes().lane(from, to);
        double load = plan.shipped(from, to);
        boolean isFull = load >= lane.limit() - LOAD_NOISE && lane.isOpen();
        boolean isForced = lane.lower() > 0 && load <= (double) lane.lower() + LOAD_NOISE;
        if (!isFull && !isForced) {
            return;
        }
        double netLoad = load;
        if (problem.objective().accounting() == Accounting.NET) {
            netLoad -= plan.shipped(to, from)
                    - (double) problem.lanes().lane(to, from).lower();
        }
        if (isFull && boundsAt(lane.limit(), from, to) == 1) {
            add(
                    PalletLimit.onLane(problem, from, to),
                    clients.sender(from),
                    clients.receiver(to),
                    lane.slopeAbove(netLoad + LOAD_NOISE),
                    easings);
        }
        if (isForced) {
            double gain = lane.slopeBelow(netLoad - LOAD_NOISE) - gain(from, to);
            add(
                    new Easing(
                            PalletLimit.atLeast(problem, from, to),
                            clients.receiver(to),
                            clients.sender(from),
                            gain,
                            netLoad < load ? roundTrip(from, to) : RoundTrip.NONE),
                    easings);
        }
    }

    private double gain(int from, int to) {
        return paths.price(clients.receiver(to)) - paths.price(clients.sender(from));
    }

    /** Under net accounting it bears no penalty, so the residual network overstates what changing both lanes costs. */
    private RoundTrip roundTrip(int from, int to) {
        double saving = problem.lanes().lane(from, to).unitCost()
                + problem.lanes().lane(to, from).unitCost();
        return new RoundTrip(saving, saving - gain(from, to) - gain(to, from));
    }

    /** How many of a lane's upper bounds have this value. */
    private long boundsAt(double limit, int from, int to) {
        Pool terms = problem.pool();
        double agreed = terms.contract(from, to)
                .filter(contract -> contract.atMost().isPresent())
                .map(contract -> (double) contract.atMost().getAsLong())
                .orElse(-1.0);
        double credit = Math.max(0, problem.creditLimit(to) + (double) terms.owed(from, to));
        return DoubleStream.of(agreed, credit, terms.capacity(from, to))
                .filter(bound -> bound == limit)
                .count();
    }

    private void add(PalletLimit limit, int from, int to, double cost, List<Easing> easings) {
        add(new Easing(limit, from, to, paths.price(to) - paths.price(from) - cost, RoundTrip.NONE), easings);
    }

    private void add(Easing easing, List<Easing> easings) {
        if (easing.atMost() > noise(easing.from(), easing.to())) {
            easings.add(easing);
        }
    }
}
