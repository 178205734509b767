package org.palletpool.model.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.algebra.Expression;
import java.util.HashMap;
import org.palletpool.model.internal.horizon.Horizon;
import java.util.stream.IntStream;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.algebra.Label;
import java.util.LinkedHashMap;
import java.util.List;
import org.palletpool.model.internal.encoding.LoadBounds;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.horizon.PairScope;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.internal.horizon.PeriodEquations;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.horizon.RunningDebts;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.schedule.ScheduleProblem;
import java.util.stream.Stream;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.encoding.WholeModel;

/**
 * A schedule's problem as a {@link Program}, and the way back from that program's solutions to schedules. The first index
 * in a label is the node's number, and the others are mostly those of clients.
 *
 * <table>
 *   <caption>The families</caption>
 *   <tr><td>{@code x[t, i, j]}<td>the pallets on a lane
 *   <tr><td>{@code owed[t, i, j]}<td>what i owes j afterwards, with the row {@code debt}; secants add {@code owedbeyond}
 *   <tr><td>{@code stock[t, i]}, {@code unmet[t, i]}<td>what a client holds and lacks afterwards, with the row {@code balance}
 *   <tr><td>{@code convert[t, k]}, {@code var[t, k]}, {@code row[t, k]}<td>conversions, the rules' variables, and the other rows
 *   <tr><td>{@code trucks[t, i, j]}, {@code lot[t, i, j]}<td>with the rows {@code room}, {@code minlot} and {@code maxlot}
 * </table>
 */
public final class ScheduleFormulation {
    private final Horizon horizon;
    private final Problem settings;
    private final Program rows;
    private final Program program = new Program();
    private final PairEquations pairs;
    private final boolean integral;

    /** By column of the horizon. Negative for one that stands for loads. */
    private final int[] copies;

    private final int firstRow;
    private final List<Variable> breaches = new ArrayList<>();

    /**
     * The problem on some pairs, which must include all that have a debt.
     *
     * @param ceiling if present, each of the horizon's rows can be broken at this price, so that any pairs will do
     */
    @Internal
    public ScheduleFormulation(Horizon horizon, Collection<PairScope> scope, boolean integral, OptionalDouble ceiling) {
        this.horizon = horizon;
        this.integral = integral;
        settings = horizon.problem().settings();
        rows = horizon.program();
        Variable.Kind ofPallets = integral && settings.domain() == Domain.INTEGER ? Variable.Kind.INTEGER : Variable.Kind.CONTINUOUS;
        pairs = new PairEquations(horizon, program, ofPallets);
        scope.forEach(pairs::state);
        if (settings.hasTrucksOrLots()) {
            stateCarriers();
        }
        copies = new int[rows.columns()];
        List<Expression> columns = stateColumns(ofPallets);
        firstRow = program.rows();
        program.minimise(Expression.constant(rows.constant()));
        for (int row = 0; row < rows.rows(); row++) {
            Constraint copy = rows.restated(row, columns::get, 0);
            program.require(ceiling.isPresent() ? copy.plus(breach(row, ceiling.getAsDouble())) : copy, rows.rowLabel(row).family(), rows.rowLabel(row).indexArray());
        }
    }

    /**
     * The whole problem, with every open lane at every node.
     *
     * @throws IllegalArgumentException if that is too large for the heap, or the penalty is neither linear nor quadratic
     */
    public static ScheduleFormulation of(ScheduleProblem problem) {
        Horizon horizon = new Horizon(problem);
        if (!new WholeModel(problem.settings()).isStandard()) {
            throw new IllegalArgumentException("a whole schedule is stated only under the linear or the quadratic penalty");
        }
        if (columnsOnAllPairs(problem) > WholeModel.mostColumns()) {
            throw new IllegalArgumentException(String.format(Locale.ROOT,
                    "the schedule has about %,d columns on all lanes, which is too large for this heap; raise it with -Xmx in JAVA_OPTS", columnsOnAllPairs(problem)));
        }
        return new ScheduleFormulation(horizon, allPairs(problem), true, OptionalDouble.empty());
    }

    /** About how many the whole problem has. */
    @Internal
    public static long columnsOnAllPairs(ScheduleProblem problem) {
        Problem settings = problem.settings();
        return problem.tree().nodes().size() * ((settings.hasTrucksOrLots() ? 4 : 2) * new WholeModel(settings).openLanes() + 2L * settings.pool().size());
    }

