package org.palletpool.solvers.ojalgo;

import org.palletpool.model.algebra.Program;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.internal.quadratic.QuadraticRefiner;

/** The solve of a QP: an {@link AdmmEstimate} from ojAlgo, and then the {@link QuadraticRefiner}. */
final class OjAlgoQuadraticSolve {
    private OjAlgoQuadraticSolve() {}

    static Solution of(Program program, OjAlgoOptions options) {
        AdmmEstimate estimate = AdmmEstimate.of(program, options);
        return new QuadraticRefiner(program, estimate.values, estimate.duals)
                .solve(options::mustStop, () -> OjAlgoLinearSolve.of(program, options)
                        .ending());
    }
}
