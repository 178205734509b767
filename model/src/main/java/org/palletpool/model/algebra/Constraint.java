package org.palletpool.model.algebra;

import org.palletpool.model.internal.Internal;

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

    /** This constraint with a term added to its left side. */
    @Internal
    public Constraint plus(Expression term) {
        return new Constraint(expression.plus(term), lower, upper);
    }
}