    /** Each with every load that it can have. */
    @Internal
    public static List<PairScope> allPairs(ScheduleProblem problem) {
        Problem settings = problem.settings();
        PairList all = new PairList();
        for (Pairs lanes : List.of(new WholeModel(settings).lanes(), settings.pool().ledger().pairs())) {
            for (int k = 0; k < lanes.size(); k++) {
                all.add(Math.min(lanes.first(k), lanes.second(k)), Math.max(lanes.first(k), lanes.second(k)));
            }
        }
        Pairs distinct = all.distinct(settings.pool().size());
        List<PairScope> scope = new ArrayList<>();
        for (int k = 0; k < distinct.size(); k++) {
            PairScope pair = new PairScope(settings, distinct.first(k), distinct.second(k));
            IntStream.range(0, 2 * problem.tree().nodes().size()).forEach(load -> pair.allow(load / 2, load % 2 == 1));
            scope.add(pair);
        }
        return scope;
    }

    /** x <= Q n and minimise C d n; L z <= x <= M z. All types share them. */
    private void stateCarriers() {
        PalletTypes types = settings.pool().types();
        Map<List<Integer>, List<Variable>> mixed = new LinkedHashMap<>();
        pairs.hauls.forEach(haul -> mixed.computeIfAbsent(List.of(haul.node(), types.clientOf(haul.from()), types.clientOf(haul.to())), first -> new ArrayList<>()).add(haul.pallets()));
        Variable.Kind kind = integral ? Variable.Kind.INTEGER : Variable.Kind.CONTINUOUS;
        mixed.forEach((place, loads) -> {
            int[] indexes = place.stream().mapToInt(index -> index).toArray();
            Expression x = Expression.sum(loads);
            settings.trucks().ifPresent(trucks -> {
                Variable n = program.family("trucks", kind).add(indexes);
                program.require(x.atMost(n.times((double) trucks.capacity())), "room", indexes);
                program.minimise(n.times(horizon.probability(indexes[0]) * trucks.cost() * settings.pool().distance(indexes[1], indexes[2])));
            });
            if (settings.minLot() > 0 && integral) {
                Variable z = program.family("lot", kind).add(indexes);
                program.require(x.atLeast(z.times((double) settings.minLot())), "minlot", indexes);
                program.require(x.atMost(z.times(Math.max(2.0 * (double) settings.minLot(), Math.min(horizon.mostPallets(), LoadBounds.mostPerLot(settings))))), "maxlot", indexes);
            }
        });
    }

    /** What each of the horizon's columns is here. */
    private List<Expression> stateColumns(Variable.Kind ofPallets) {
        Map<Variable, List<Variable>> loads = new HashMap<>();
        for (PairEquations.Haul haul : pairs.hauls) {
            PeriodEquations period = horizon.period(haul.node());
            Stream.of(period.sent[haul.from()], period.received[haul.to()], period.shipped.get(List.of(haul.from(), haul.to())))
                    .filter(Objects::nonNull)
                    .forEach(link -> loads.computeIfAbsent(link, first -> new ArrayList<>()).add(haul.pallets()));
        }
        Map<Integer, Expression> sums = new HashMap<>();
        loads.forEach((link, terms) -> sums.put(link.column(), Expression.sum(terms)));
        List<Expression> columns = new ArrayList<>();
        for (int column = 0; column < copies.length; column++) {
            Expression sum = sums.getOrDefault(column, Expression.constant(0));
            boolean isCopied = !horizon.isLink(column) || rows.squareCost(column) != 0;
            copies[column] = isCopied ? program.columns() : -1;
            columns.add(isCopied ? copy(column, ofPallets, sum) : sum);
            if (rows.cost(column) != 0) {
                program.minimise(columns.get(column).times(rows.cost(column)));
            }
        }
        return columns;
    }

    private Variable copy(int column, Variable.Kind ofPallets, Expression loads) {
        Label label = rows.label(column);
        Variable.Kind kind = switch (label.family()) {
            case "var" -> integral ? rows.kind(column) : Variable.Kind.CONTINUOUS;
            case "unmet", "convert" -> ofPallets;
            default -> Variable.Kind.CONTINUOUS;
        };
        // A stock's bound follows from the rows, and a solver does better without it.
        double upper = label.family().equals("stock") ? Double.POSITIVE_INFINITY : rows.upper(column);
        Variable copy = program.family(label.family(), kind).between(rows.lower(column), upper).add(label.indexArray());
        if (rows.squareCost(column) != 0) {
            program.minimise(copy.squared().times(rows.squareCost(column)));
        }
        if (horizon.isLink(column)) {
            program.require(copy.equalTo(loads), RuleColumn.LINK_ROW + label.family(), label.indexArray());
        }
        return copy;
    }

