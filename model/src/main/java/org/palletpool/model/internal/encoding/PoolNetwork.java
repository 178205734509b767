package org.palletpool.model.internal.encoding;

import java.util.Arrays;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.graph.LoadList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Layer;
import org.palletpool.model.internal.network.Network;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * A problem without its trucks, lots and added rules as a {@link Network}, and the way between plans and flows. The
 * clients are the sites of a layer for each type, and a conversion is an arc between two layers. One more node holds the pool's shortage, and hands it to them for free, or at
 * the shortage cost.
 */
public final class PoolNetwork {
    private final Problem problem;
    private final Network network;
    private final ClientNodes clients;
    private final int shortage;
    private final boolean hasAllLanes;

    /** By client. NONE if it cannot go short. */
    private final int[] unmetArc;

    private final ConversionArcs conversions;

    /** The arcs of their steps follow this one. */
    private final int firstConversion;

    private PoolNetwork(Problem problem, boolean hasAllLanes, boolean listsLimitsOfZero) {
        this.problem = problem;
        this.hasAllLanes = hasAllLanes;
        network = new Network(problem.lanes().phi());
        for (LaneCosts lanes : problem.lanes().layers()) {
            network.addLayer(
                    lanes,
                    new Clients(problem, network.layers().size() * lanes.clients(), !hasAllLanes, listsLimitsOfZero));
        }
        clients = new ClientNodes(network);
        shortage = network.addNode(problem.mostUnmet());
        unmetArc = new int[clients.size()];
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
        conversions = problem.pool().types().arcs();
        firstConversion = network.arcs();
        for (ConversionArcs.Step step : conversions.steps()) {
            network.addArc(
                    clients.home(step.from()),
                    clients.home(step.to()),
                    ArcCost.linear(step.cost(), 0, step.capacity()));
        }
    }

    public static PoolNetwork of(Problem problem) {
        return new PoolNetwork(problem, true, false);
    }

    /** With an arc even for a limit of 0, so that raising it can be tried. */
    public static PoolNetwork withAllLimits(Problem problem) {
        return new PoolNetwork(problem, true, true);
    }

    /** With only the lanes from a client with a surplus to one with a need. */
    public static PoolNetwork fromSurplusToNeed(Problem problem) {
        return new PoolNetwork(problem, false, false);
    }

    /** The sites of one layer, whose clients start at the first. */
    private record Clients(Problem problem, int first, boolean directOnly, boolean listsLimitsOfZero)
            implements Layer.Sites {
        @Override
        public long supply(int site) {
            return problem.pool().client(first + site).balance();
        }

        @Override
        public double mostSent(int site) {
            return directOnly && supply(site) <= 0 ? 0 : problem.mostSent(first + site);
        }

        @Override
        public double mostReceived(int site) {
            return directOnly && supply(site) >= 0 ? 0 : problem.mostReceived(first + site);
        }

        @Override
        public long leastSent(int site) {
            return problem.clientBounds().floor(RuleColumn.OUTFLOW, first + site);
        }

        @Override
        public long leastReceived(int site) {
            return problem.clientBounds().floor(RuleColumn.INFLOW, first + site);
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

    public ClientNodes clients() {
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
            clients.ship(flow, used.first(k), used.second(k), plan.load(k));
        }
        for (int client = 0; client < unmetArc.length; client++) {
            if (unmetArc[client] != Network.NONE) {
                flow.add(unmetArc[client], plan.unmet(client));
            }
        }
        double[] converted = conversions.poured(plan::converted);
        for (int step = 0; step < converted.length; step++) {
            flow.add(firstConversion + step, converted[step]);
        }
        return flow;
    }

    /** A builder that holds the flow's shipments, conversions and unmet need. */
    public Plan.Builder plan(Flow flow) {
        Plan.Builder plan = Plan.builder(problem.pool());
        for (Layer layer : network.layers()) {
            int first = clients.client(layer, 0);
            for (int arc = layer.firstLane(); arc < layer.endLane(); arc++) {
                plan.ship(
                        first + network.siteOf(network.tail(arc)),
                        first + network.siteOf(network.head(arc)),
                        flow.on(arc));
            }
            LoadList plain = flow.plainLoads(layer);
            for (int k = 0; k < plain.size(); k++) {
                plan.ship(first + plain.from(k), first + plain.to(k), plain.load(k));
            }
        }
        for (int pair = 0; pair < conversions.pairs().size(); pair++) {
            for (int step = conversions.firstStep(pair); step < conversions.firstStep(pair + 1); step++) {
                plan.convert(pair, flow.on(firstConversion + step));
            }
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
        for (int client = 0; client < clients.size() && plan.hasPrices(); client++) {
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
        double[] prices = new double[clients.size()];
        for (int client = 0; client < prices.length; client++) {
            prices[client] = priceAtNode[clients.home(client)];
        }
        lowerToConversions(prices);
        if (!problem.hasTerms()) {
            return plan.withPrices(prices);
        }
        double[] sending = new double[prices.length];
        double[] receiving = new double[prices.length];
        Arrays.setAll(
                sending,
                i -> clients.sendingArc(i) == Network.NONE ? prices[i] : clients.priceOfSending(i, priceAtNode));
        Arrays.setAll(
                receiving,
                i -> clients.receivingArc(i) == Network.NONE ? prices[i] : clients.priceOfReceiving(i, priceAtNode));
        new ZeroLimitPrices(problem, prices, sending, receiving).fillIn(plan.lanes());
        Arrays.setAll(sending, i -> sending[i] - prices[i]);
        Arrays.setAll(receiving, i -> prices[i] - receiving[i]);
        return plan.withPrices(prices).withLimitPrices(sending, receiving);
    }

    /** A kernel's prices may leave a conversion without a limit a trace of gain, which would spoil the bound. */
    private void lowerToConversions(double[] prices) {
        for (int pass = 1; pass < network.layers().size(); pass++) {
            for (ConversionArcs.Step step : conversions.steps()) {
                if (Double.isInfinite(step.capacity())) {
                    prices[step.to()] = Math.min(prices[step.to()], prices[step.from()] + step.cost());
                }
            }
        }
    }
}
