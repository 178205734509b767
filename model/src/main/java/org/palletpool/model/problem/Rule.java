package org.palletpool.model.problem;

/**
 * Your own variables, rows and objective terms on top of the paper's model.
 *
 * <pre>{@code
 * problem.withRule(terms -> terms.require("ramp", terms.outflow("Essen").atMost(200)))
 * }</pre>
 */
@FunctionalInterface
public interface Rule {
    /** States the rule. It may be called more than once, and must say the same each time. */
    void state(Terms terms);
}
