package org.palletpool.model.formulation;

import static org.palletpool.model.algebra.Expression.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.LoadBounds;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.Scope;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Trucks;

/** Whole trucks and minimum lots, line by line, with the inequalities that tighten their relaxation. */
final class DispatchEquations {
    private final Problem problem;
    private final Program program;
    private final Network network;
    private final Pairs lanes;
    private final Variable.Kind palletKind;
    private final Variable.Kind countKind;
    private final Optional<Trucks> trucks;
    private final double lot;
    private final LoadBounds bounds;
    private final Carriers truckCounts;
    private final Carriers lotCounts;

    private DispatchEquations(Problem problem, Scope scope, Program program, Network network) {
        this.problem = problem;
        this.program = program;
        this.network = network;
        lanes = scope.lanes();
        palletKind = scope.kind();
        countKind = scope.integral() ? Variable.Kind.INTEGER : Variable.Kind.CONTINUOUS;
        trucks = problem.trucks();
        lot = (double) problem.minLot();
        bounds = LoadBounds.on(problem, lanes);
        truckCounts = new Carriers("trucks");
        lotCounts = new Carriers("lots");
    }

    static void state(Problem problem, Scope scope, Program program, Network network) {
        DispatchEquations equations = new DispatchEquations(problem, scope, program, network);
        for (int k = 0; k < scope.lanes().size(); k++) {
            equations.stateLane(k, scope.lanes().first(k), scope.lanes().second(k));
        }
        // Pallets from nowhere need no carrier.
        if (scope.ceiling().isEmpty()) {
            problem.trucks().ifPresent(trucks -> equations.truckCounts.cover((double) trucks.capacity()));
            if (equations.hasOwnLots()) {
                equations.lotCounts.cover(Double.POSITIVE_INFINITY);
            }
            (equations.hasOwnLots() ? equations.lotCounts : equations.truckCounts).relay();
        }
    }

    /** If a truck holds two lots, the fewest trucks for a lot or more can each take a lot. So they can count lots. */
    private boolean hasOwnLots() {
        return lot > 0
                && trucks.filter(truck -> (double) truck.capacity() >= 2 * lot).isEmpty();
    }

    private void stateLane(int k, int i, int j) {
        Lane lane = problem.lane(i, j);
        double most = bounds.most(i, j, lane);
        if (LoadBounds.hasFreeRoundTrips(problem) && i < j && lanes.find(j, i) >= 0) {
            stateRoundTrip(i, j);
        }
        Expression x = network.shipment(i, j);
        Optional<Variable> n = trucks.map(truck -> stateTrucks(truck, i, j, x, lane.distance(), most));
        Variable used = hasOwnLots() ? stateLots(i, j, x, most, n) : n.orElseThrow();
        network.addUse(used);

        // x_ij >= L z_ij
        if (lot > 0) {
            program.require(x.atLeast(used.times(lot)), "minlot", i, j);
        }

        // |p_ij - x_ij| >= p_ij + x_ij - 2 p_ij z_ij: a fraction of a truck or lot repays only that fraction of a debt
        double p = (double) lane.target();
        network.deviation(k)
                .ifPresent(deviation -> program.require(
                        deviation.atLeast(
                                program.variable(network.firstColumn[k]).plus(p).minus(used.times(2 * p))),
                        "repaid",
                        i,
                        j));
    }

    /** x_ij <= Q n_ij, and minimise C d_ij n_ij */
    private Variable stateTrucks(Trucks truck, int i, int j, Expression x, double distance, double most) {
        double capacity = (double) truck.capacity();
        Variable n = program.family("trucks", countKind)
                .between(0, Math.ceil(most / capacity))
                .add(i, j);
        program.require(x.atMost(n.times(Math.min(capacity, most))), "room", i, j);
        program.minimise(n.times(truck.cost() * distance));
        return truckCounts.add(i, j, n);
    }

