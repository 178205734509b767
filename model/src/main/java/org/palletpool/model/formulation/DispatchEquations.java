package org.palletpool.model.formulation;

import static org.palletpool.model.algebra.Expression.sum;
import static org.palletpool.model.internal.naming.Symbol.LOT;
import static org.palletpool.model.internal.naming.Symbol.LOTSIN;
import static org.palletpool.model.internal.naming.Symbol.LOTSOUT;
import static org.palletpool.model.internal.naming.Symbol.LOTTRUCKS;
import static org.palletpool.model.internal.naming.Symbol.MAXLOT;
import static org.palletpool.model.internal.naming.Symbol.MINLOT;
import static org.palletpool.model.internal.naming.Symbol.PASSON;
import static org.palletpool.model.internal.naming.Symbol.REPAID;
import static org.palletpool.model.internal.naming.Symbol.ROOM;
import static org.palletpool.model.internal.naming.Symbol.TOPUP;
import static org.palletpool.model.internal.naming.Symbol.TRUCKS;
import static org.palletpool.model.internal.naming.Symbol.TRUCKSIN;
import static org.palletpool.model.internal.naming.Symbol.TRUCKSOUT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.encoding.LoadBounds;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.naming.Symbol;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Trucks;

/** Whole trucks and minimum lots, line by line, with the inequalities that tighten their relaxation. */
final class DispatchEquations {
    private final Problem problem;
    private final Program program;
    private final ProgramIndex index;
    private final Scope scope;
    private final Variable.Kind countKind;
    private final Optional<Trucks> trucks;
    private final double lot;
    private final LoadBounds bounds;
    private final Carriers truckCounts;
    private final Carriers lotCounts;

    private DispatchEquations(Problem problem, Scope scope, Program program, ProgramIndex index) {
        this.problem = problem;
        this.program = program;
        this.index = index;
        this.scope = scope;
        countKind = scope.integral() ? Variable.Kind.INTEGER : Variable.Kind.CONTINUOUS;
        trucks = problem.trucks();
        lot = (double) problem.minLot();
        bounds = LoadBounds.on(problem, scope.lanes());
        truckCounts = new Carriers(TRUCKSIN, TRUCKSOUT);
        lotCounts = new Carriers(LOTSIN, LOTSOUT);
    }

    static void state(Problem problem, Scope scope, Program program, ProgramIndex index) {
        DispatchEquations equations = new DispatchEquations(problem, scope, program, index);
        if (problem.pool().hasTypes()) {
            equations.stateMixedLoads();
            return;
        }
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
        RoundTripEquations.state(problem, scope, program, index, i, j);
        stateUse(k, stateCarriers(i, j, index.shipment(i, j)));
    }

    /** The lanes of all types between two clients share their trucks and lots. */
    private void stateMixedLoads() {
        Pairs lanes = scope.lanes();
        PalletTypes types = problem.pool().types();
        for (int k = 0; k < lanes.size(); k++) {
            RoundTripEquations.state(problem, scope, program, index, lanes.first(k), lanes.second(k));
        }
        Map<List<Integer>, Variable> carriers = new HashMap<>();
        for (int k = 0; k < lanes.size(); k++) {
            int i = types.clientOf(lanes.first(k));
            int j = types.clientOf(lanes.second(k));
            stateUse(
                    k,
                    carriers.computeIfAbsent(
                            List.of(i, j),
                            ends -> stateCarriers(
                                    i,
                                    j,
                                    sum(IntStream.range(0, types.layers())
                                            .mapToObj(type ->
                                                    index.shipment(types.account(i, type), types.account(j, type)))
                                            .toList()))));
        }
    }

    /** Returns a whole number that is positive if the load is. */
    private Variable stateCarriers(int i, int j, Expression x) {
        ArcCost lane = problem.lanes().lane(i, j);
        double most = bounds.most(i, j, lane);
        Optional<Variable> n = trucks.map(truck -> stateTrucks(truck, i, j, x, lane.length(), most));
        Variable used = hasOwnLots() ? stateLots(i, j, x, most, n) : n.orElseThrow();

        // x_ij >= L z_ij
        if (lot > 0) {
            MINLOT.require(program, x.atLeast(used.times(lot)), i, j);
        }
        return used;
    }

