package org.palletpool.model.internal.encoding;

import java.util.Arrays;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.graph.LoadList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.network.Network;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * A problem without its trucks, lots and added rules as a {@link Network}, and the way between plans and flows. The
 * clients are the sites of one layer. One more node holds the pool's shortage, and hands it to them for free, or at
 * the shortage cost.
 */
public final class PoolNetwork {
    private final Problem problem;
    private final Network network;
    private final Layer clients;
    private final int shortage;
    private final boolean hasAllLanes;

    /** By client. NONE if it cannot go short. */
    private final int[] unmetArc;

    private PoolNetwork(Problem problem, boolean hasAllLanes, Layer.Sites sites) {
        this.problem = problem;
        this.hasAllLanes = hasAllLanes;
        network = new Network(problem.lanes().phi());
        clients = network.addLayer(problem.lanes(), sites);
        shortage = network.addNode(problem.mostUnmet());
        unmetArc = new int[clients.sites()];
        for (int client : problem.lanes().tour()) {
            long most = problem.mostUnmet(client);
            unmetArc[client] = most == 0
                    ? Network.NONE
                    : network.addArc(
                            shortage,
                            clients.home(client),
                            ArcCost.linear(
                                    problem.shortageCost().orElse(0),
                                    problem.clientBounds().floor(RuleColumn.SHORTFALL, client),
                                    (double) most));
        }
    }

    public static PoolNetwork of(Problem problem) {
        return new PoolNetwork(problem, true, new Clients(problem, false, false));
    }

    /** With an arc even for a limit of 0, so that raising it can be tried. */
    public static PoolNetwork withAllLimits(Problem problem) {
        return new PoolNetwork(problem, true, new Clients(problem, false, true));
    }

    /** With only the lanes from a client with a surplus to one with a need. */
    public static PoolNetwork fromSurplusToNeed(Problem problem) {
        return new PoolNetwork(problem, false, new Clients(problem, true, false));
    }

    private record Clients(Problem problem, boolean directOnly, boolean listsLimitsOfZero) implements Layer.Sites {
        @Override
        public long supply(int client) {
            return problem.pool().client(client).balance();
        }

        @Override
        public double mostSent(int client) {
            return directOnly && supply(client) <= 0 ? 0 : problem.mostSent(client);
        }

        @Override
        public double mostReceived(int client) {
            return directOnly && supply(client) >= 0 ? 0 : problem.mostReceived(client);
        }

        @Override
        public long leastSent(int client) {
            return problem.clientBounds().floor(RuleColumn.OUTFLOW, client);
        }

        @Override
        public long leastReceived(int client) {
            return problem.clientBounds().floor(RuleColumn.INFLOW, client);
        }
    }

    public Problem problem() {
        return problem;
    }

    /** If not, it may be infeasible though the problem is not. */
    public boolean hasAllLanes() {
        return hasAllLanes;
    }

    public Network network() {
        return network;
    }

    public Layer clients() {
        return clients;
    }

    /** No optimum needs a price beyond this: no path has more arcs than there are nodes, nor any arc more than all pallets. */
    public double highestPrice() {
        long pallets =
                Arrays.stream(network.suppliesAboveLowerBounds()).map(Math::abs).sum()
                        + problem.pool().totalDebt();
        double length = network.beyondDearestLane();
        for (int arc = 0; arc < network.arcs(); arc++) {
            length = Math.max(length, network.length(arc));
        }
        return network.nodes()
                * (length + problem.lanes().highestWeight() * network.phi().step(2 * pallets));
    }

    /** The node that hands out the shortage. */
    public int shortage() {
        return shortage;
    }

    public Flow flow(Plan plan) {
        Flow flow = new Flow(network);
        Pairs used = plan.lanes();
        for (int k = 0; k < used.size(); k++) {
            flow.ship(clients, used.first(k), used.second(k), plan.load(k));
        }
        for (int client = 0; client < unmetArc.length; client++) {
            if (unmetArc[client] != Network.NONE) {
                flow.add(unmetArc[client], plan.unmet(client));
            }
        }
        return flow;
    }

    /** A builder that holds the flow's shipments and unmet need. */
    public Plan.Builder plan(Flow flow) {
        Plan.Builder plan = Plan.builder(problem.pool());
        for (int arc = clients.firstLane(); arc < clients.endLane(); arc++) {
            plan.ship(network.siteOf(network.tail(arc)), network.siteOf(network.head(arc)), flow.on(arc));
        }
        LoadList plain = flow.plainLoads(clients);
        for (int k = 0; k < plain.size(); k++) {
            plan.ship(plain.from(k), plain.to(k), plain.load(k));
        }
        for (int client = 0; client < unmetArc.length; client++) {
            if (unmetArc[client] != Network.NONE) {
                plan.leaveUnmet(client, flow.on(unmetArc[client]));
            }
        }
        return plan;
    }

    /** A plan's prices by node, or zeros. Unless it has a cost, the shortage has the lowest price of those who go short. */
    public double[] prices(Plan plan, double leeway) {
        double[] prices = new double[network.nodes()];
        double ofShortage = Double.POSITIVE_INFINITY;
        for (int client = 0; client < clients.sites() && plan.hasPrices(); client++) {
            if (clients.sendingArc(client) != Network.NONE) {
                prices[clients.sender(client)] = plan.price(client) + PlanDuals.priceOfSending(problem, plan, client);
            }
            if (clients.receivingArc(client) != Network.NONE) {
                prices[clients.receiver(client)] =
                        plan.price(client) - PlanDuals.priceOfReceiving(problem, plan, client);
            }
            prices[clients.home(client)] = plan.price(client);
            ofShortage = plan.unmet(client) > leeway ? Math.min(ofShortage, plan.price(client)) : ofShortage;
        }
        prices[shortage] = Double.isFinite(ofShortage) && problem.shortageCost().isEmpty() ? ofShortage : 0;
        return prices;
    }

    /** The plan with the prices of its clients' nodes, and with their differences as the multipliers of the limits. */
    public Plan priced(Plan plan, double[] priceAtNode) {
        double[] prices = new double[clients.sites()];
        for (int client = 0; client < prices.length; client++) {
            prices[client] = priceAtNode[clients.home(client)];
        }
        if (!problem.hasTerms()) {
            return plan.withPrices(prices);
        }
        double[] sending = new double[prices.length];
        double[] receiving = new double[prices.length];
        Arrays.setAll(sending, i -> clients.priceOfSending(i, priceAtNode));
        Arrays.setAll(receiving, i -> clients.priceOfReceiving(i, priceAtNode));
        new ZeroLimitPrices(problem, prices, sending, receiving).fillIn(plan.lanes());
        Arrays.setAll(sending, i -> sending[i] - prices[i]);
        Arrays.setAll(receiving, i -> prices[i] - receiving[i]);
        return plan.withPrices(prices).withLimitPrices(sending, receiving);
    }
}