    /** x_ij <= M z_ij. With M >= 2L the ranges from L z to M z leave no gap, so this M cannot be too small. */
    private Variable stateLots(int i, int j, Expression x, double most, Optional<Variable> n) {
        double room = Math.min(most, LoadBounds.mostPerLot(problem));
        Variable z = program.family("lot", countKind)
                .between(0, most < lot ? 0 : Math.ceil(most / room))
                .add(i, j);
        program.require(x.atMost(z.times(room)), "maxlot", i, j);

        // n_ij >= ceil(L / Q) z_ij
        n.ifPresent(count -> program.require(
                count.atLeast(z.times((double) trucks.orElseThrow().count(lot))), "lottrucks", i, j));
        return lotCounts.add(i, j, z);
    }

    /** Pallets that go there and back to fill two lots. They load both lanes, and change no balance and no net debt. */
    private void stateRoundTrip(int i, int j) {
        double most = problem.rules().isEmpty() ? lot : Double.POSITIVE_INFINITY;
        Variable trip = program.family("roundtrip", palletKind).between(0, most).add(i, j);
        addRoundTrip(i, j, trip);
        addRoundTrip(j, i, trip);
    }

    private void addRoundTrip(int i, int j, Variable trip) {
        Lane lane = problem.lane(i, j);
        network.addRoundTrip(lanes.find(i, j), trip);
        program.minimise(trip.times(lane.distance()));
        if (Double.isFinite(lane.limit())) {
            program.require(network.shipment(i, j).atMost(lane.limit()), "limit", i, j);
        }
    }

    /** The trucks, or the lots, into and out of each client. */
    private final class Carriers {
        private final String name;
        private final List<List<Variable>> in = new ArrayList<>();
        private final List<List<Variable>> out = new ArrayList<>();

        Carriers(String name) {
            this.name = name;
            for (int i = 0; i < problem.pool().size(); i++) {
                in.add(new ArrayList<>());
                out.add(new ArrayList<>());
            }
        }

        Variable add(int from, int to, Variable count) {
            out.get(from).add(count);
            in.get(to).add(count);
            return count;
        }

        /** A need must come in, and whatever a client has beyond the pool's own surplus must go out. */
        void cover(double capacity) {
            long spare = Math.max(0, problem.pool().totalBalance());
            for (int i = 0; i < in.size(); i++) {
                long balance = problem.pool().client(i).balance();
                if (balance < 0) {
                    cover("in", i, sum(in.get(i)), network.unmet(i), (double) -balance, capacity);
                } else if (balance > spare) {
                    cover("out", i, sum(out.get(i)), Expression.constant(0), (double) (balance - spare), capacity);
                }
            }
        }

        /** A balance smaller than a lot cannot move by itself: the client relays, or is left with pallets. */
        void relay() {
            for (int i = 0; i < in.size(); i++) {
                double r = (double) problem.pool().client(i).balance();
                double unmet = (double) problem.mostUnmet(i);
                if (r < -unmet && -r < lot) {
                    program.require(
                            stock(i, r).plus(sum(out.get(i)).times(lot + r)).atLeast(lot + r), "passon", i);
                } else if (r > 0 && r + unmet < lot) {
                    program.require(stock(i, r).plus(sum(in.get(i)).times(r)).atLeast(r), "topup", i);
                }
            }
        }

        private Expression stock(int i, double balance) {
            return network.inflow(i).minus(network.outflow(i)).plus(balance).plus(network.unmet(i));
        }

        /** Q n + u >= b rounds to r n + u >= r ceil(b / Q), where r is the load of the last carrier. */
        private void cover(String side, int i, Expression n, Expression u, double b, double capacity) {
            double fewest = Math.max(1, Math.ceil(b / capacity));
            double r = b % capacity == 0 ? capacity : b % capacity;
            program.require(n.times(r).plus(u).atLeast(r * fewest), name + side, i);
        }
    }
}