    private void stateUse(int k, Variable used) {
        int i = scope.lanes().first(k);
        int j = scope.lanes().second(k);
        ArcCost lane = problem.lanes().lane(i, j);
        index.addUse(used);

        // |p_ij - x_ij| >= p_ij + x_ij - 2 p_ij z_ij: a fraction of a truck or lot repays only that fraction of a debt
        double p = (double) lane.target();
        double below = lane.shape().weightBelow();
        double above = lane.shape().weightAbove();
        index.deviation(k)
                .ifPresent(deviation -> REPAID.require(
                        program,
                        deviation.atLeast(program.variable(index.firstColumn[k])
                                .times(above)
                                .plus(below * p)
                                .minus(used.times((below + above) * p))),
                        i,
                        j));
    }

    /** x_ij <= Q n_ij, and minimise C d_ij n_ij */
    private Variable stateTrucks(Trucks truck, int i, int j, Expression x, double distance, double most) {
        double capacity = (double) truck.capacity();
        Variable n = TRUCKS.in(program, countKind)
                .between(0, Math.ceil(most / capacity))
                .add(i, j);
        ROOM.require(program, x.atMost(n.times(Math.min(capacity, most))), i, j);
        program.minimise(n.times(truck.cost() * distance));
        return truckCounts.add(i, j, n);
    }

    /** x_ij <= M z_ij. With M >= 2L the ranges from L z to M z leave no gap, so this M cannot be too small. */
    private Variable stateLots(int i, int j, Expression x, double most, Optional<Variable> n) {
        double room = Math.min(most, LoadBounds.mostPerLot(problem));
        Variable z = LOT.in(program, countKind)
                .between(0, most < lot ? 0 : Math.ceil(most / room))
                .add(i, j);
        MAXLOT.require(program, x.atMost(z.times(room)), i, j);

        // n_ij >= ceil(L / Q) z_ij
        n.ifPresent(count -> LOTTRUCKS.require(
                program, count.atLeast(z.times((double) trucks.orElseThrow().count(lot))), i, j));
        return lotCounts.add(i, j, z);
    }

    /** The trucks, or the lots, into and out of each client. */
    private final class Carriers {
        private final Symbol coverIn;
        private final Symbol coverOut;
        private final List<List<Variable>> in = new ArrayList<>();
        private final List<List<Variable>> out = new ArrayList<>();

        Carriers(Symbol coverIn, Symbol coverOut) {
            this.coverIn = coverIn;
            this.coverOut = coverOut;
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
            long spare = Math.max(0, problem.pool().totalBalance() + problem.mostUnmet());
            for (int i = 0; i < in.size(); i++) {
                long balance = problem.pool().client(i).balance();
                if (balance < 0) {
                    cover(coverIn, i, sum(in.get(i)), index.unmet(i), (double) -balance, capacity);
                } else if (balance > spare) {
                    cover(coverOut, i, sum(out.get(i)), Expression.constant(0), (double) (balance - spare), capacity);
                }
            }
        }

        /** A balance smaller than a lot cannot move by itself: the client relays, or is left with pallets. */
        void relay() {
            for (int i = 0; i < in.size(); i++) {
                double r = (double) problem.pool().client(i).balance();
                double unmet = (double) problem.mostUnmet(i);
                if (r < -unmet && -r < lot) {
                    PASSON.require(
                            program,
                            stock(i, r).plus(sum(out.get(i)).times(lot + r)).atLeast(lot + r),
                            i);
                } else if (r > 0 && r + unmet < lot) {
                    TOPUP.require(
                            program, stock(i, r).plus(sum(in.get(i)).times(r)).atLeast(r), i);
                }
            }
        }

        private Expression stock(int i, double balance) {
            return index.inflow(i).minus(index.outflow(i)).plus(balance).plus(index.unmet(i));
        }

        /** Q n + u >= b rounds to r n + u >= r ceil(b / Q), where r is the load of the last carrier. */
        private void cover(Symbol row, int i, Expression n, Expression u, double b, double capacity) {
            double fewest = Math.max(1, Math.ceil(b / capacity));
            double r = b % capacity == 0 ? capacity : b % capacity;
            row.require(program, n.times(r).plus(u).atLeast(r * fewest), i);
        }
    }
}
