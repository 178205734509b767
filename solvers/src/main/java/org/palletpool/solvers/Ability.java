package org.palletpool.solvers;

import java.util.EnumSet;
import java.util.Set;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;

/** Something that a problem may need, and a backend may have. Later releases may add more. */
public enum Ability {
    LINEAR_PENALTY("the linear penalty"),
    WHOLE_QUADRATIC_PENALTY("the quadratic penalty in whole pallets"),
    CONTINUOUS_QUADRATIC_PENALTY("the continuous quadratic penalty"),
    CUSTOM_PENALTY("a custom penalty");

    private final String description;

    Ability(String description) {
        this.description = description;
    }

    /** A phrase such as "the linear penalty". */
    public String description() {
        return description;
    }

    /** What a backend must have to take this problem. */
    public static Set<Ability> neededFor(Problem problem) {
        return EnumSet.of(forPenalty(problem.objective().penalty(), problem.domain()));
    }

    private static Ability forPenalty(Penalty penalty, Domain domain) {
        if (penalty.equals(Penalty.QUADRATIC)) {
            return domain == Domain.INTEGER ? WHOLE_QUADRATIC_PENALTY : CONTINUOUS_QUADRATIC_PENALTY;
        }
        return penalty.equals(Penalty.LINEAR) ? LINEAR_PENALTY : CUSTOM_PENALTY;
    }
}
