package org.palletpool.model.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.naming.Symbol;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/**
 * What a {@link Rule} can speak of, with clients given by id. In a pool with types, a quantity without one counts all types together.
 * An unknown id or a name that is taken throws {@link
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
    private int limitRows;

    Terms(Pool pool, Program program) {
        this.pool = pool;
        this.program = program;
    }

    public Pool pool() {
        return pool;
    }

    /** The pallets on one lane. */
    public Variable shipment(String from, String to) {
        return total(RuleColumn.SHIPMENT, from, to);
    }

    /** Those of one type. */
    public Variable shipment(String from, String to, String type) {
        return link(
                RuleColumn.SHIPMENT,
                pool.types().account(from, type),
                pool.types().account(to, type));
    }

    /** All pallets that leave a client. */
    public Variable outflow(String client) {
        return total(RuleColumn.OUTFLOW, client);
    }

    /** Those of one type. Converted ones do not count. */
    public Variable outflow(String client, String type) {
        return link(RuleColumn.OUTFLOW, pool.types().account(client, type));
    }

    /** All pallets that reach a client. */
    public Variable inflow(String client) {
        return total(RuleColumn.INFLOW, client);
    }

    /** Those of one type. */
    public Variable inflow(String client, String type) {
        return link(RuleColumn.INFLOW, pool.types().account(client, type));
    }

    /** The pallets by which a client goes short. */
    public Variable unmet(String client) {
        return total(RuleColumn.SHORTFALL, client);
    }

    /** Those of one type. */
    public Variable unmet(String client, String type) {
        return link(RuleColumn.SHORTFALL, pool.types().account(client, type));
    }

    /** The pallets that a client turns from one type into another, which are none if it has no such conversion. */
    public Variable converted(String client, String fromType, String toType) {
        return link(
                RuleColumn.CONVERSION,
                pool.types().account(client, fromType),
                pool.types().account(client, toType));
    }

    /** A sum over the types is a variable of its own, with a row that says so. */
    private Variable total(RuleColumn quantity, String... ids) {
        if (!pool.hasTypes() || Arrays.stream(ids).allMatch(pool::contains)) {
            return link(quantity, Arrays.stream(ids).mapToInt(pool::indexOf).toArray());
        }
        Expression sum = inAllTypes(
                quantity,
                Arrays.stream(ids).mapToInt(pool.types().merged()::indexOf).toArray());
        String name = quantity.family() + "[" + String.join(",", ids) + "]";
        if (!variables.containsKey(name)) {
            require(
                    name,
                    variable(name, Variable.Kind.CONTINUOUS, 0, Double.POSITIVE_INFINITY)
                            .equalTo(sum));
        }
        return Objects.requireNonNull(variables.get(name));
    }

    /** Takes the numbers of the clients themselves. */
    Expression inAllTypes(RuleColumn quantity, int... clients) {
        PalletTypes types = pool.types();
        return Expression.sum(IntStream.range(0, types.layers())
                .mapToObj(type -> link(
                        quantity,
                        Arrays.stream(clients)
                                .map(client -> types.account(client, type))
                                .toArray()))
                .toList());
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

    /** The number of rows so far, without those of the {@link JointLimits}. */
    int rows() {
        return program.rows() - limitRows;
    }

    /** Says that the rows so far are those. */
    void endLimits() {
        limitRows = program.rows();
    }

    /** Takes the numbers of accounts. */
    Variable link(RuleColumn link, int... clients) {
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
