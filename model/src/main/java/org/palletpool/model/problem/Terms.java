package org.palletpool.model.problem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.naming.Symbol;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.pool.Pool;

/**
 * What a {@link Rule} can speak of, with clients given by id. An unknown id or a name that is taken throws {@link
 * IllegalArgumentException}.
 */
public final class Terms {
    /** Only these are refused. A rule may take the name of any other symbol, since its own names have no indexes. */
    private static final Set<String> RESERVED = Stream.of(
                    Symbol.X,
                    Symbol.DEVIATION,
                    Symbol.PIECE,
                    Symbol.UNMET,
                    Symbol.BOUGHT,
                    Symbol.BALANCE,
                    Symbol.SHORTAGE,
                    Symbol.OWED,
                    Symbol.OVERPAID)
            .map(Symbol::family)
            .collect(Collectors.toUnmodifiableSet());

    private final Pool pool;
    private final Program program;
    private final Map<Label, Variable> links = new HashMap<>();
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Set<String> rowNames = new HashSet<>();

    Terms(Pool pool, Program program) {
        this.pool = pool;
        this.program = program;
    }

    public Pool pool() {
        return pool;
    }

    /** The pallets on one lane. */
    public Variable shipment(String from, String to) {
        return link(RuleColumn.SHIPMENT, pool.indexOf(from), pool.indexOf(to));
    }

    /** All pallets that leave a client. */
    public Variable outflow(String client) {
        return link(RuleColumn.OUTFLOW, pool.indexOf(client));
    }

    /** All pallets that reach a client. */
    public Variable inflow(String client) {
        return link(RuleColumn.INFLOW, pool.indexOf(client));
    }

    /** The pallets by which a client goes short. */
    public Variable unmet(String client) {
        return link(RuleColumn.SHORTFALL, pool.indexOf(client));
    }

    /** A new variable, whose value {@link Plan#value} gives under this name. The bounds may be infinite. */
    public Variable variable(String name, Variable.Kind kind, double lower, double upper) {
        requireFree(name, variables.keySet());
        Variable variable = program.family(name, kind).between(lower, upper).add();
        variables.put(name, variable);
        return variable;
    }

    /** A new row. The verifier reports it, and {@link Plan#multiplier} prices it, under this name. */
    public void require(String name, Constraint constraint) {
        requireFree(name, rowNames);
        program.require(constraint, name);
        rowNames.add(name);
    }

    /** Adds a term to the objective. */
    public void minimise(Expression term) {
        program.minimise(term);
    }

    /** The rules' own variables so far, by name. */
    Map<String, Variable> variables() {
        return variables;
    }

    int rows() {
        return program.rows();
    }

    private Variable link(RuleColumn link, int... clients) {
        return links.computeIfAbsent(
                Label.of(link.family(), clients), label -> program.family(link.family(), Variable.Kind.CONTINUOUS)
                        .between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                        .add(clients));
    }

    private static void requireFree(String name, Set<String> taken) {
        if (name.isBlank() || RESERVED.contains(name) || taken.contains(name)) {
            throw new IllegalArgumentException("the name '" + name + "' is empty or taken; choose another");
        }
    }
}
