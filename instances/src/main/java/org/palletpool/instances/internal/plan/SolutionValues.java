package org.palletpool.instances.internal.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.naming.ExportNames;
import org.palletpool.model.internal.naming.Symbol;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.problem.Plan;

/**
 * The values of an export's columns in a solver's solution. They become a plan by their names alone and in memory
 * linear in the plan.
 */
final class SolutionValues {
    /** SCIP moves a quadratic objective into a row, and adds one of these columns for it. */
    private static final Set<String> ADDED_BY_SCIP = Set.of("quadobjvar", "qmatrixvar");

    private final ExportNames names;
    private final Program rules;
    private final Map<String, Integer> ruleColumns = new HashMap<>();
    private final Set<String> nonZero = new HashSet<>();
    private final Plan.Builder noisy;
    private final Plan.Builder plan;

    SolutionValues(ExportNames names) {
        this.names = names;
        noisy = Plan.builder(names.pool());
        plan = Plan.builder(names.pool());
        rules = names.stated();
        for (int column = 0; column < rules.columns(); column++) {
            ruleColumns.put(names.column(rules.label(column)), column);
        }
    }

    /** Throws {@link IllegalArgumentException} if no export has such a column, or it already has a value. */
    void add(String name, double value) {
        if (value == 0 ? nonZero.contains(name) : !nonZero.add(name)) {
            throw new IllegalArgumentException(
                    Spelling.quote(name) + " has a value already; keep one solution per file");
        }
        if (name.equals(ExportNames.CONSTANT)) {
            requireOne(value);
        } else if (ruleColumns.containsKey(name)) {
            addOfRule(ruleColumns.get(name), value);
        } else if (!ADDED_BY_SCIP.contains(name)) {
            add(names.label(name).orElseThrow(() -> unknown(name)), value);
        }
    }

    private static void requireOne(double value) {
        if (Formulation.cleaned(value, true) != 1) {
            throw new IllegalArgumentException(
                    "'" + ExportNames.CONSTANT + "' is " + Numbers.plain(value) + ", but every export fixes it at 1");
        }
    }

    /** A rule's sums over lanes follow from the plan. */
    private void addOfRule(int column, double value) {
        if (RuleColumn.of(rules.label(column)) == RuleColumn.OWN) {
            plan.set(rules.label(column).family(), Formulation.cleaned(value, rules.isInteger(column)));
        }
    }

    private static IllegalArgumentException unknown(String name) {
        String advice = ExportNames.isOfARule(name)
                ? "it belongs to an added rule, so read the file with Plans.read and the problem that has this rule"
                : "is this the solution to an export of this pool?";
        return new IllegalArgumentException("there is no column " + Spelling.quote(name) + "; " + advice);
    }

    private void add(Label label, double value) {
        List<Integer> clients = label.indexes();
        switch (Symbol.of(label).orElseThrow()) {
            case X, PIECE -> noisy.ship(clients.get(0), clients.get(1), value);
            case ROUNDTRIP ->
                noisy.ship(clients.get(0), clients.get(1), value).ship(clients.get(1), clients.get(0), value);
            case CONVERT -> noisy.convert(conversion(clients), value);
            case UNMET -> noisy.leaveUnmet(clients.get(0), value);
            default -> {} // Deviations, trucks and lots follow from the loads.
        }
    }

    private int conversion(List<Integer> accounts) {
        int pair = names.pool().types().arcs().find(accounts.get(0), accounts.get(1));
        if (pair < 0) {
            throw new IllegalArgumentException(
                    "the pool has no such conversion; is this the solution to an export of this pool?");
        }
        return pair;
    }

    /** Every solver lists it, since it is never 0. So it marks the end even in formats that have no end mark. */
    boolean hasLastColumn() {
        return nonZero.contains(ExportNames.CONSTANT);
    }

    /**
     * The file does not say whether pallets are whole. They are rounded if all of them are whole but for noise, since
     * rounding only some would upset the balances of a fractional plan.
     */
    Plan plan() {
        Plan read = noisy.build();
        int lanes = read.lanes().size();
        int clients = names.pool().size();
        int conversions = names.pool().types().arcs().pairs().size();
        boolean whole = Stream.of(
                        IntStream.range(0, lanes).mapToDouble(read::load),
                        IntStream.range(0, conversions).mapToDouble(read::converted),
                        IntStream.range(0, clients).mapToDouble(read::unmet))
                .flatMapToDouble(pallets -> pallets)
                .allMatch(pallets -> Formulation.cleaned(pallets, true) == Math.rint(pallets));
        for (int k = 0; k < lanes; k++) {
            plan.ship(read.lanes().first(k), read.lanes().second(k), Formulation.cleaned(read.load(k), whole));
        }
        for (int k = 0; k < conversions; k++) {
            plan.convert(k, Formulation.cleaned(read.converted(k), whole));
        }
        for (int i = 0; i < clients; i++) {
            plan.leaveUnmet(i, Formulation.cleaned(read.unmet(i), whole));
        }
        return plan.build();
    }
}