    private Expression breach(int row, double ceiling) {
        List<Expression> terms = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            if (Double.isFinite(sign > 0 ? rows.rowLower(row) : rows.rowUpper(row))) {
                Variable breach = program.family("breach", Variable.Kind.CONTINUOUS).add(row, sign + 1);
                program.minimise(breach.times(ceiling));
                breaches.add(breach);
                terms.add(breach.times(sign));
            }
        }
        return Expression.sum(terms);
    }

    public Program program() {
        return program;
    }

    /** The schedule that a value for each column stands for. Values that are whole but for a solver's noise are rounded. */
    public Schedule schedule(double[] values) {
        boolean whole = settings.domain() == Domain.INTEGER;
        List<Plan.Builder> plans = IntStream.range(0, horizon.nodes()).mapToObj(node -> Plan.builder(horizon.problem().ofNode(node).pool())).toList();
        pairs.hauls.forEach(haul -> plans.get(haul.node()).ship(haul.from(), haul.to(), Formulation.cleaned(values[haul.pallets().column()], whole)));
        ConversionArcs conversions = settings.pool().types().arcs();
        for (int node = 0; node < horizon.nodes(); node++) {
            PeriodEquations period = horizon.period(node);
            Plan.Builder plan = plans.get(node);
            for (int i = 0; i < horizon.clients(); i++) {
                plan.leaveUnmet(i, Formulation.cleaned(values[copies[period.unmet[i].column()]], whole));
            }
            for (int pair = 0; pair < conversions.pairs().size(); pair++) {
                List<Variable> steps = period.converted.subList(conversions.firstStep(pair), conversions.firstStep(pair + 1));
                plan.convert(pair, Formulation.cleaned(steps.stream().mapToDouble(step -> values[copies[step.column()]]).sum(), whole));
            }
            period.variables.forEach((name, variable) -> plan.set(name, Formulation.cleaned(values[copies[variable.column()]], rows.isInteger(variable.column()))));
        }
        return new Schedule(horizon.problem(), plans.stream().map(plan -> plan.build().buyingUnmet(settings.shortageCost().isPresent())).toList());
    }

    /** The way there, for a solver to start from. Trucks and lots are left at 0. */
    @Internal
    public double[] values(Schedule schedule) {
        double[] values = new double[program.columns()];
        pairs.hauls.forEach(haul -> values[haul.pallets().column()] = schedule.plans().get(haul.node()).shipped(haul.from(), haul.to()));
        RunningDebts debts = new RunningDebts(schedule);
        for (PairEquations.DebtPart part : pairs.debtParts) {
            int pair = debts.pairs().find(part.pair().first, part.pair().second);
            double beyond = Math.signum(part.to()) * ((pair < 0 ? 0 : debts.debt(pair, part.node())) - part.from());
            values[part.pallets().column()] = Math.max(0, Math.min(beyond, Math.abs(part.to() - part.from())));
        }
        double[] ofHorizon = horizon.values(schedule);
        IntStream.range(0, copies.length).filter(column -> copies[column] >= 0).forEach(column -> values[copies[column]] = ofHorizon[column]);
        return values;
    }

    /** Lets each load be only that of a schedule, rounded up or down. */
 @Internal
 public void keepLoadsNear(Schedule schedule) {
   for (PairEquations.Haul haul : pairs.hauls) {
     double load = schedule.plans().get(haul.node()).shipped(haul.from(), haul.to());
     program.require(haul.pallets().atLeast(Math.floor(load)), "down", haul.node(), haul.from(), haul.to());
     program.require(haul.pallets().atMost(Math.ceil(load)), "up", haul.node(), haul.from(), haul.to());
   }
 }

 /** The duals of the horizon's rows, from those of all. */
    @Internal
    public double[] multipliers(double[] duals) {
        double[] multipliers = Arrays.copyOfRange(duals, firstRow, firstRow + rows.rows());
        Arrays.setAll(multipliers, row -> Double.isFinite(multipliers[row] > 0 ? rows.rowLower(row) : rows.rowUpper(row)) ? multipliers[row] : 0);
        return multipliers;
    }

    /** The most by which any row is broken. */
    @Internal
    public double largestBreach(double[] values) {
        return breaches.stream().mapToDouble(breach -> values[breach.column()]).max().orElse(0);
    }
}
