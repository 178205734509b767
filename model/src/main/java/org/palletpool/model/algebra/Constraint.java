package org.palletpool.model.algebra;

/** An equation or inequality, as {@link Expression#atMost}, {@code atLeast} and {@code equalTo} make them. */
public final class Constraint {
    final Expression expression;
    final double lower;
    final double upper;

    Constraint(Expression expression, double lower, double upper) {
        this.expression = expression;
        this.lower = lower;
        this.upper = upper;
    }
}
