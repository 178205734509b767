package org.palletpool.model.algebra;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/** A constant plus multiples of variables and of their squares. Expressions are immutable. */
public abstract sealed class Expression permits Variable, Expression.Sum, Expression.Square {
    Expression() {}

    public static Expression constant(double value) {
        return new Sum(List.of(), 1, value);
    }

    public static Expression sum(Collection<? extends Expression> terms) {
        return new Sum(List.copyOf(terms), 1, 0);
    }

    public final Expression plus(Expression other) {
        return new Sum(List.of(this, other), 1, 0);
    }

    public final Expression plus(double constant) {
        return new Sum(List.of(this), 1, constant);
    }

    public final Expression minus(Expression other) {
        return plus(other.times(-1));
    }

    public final Expression minus(double constant) {
        return plus(-constant);
    }

    public final Expression times(double factor) {
        return new Sum(List.of(this), factor, 0);
    }

    public final Constraint atLeast(double bound) {
        return new Constraint(this, finite(bound), Double.POSITIVE_INFINITY);
    }

    public final Constraint atLeast(Expression other) {
        return minus(other).atLeast(0);
    }

    public final Constraint atMost(double bound) {
        return new Constraint(this, Double.NEGATIVE_INFINITY, finite(bound));
    }

    public final Constraint atMost(Expression other) {
        return minus(other).atMost(0);
    }

    public final Constraint equalTo(double value) {
        return new Constraint(this, finite(value), value);
    }

    public final Constraint equalTo(Expression other) {
        return minus(other).equalTo(0);
    }

    private static double finite(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException(number + " is not a finite number");
        }
        return number;
    }

    /** Receives an expression's terms. The same variable may come several times. */
    interface Terms {
        void add(Variable variable, boolean squared, double coefficient);
    }

    /** Hands over the terms from left to right, and returns the constant. A long chain of sums needs no deep stack. */
    final double expand(Terms terms) {
        record Scaled(Expression expression, double factor) {}
        double constant = 0;
        Deque<Scaled> open = new ArrayDeque<>();
        open.push(new Scaled(this, 1));
        while (!open.isEmpty()) {
            Scaled next = open.pop();
            if (next.expression instanceof Sum sum) {
                constant += next.factor * sum.constant;
                for (int k = sum.terms.size() - 1; k >= 0; k--) {
                    open.push(new Scaled(sum.terms.get(k), next.factor * sum.factor));
                }
            } else if (next.expression instanceof Square square) {
                terms.add(square.variable, true, next.factor);
            } else {
                terms.add((Variable) next.expression, false, next.factor);
            }
        }
        return constant;
    }

    /** {@code factor * sum(terms) + constant}. */
    static final class Sum extends Expression {
        private final List<Expression> terms;
        private final double factor;
        private final double constant;

        Sum(List<Expression> terms, double factor, double constant) {
            this.terms = terms;
            this.factor = finite(factor);
            this.constant = finite(constant);
        }
    }

    static final class Square extends Expression {
        private final Variable variable;

        Square(Variable variable) {
            this.variable = variable;
        }
    }
}
