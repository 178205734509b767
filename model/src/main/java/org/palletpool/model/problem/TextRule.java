package org.palletpool.model.problem;

import java.util.Objects;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.internal.syntax.Syntax.Declaration;
import org.palletpool.model.internal.syntax.Syntax.Goal;
import org.palletpool.model.internal.syntax.Syntax.Line;
import org.palletpool.model.internal.syntax.Syntax.Requirement;
import org.palletpool.model.internal.syntax.Syntax.Term;
import org.palletpool.model.pool.RuleText;

/** A {@link RuleText} as a rule: each of its statements becomes variables, rows or a term of the objective. */
record TextRule(RuleText text) implements Rule {
    private static final int MOST_ROWS_AND_VARIABLES = 1_000_000;

    @Override
    public void state(Terms terms) {
        TermEvaluator evaluator = new TermEvaluator(text.source(), terms);
        for (Line line : text.statements()) {
            if (line instanceof Declaration declaration) {
                evaluator.forEach(declaration.loop(), turn -> declare(declaration, turn, evaluator, terms));
            } else if (line instanceof Requirement requirement) {
                String name = Objects.requireNonNullElse(requirement.name(), "rule_" + (terms.rows() + 1));
                evaluator.forEach(requirement.loop(), turn -> require(requirement, name + turn, evaluator, terms));
            } else {
                Expression term = evaluator.expression(((Goal) line).term());
                add(line, terms, () -> terms.minimise(term));
            }
        }
    }

    private void declare(Declaration declaration, String turn, TermEvaluator evaluator, Terms terms) {
        Term from = declaration.lower();
        Term to = declaration.upper();
        double lower = from == null ? 0 : evaluator.number(from);
        double upper = to == null ? Double.POSITIVE_INFINITY : evaluator.number(to);
        add(declaration, terms, () -> terms.variable(declaration.name() + turn, declaration.kind(), lower, upper));
    }

    private void require(Requirement requirement, String name, TermEvaluator evaluator, Terms terms) {
        Expression left = evaluator.expression(requirement.row().left());
        Expression right = evaluator.expression(requirement.row().right());
        Constraint row =
                switch (requirement.row().relation()) {
                    case AT_MOST -> left.atMost(right);
                    case AT_LEAST -> left.atLeast(right);
                    default -> left.equalTo(right);
                };
        add(requirement, terms, () -> terms.require(name, row));
    }

    /** Gives a refusal of the terms its place in the text. */
    private void add(Line line, Terms terms, Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException refusal) {
            throw text.source().error(line.at(), String.valueOf(refusal.getMessage()));
        }
        if (terms.rows() + terms.variables().size() > MOST_ROWS_AND_VARIABLES) {
            throw text.source()
                    .error(line.at(), "the rules make more than " + MOST_ROWS_AND_VARIABLES + " rows and variables");
        }
    }
}
