package org.palletpool.model.formulation;

import static org.palletpool.model.algebra.Expression.constant;
import static org.palletpool.model.algebra.Expression.sum;
import static org.palletpool.model.internal.naming.Symbol.BOUGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.encoding.Encoding;
import org.palletpool.model.internal.encoding.Encoding.Encoded;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.ConversionArcs;

/** Where lanes and clients stand in a program, and the sums over them that equations need. */
final class ProgramIndex {
    static final int NONE = -1;

    final int[] firstColumn;
    final int[] endColumn;
    final int[] unmetColumn;
    final int[] balanceRow;

    /** NONE where there is no such limit. */
    final int[] sentRow;

    final int[] receivedRow;
    final List<Integer> boughtColumns = new ArrayList<>();

    /** By step of the pool's conversions. */
    final List<Variable> conversions = new ArrayList<>();

    private final Map<Integer, Expression> converted = new HashMap<>();
    private final Map<Integer, Variable> roundTrips = new HashMap<>();
    private final Map<Integer, Variable> deviations = new HashMap<>();
    private final List<Variable> uses = new ArrayList<>();
    private final Program program;
    private final Scope scope;
    private final Pairs lanes;

    /** The lanes by receiver, and for each its number in {@link #lanes}. */
    private final Pairs reversed;

    private final int[] laneOfReversed;

    ProgramIndex(Program program, Scope scope, int clients) {
        this.program = program;
        this.scope = scope;
        lanes = scope.lanes();
        firstColumn = new int[lanes.size()];
        endColumn = new int[lanes.size()];
        unmetColumn = new int[clients];
        balanceRow = new int[clients];
        Arrays.fill(unmetColumn, NONE);
        sentRow = unmetColumn.clone();
        receivedRow = unmetColumn.clone();
        int[] from = new int[lanes.size()];
        int[] to = new int[lanes.size()];
        Arrays.setAll(from, lanes::first);
        Arrays.setAll(to, lanes::second);
        laneOfReversed = Pairs.order(clients, to, from);
        reversed = new Pairs(clients, Pairs.select(to, laneOfReversed), Pairs.select(from, laneOfReversed));
    }

    void addLane(int lane, Encoded encoded) {
        firstColumn[lane] = encoded.firstColumn();
        endColumn[lane] = encoded.firstColumn() + encoded.columns();
        if (scope.encoding().equals(Encoding.DEVIATIONS) && encoded.penalty() instanceof Variable deviation) {
            deviations.put(lane, deviation);
        }
    }

    /** {@code |p - x|}, if the lane has a debt and that has a column. */
    Optional<Variable> deviation(int lane) {
        return Optional.ofNullable(deviations.get(lane));
    }

    /** Pallets that the lane carries beside those of its own columns. */
    void addRoundTrip(int lane, Variable pallets) {
        roundTrips.put(lane, pallets);
    }

    double roundTrip(int lane, double[] values) {
        Variable pallets = roundTrips.get(lane);
        return pallets == null ? 0 : values[pallets.column()];
    }

    /** Takes the trucks or lots of each lane in turn. */
    void addUse(Variable count) {
        uses.add(count);
    }

    Variable use(int lane) {
        return uses.get(lane);
    }

    Variable addUnmet(int client, Variable unmet) {
        unmetColumn[client] = unmet.column();
        return unmet;
    }

    /** Takes each step in turn. */
    void addConversion(ConversionArcs.Step step, Variable pallets) {
        conversions.add(pallets);
        converted.merge(step.from(), pallets.times(-1), Expression::plus);
        converted.merge(step.to(), pallets, Expression::plus);
    }

    /** What an account gains by conversions. */
    Expression converted(int account) {
        return converted.getOrDefault(account, constant(0));
    }

    /** What goes from one account to another. */
    Expression conversion(ConversionArcs arcs, int from, int to) {
        int pair = arcs.find(from, to);
        return sum(pair < 0 ? List.of() : conversions.subList(arcs.firstStep(pair), arcs.firstStep(pair + 1)));
    }

    void addBalance(int client, int row) {
        balanceRow[client] = row;
    }

    Expression shipment(int from, int to) {
        List<Variable> terms = new ArrayList<>();
        int lane = lanes.find(from, to);
        if (lane >= 0) {
            collect(lane, terms);
        }
        return sum(terms);
    }

    Expression outflow(int client) {
        List<Variable> terms = new ArrayList<>();
        for (int lane = lanes.start(client); lane < lanes.start(client + 1); lane++) {
            collect(lane, terms);
        }
        return sum(terms);
    }

    Expression inflow(int client) {
        List<Variable> terms = new ArrayList<>();
        for (int k = reversed.start(client); k < reversed.start(client + 1); k++) {
            collect(laneOfReversed[k], terms);
        }
        return sum(terms);
    }

    Expression unmet(int client) {
        return unmetColumn[client] == NONE ? constant(0) : program.variable(unmetColumn[client]);
    }

    /** New pallets from nowhere, which stand in for the lanes that are left out; or 0 if none are. */
    Expression bought() {
        if (scope.ceiling().isEmpty()) {
            return constant(0);
        }
        Variable bought = BOUGHT.in(program, Variable.Kind.CONTINUOUS).add(boughtColumns.size());
        program.minimise(bought.times(scope.ceiling().getAsDouble()));
        boughtColumns.add(bought.column());
        return bought;
    }

    private void collect(int lane, List<Variable> terms) {
        for (int column = firstColumn[lane]; column < endColumn[lane]; column++) {
            terms.add(program.variable(column));
        }
        if (!roundTrips.isEmpty() && roundTrips.containsKey(lane)) {
            terms.add(roundTrips.get(lane));
        }
    }
}
