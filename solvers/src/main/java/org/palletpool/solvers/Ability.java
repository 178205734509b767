package org.palletpool.solvers;

import java.util.EnumSet;
import java.util.Set;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;

/** Something that a problem may need, and a backend may have. Later releases may add more. */
public enum Ability {
    LINEAR_PENALTY("the linear penalty"),
    WHOLE_QUADRATIC_PENALTY("the quadratic penalty in whole pallets"),
    CONTINUOUS_QUADRATIC_PENALTY("the continuous quadratic penalty"),
    CUSTOM_PENALTY("a custom penalty"),
    /** Added rules that make a linear program. */
    LINEAR_RULES("added rules in fractional pallets"),
    /** Added rules that make a mixed-integer program, as all do in whole pallets. */
    INTEGER_RULES("added rules in whole numbers"),
    /** Added rules that make a quadratic program, by their own squares or with the quadratic penalty. */
    QUADRATIC_RULES("added rules with a quadratic objective"),
    /** Added rules that make a mixed-integer quadratic program. */
    INTEGER_QUADRATIC_RULES("added rules in whole numbers with a quadratic objective"),
    /** It takes mixed-integer linear programs, whatever the penalty. */
    TRUCKS_AND_LOTS("whole trucks and minimum lots"),
    /** All that makes a problem {@linkplain Problem#hasTerms have terms}. A {@link ProgramBackend} need only declare it. */
    TERMS("client terms, contracts and bought pallets"),
    /** A {@link ProgramBackend} need only declare it. Limits that count all types together need an ability for rules too. */
    TYPES("pallet types");

    private final String description;

    Ability(String description) {
        this.description = description;
    }

    /** A phrase such as "the linear penalty". */
    public String description() {
        return description;
    }

    boolean isForRules() {
        return this == LINEAR_RULES
                || this == INTEGER_RULES
                || this == QUADRATIC_RULES
                || this == INTEGER_QUADRATIC_RULES;
    }

    /** What a backend must have to take this problem. If the added rules are only bounds, {@link #TERMS} will do for them. */
    public static Set<Ability> neededFor(Problem problem) {
        Ability penalty = forPenalty(problem.objective().penalty(), problem.domain());
        Set<Ability> needed = EnumSet.of(penalty);
        if (problem.hasTerms()) {
            needed.add(TERMS);
        }
        if (problem.pool().hasTypes()) {
            needed.add(TYPES);
        }
        if (problem.hasTrucksOrLots()) {
            needed.add(TRUCKS_AND_LOTS);
        }
        if (problem.hasRows()) {
            needed.add(forRules(problem));
        }
        return needed;
    }

    private static Ability forRules(Problem problem) {
        Program rules = problem.rules().program();
        if (problem.hasTrucksOrLots()) {
            return rules.hasSquares() ? INTEGER_QUADRATIC_RULES : INTEGER_RULES;
        }
        boolean squares = rules.hasSquares() || problem.objective().penalty().equals(Penalty.QUADRATIC);
        if (rules.hasIntegers() || problem.domain() == Domain.INTEGER) {
            return squares ? INTEGER_QUADRATIC_RULES : INTEGER_RULES;
        }
        return squares ? QUADRATIC_RULES : LINEAR_RULES;
    }

    private static Ability forPenalty(Penalty penalty, Domain domain) {
        if (penalty.equals(Penalty.QUADRATIC)) {
            return domain == Domain.INTEGER ? WHOLE_QUADRATIC_PENALTY : CONTINUOUS_QUADRATIC_PENALTY;
        }
        return penalty.equals(Penalty.LINEAR) ? LINEAR_PENALTY : CUSTOM_PENALTY;
    }
}
