package org.palletpool.solvers.internal.dispatch;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * Simulated annealing on the true cost of trucks and lots. A move is a pivot of the network simplex: it draws an arc or
 * two, closes a cycle through a spanning tree, and pushes pallets round it until a lane empties, fills a truck or settles
 * a debt. It takes time linear in the cycle's length. A move that costs more is made with a probability that falls as the
 * search cools.
 */
final class Annealing {
    /** The first and last temperature, as shares of what it costs to open a short lane. */
    private static final double HOT = 0.3;

    private static final double COLD = 0.005;
    private static final double SHARE_OF_DOUBLE_MOVES = 0.3;
    private static final int LEAST_MOVES_PER_STAGE = 256;

    private final Pairs lanes;
    private final Loads loads;
    private final Tree tree;
    private final Cycle cycle;
    private final double openingCost;
    private final SplittableRandom random;

    /** The start must be in whole pallets on these lanes, and may break lots. */
    Annealing(Problem problem, Pairs lanes, Plan start, long seed) {
        this.lanes = lanes;
        loads = new Loads(problem, lanes, start);
        tree = new Tree(loads);
        cycle = new Cycle(loads, !problem.lanes().phi().isLinear());
        openingCost = openingCost(problem, lanes);
        random = new SplittableRandom(seed);
    }

    /** The mean over the clients of what the least load costs on their cheapest lane in, were nothing owed on it. */
    private static double openingCost(Problem problem, Pairs lanes) {
        StepCosts costs = new StepCosts(problem);
        double[] cheapest = new double[problem.pool().size()];
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        for (int k = 0; k < lanes.size(); k++) {
            Lane lane = problem.lanes().plainLane(lanes.first(k), lanes.second(k));
            double cost = costs.of(lane, (double) Math.max(1, problem.minLot()));
            cheapest[lanes.second(k)] = Math.min(cheapest[lanes.second(k)], cost > 0 ? cost : Double.POSITIVE_INFINITY);
        }
        return Arrays.stream(cheapest).filter(Double::isFinite).average().orElse(0);
    }

    /**
     * Cools from start to end, and returns the cheapest plan seen, which may still break lots.
     *
     * @param progress how far the search has come after so many moves; it ends at 1
     */
    Plan cool(LongToDoubleFunction progress) {
        long[] best = loads.load.clone();
        double least = loads.total();
        int stage = Math.max(LEAST_MOVES_PER_STAGE, loads.arcs() / 4);
        long moves = 0;
        for (double done = progress.applyAsDouble(0); done < 1; done = progress.applyAsDouble(moves)) {
            double temperature = openingCost * HOT * Math.pow(COLD / HOT, done);
            for (int k = 0; k < stage; k++) {
                move(temperature);
            }
            moves += stage;
            double total = loads.total();
            if (total < least) {
                least = total;
                System.arraycopy(loads.load, 0, best, 0, best.length);
            }
        }
        return loads.plan(best);
    }

    private void move(double temperature) {
        int arc = random.nextInt(loads.arcs());
        if (tree.has(arc)) {
            return;
        }
        boolean along = loads.room(arc, -1) == 0 || (loads.room(arc, 1) > 0 && random.nextBoolean());
        int from = along ? loads.tail[arc] : loads.head[arc];
        cycle.clear();
        cycle.add(arc, from);
        int length = tree.findPath(along ? loads.head[arc] : loads.tail[arc], from);
        int second = random.nextDouble() < SHARE_OF_DOUBLE_MOVES ? turnOff(arc, length) : arc;
        follow(second == arc ? length : tree.findPath(loads.head[second], from));
        double cost = cycle.choosePush(random);
        boolean made = cost <= 0 || (cost < 20 * temperature && random.nextDouble() < Math.exp(-cost / temperature));
        if (made) {
            cycle.push();
            tree.admit(second);
        }
        // An empty arc in the tree blocks cycles, so it changes places with others until it is out of the way.
        if (made || loads.freedom(arc) > 0 || cost == Double.POSITIVE_INFINITY) {
            tree.admit(arc);
        }
    }

    /** Follows the tree's path for a few steps, and leaves it by another lane. Returns that, or else the first arc. */
    private int turnOff(int first, int length) {
        int steps = random.nextInt(Math.min(3, length));
        int client = tree.node(steps);
        if (client == loads.root || lanes.start(client) == lanes.start(client + 1)) {
            return first;
        }
        int lane = random.nextInt(lanes.start(client), lanes.start(client + 1));
        if (lane == first || tree.has(lane)) {
            return first;
        }
        follow(steps);
        cycle.add(lane, client);
        return lane;
    }

    private void follow(int steps) {
        for (int step = 0; step < steps; step++) {
            cycle.add(tree.arc(step), tree.node(step));
        }
    }
}
