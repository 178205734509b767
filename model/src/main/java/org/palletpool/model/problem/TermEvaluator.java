package org.palletpool.model.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.NearestName;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.syntax.SourceText;
import org.palletpool.model.internal.syntax.Syntax;
import org.palletpool.model.internal.syntax.Syntax.Addition;
import org.palletpool.model.internal.syntax.Syntax.Call;
import org.palletpool.model.internal.syntax.Syntax.Filter;
import org.palletpool.model.internal.syntax.Syntax.Identity;
import org.palletpool.model.internal.syntax.Syntax.Index;
import org.palletpool.model.internal.syntax.Syntax.Inequality;
import org.palletpool.model.internal.syntax.Syntax.Literal;
import org.palletpool.model.internal.syntax.Syntax.Loop;
import org.palletpool.model.internal.syntax.Syntax.Named;
import org.palletpool.model.internal.syntax.Syntax.Negation;
import org.palletpool.model.internal.syntax.Syntax.Product;
import org.palletpool.model.internal.syntax.Syntax.Reciprocal;
import org.palletpool.model.internal.syntax.Syntax.Reference;
import org.palletpool.model.internal.syntax.Syntax.Squared;
import org.palletpool.model.internal.syntax.Syntax.Summation;
import org.palletpool.model.internal.syntax.Syntax.Term;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/** The meaning of a rule text's expressions and loops in one pool. */
final class TermEvaluator {
    /** Of terms, and of turns of a loop. */
    private static final long MOST_STEPS = 10_000_000;

    /** Well below where sums of such numbers overflow. */
    private static final double LARGEST = 1e100;

    /** A number, or an expression if it has variables. Then the number bounds the size of its factors. */
    private record Value(@Nullable Expression expression, double number) {
        static Value of(double number) {
            return new Value(null, number);
        }

        static Value of(Variable variable) {
            return new Value(variable, 1);
        }
    }

    private final SourceText source;
    private final Terms terms;
    private final Pool pool;
    private final LoopScope scope;
    private long steps;

    TermEvaluator(SourceText source, Terms terms) {
        this.source = source;
        this.terms = terms;
        pool = terms.pool();
        scope = new LoopScope(source, pool);
    }

    /** Runs the body for each turn that passes the filters, with what that adds to a name, such as "[A,B]". */
    void forEach(Loop loop, Consumer<String> body) {
        turn(
                loop,
                0,
                () -> body.accept(scope.suffix(
                        loop.indexes().stream().map(index -> new Reference(index.at(), index.name(), false)))));
    }

    private void turn(Loop loop, int depth, Runnable body) {
        if (depth == loop.indexes().size()) {
            if (loop.filters().stream().allMatch(this::passes)) {
                body.run();
            }
            return;
        }
        Index index = loop.indexes().get(depth);
        scope.forEach(index, () -> {
            step(index.at());
            turn(loop, depth + 1, body);
        });
    }

    private boolean passes(Filter filter) {
        if (filter instanceof Identity identity) {
            return identity.isSame() == scope.areSame(identity.left(), identity.right());
        }
        Inequality test = (Inequality) filter;
        return test.relation().holds(number(test.left()), number(test.right()));
    }

    /** It may be infinite. */
    double number(Term term) {
        Value value = value(term);
        if (value.expression() != null) {
            throw source.error(term.at(), "expected a number that the pool settles, but this depends on the plan");
        }
        return value.number();
    }

    Expression expression(Term term) {
        return expression(value(term), term);
    }

    private Expression expression(Value value, Term term) {
        requireModerate(value.number(), term);
        return value.expression() == null ? Expression.constant(value.number()) : value.expression();
    }

    private double requireModerate(double number, Term term) {
        if (!(Math.abs(number) <= LARGEST)) {
            throw source.error(
                    term.at(), "this is infinite or too large; 'where distance(a, b) < inf' leaves closed lanes out");
        }
        return number;
    }

    private Value value(Term term) {
        step(term.at());
        if (term instanceof Literal literal) {
            return Value.of(literal.value());
        } else if (term instanceof Named named) {
            return Value.of(variable(named));
        } else if (term instanceof Call call) {
            return quantity(call);
        } else if (term instanceof Addition addition) {
            return total(addition.terms().stream().map(this::value).toList(), term);
        } else if (term instanceof Summation summation) {
            List<Value> values = new ArrayList<>();
            turn(summation.loop(), 0, () -> values.add(value(summation.term())));
            return total(values, term);
        } else if (term instanceof Product product) {
            return product(product);
        } else if (term instanceof Negation negation) {
            return scaled(value(negation.term()), -1, term);
        }
        return square((Squared) term);
    }

    private void step(int at) {
        if (++steps > MOST_STEPS) {
            throw source.error(at, "the rules take more than " + MOST_STEPS + " terms and turns of a loop");
        }
    }

    private Variable variable(Named named) {
        String name = named.name() + scope.suffix(named.indexes().stream());
        Variable variable = terms.variables().get(name);
        if (variable == null) {
            String hint = NearestName.hint(name, terms.variables().keySet());
            throw source.error(
                    named.at(),
                    "there is no variable '" + name + "'"
                            + (hint.isEmpty()
                                    ? "; declare it on an earlier line, as continuous, integer or binary"
                                    : hint));
        }
        return variable;
    }

    /** Without a type, it is the sum over all. */
    private Value quantity(Call call) {
        LoopScope.Member first = scope.client(call.clients().get(0));
        LoopScope.Member last = scope.client(call.clients().get(call.clients().size() - 1));
        PalletTypes types = pool.types();
        if (call.quantity() == Syntax.Quantity.CONVERTED) {
            return conversion(call, first, last);
        }
        if (call.clients().size() == 2 && first.client() == last.client() && !scope.isInLoop()) {
            throw source.error(
                    call.at(), "there is no lane from '" + call.clients().get(0).text() + "' to itself");
        }
        if (call.quantity() == Syntax.Quantity.DISTANCE) {
            return Value.of(
                    first.client() == last.client() ? 0 : types.merged().distance(first.client(), last.client()));
        }
        if (first.type() != last.type()) {
            throw source.error(call.at(), "a lane keeps its type; give both clients, and then the type");
        }
        int type =
                call.types().isEmpty() ? first.type() : scope.type(call.types().get(0));
        List<Value> values = (type == LoopScope.Member.ANY ? IntStream.range(0, types.layers()) : IntStream.of(type))
                .mapToObj(k ->
                        quantity(call.quantity(), types.account(first.client(), k), types.account(last.client(), k)))
                .toList();
        return values.size() == 1 ? values.get(0) : total(values, call);
    }

    private Value quantity(Syntax.Quantity quantity, int i, int j) {
        Client client = pool.client(i);
        return switch (quantity) {
            case SHIPPED -> i == j ? Value.of(0) : Value.of(terms.link(RuleColumn.SHIPMENT, i, j));
            case SENT -> Value.of(terms.link(RuleColumn.OUTFLOW, i));
            case RECEIVED -> Value.of(terms.link(RuleColumn.INFLOW, i));
            case UNMET -> Value.of(terms.link(RuleColumn.SHORTFALL, i));
            case BALANCE -> Value.of((double) client.balance());
            case NEED -> Value.of((double) client.need());
            case SURPLUS -> Value.of((double) Math.max(0, client.balance()));
            default -> Value.of(i == j ? 0 : (double) Math.max(0, pool.owed(i, j)));
        };
    }

    private Value conversion(Call call, LoopScope.Member first, LoopScope.Member last) {
        int from =
                call.types().isEmpty() ? first.type() : scope.type(call.types().get(0));
        int to = call.types().isEmpty() ? last.type() : scope.type(call.types().get(1));
        if (Math.min(from, to) == LoopScope.Member.ANY || first.client() != last.client()) {
            throw source.error(call.at(), "expected a client and 2 types in converted()");
        }
        PalletTypes types = pool.types();
        return Value.of(terms.link(
                RuleColumn.CONVERSION, types.account(first.client(), from), types.account(first.client(), to)));
    }

    private Value total(List<Value> values, Term term) {
        boolean isNumber = values.stream().allMatch(value -> value.expression() == null);
        double number = 0;
        for (Value value : values) {
            number += isNumber ? value.number() : Math.abs(value.number());
        }
        return isNumber
                ? Value.of(requireModerate(number, term))
                : new Value(
                        Expression.sum(values.stream()
                                .map(value -> expression(value, term))
                                .toList()),
                        number);
    }

    private Value product(Product product) {
        double factor = 1;
        Value varying = Value.of(1);
        for (Term term : product.factors()) {
            if (term instanceof Reciprocal reciprocal) {
                factor /= divisor(reciprocal);
                continue;
            }
            Value value = value(term);
            if (value.expression() == null) {
                factor *= value.number();
            } else if (varying.expression() == null) {
                varying = value;
            } else {
                throw source.error(term.at(), "expected a number, since a product of two variables is not linear");
            }
        }
        return scaled(varying, requireModerate(factor, product), product);
    }

    private double divisor(Reciprocal reciprocal) {
        double divisor = number(reciprocal.term());
        if (divisor == 0) {
            throw source.error(reciprocal.at(), "this divides by 0");
        }
        return divisor;
    }

    private Value scaled(Value value, double factor, Term term) {
        return value.expression() == null
                ? Value.of(factor * value.number())
                : new Value(value.expression().times(factor), requireModerate(Math.abs(factor) * value.number(), term));
    }

    private Value square(Squared square) {
        Value base = value(square.term());
        if (base.expression() instanceof Variable variable) {
            return new Value(variable.squared(), 1);
        }
        if (base.expression() != null) {
            throw source.error(
                    square.at(),
                    "expected one variable or quantity before ^2; set a variable equal to this, and square that");
        }
        return Value.of(base.number() * base.number());
    }
}
