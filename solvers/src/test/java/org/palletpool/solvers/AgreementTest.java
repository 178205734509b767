package org.palletpool.solvers;

import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;

/** Every general solver reaches the optimum of flow, on random pools with random combinations of options. */
class AgreementTest {
    /** Steeper than linear and flatter than quadratic, and written as a user would, without a step of its own. */
    private static final Penalty THREE_HALVES = new Penalty("three-halves") {
        @Override
        public double of(long pallets) {
            return Math.pow((double) pallets, 1.5);
        }
    };

    private static final Penalty[] PENALTIES = {
        Penalty.LINEAR, Penalty.QUADRATIC, Penalty.QUADRATIC, RandomProblems.HUBER, THREE_HALVES
    };

    @ParameterizedTest
    @CsvSource({"highs, 150, 16", "ojalgo, 100, 12", "scip, 40, 6"})
    void agreesWithFlow(String name, int problemCount, int mostClients) {
        Backend backend = Backends.named(name);
        for (int seed = 0; seed < problemCount; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem problem = problems.problem(problems.oneOf(PENALTIES), 1 + seed % mostClients, 30)
                    .withDomain(problems.oneOf(Domain.values()));
            if (backend.refusal(problem).isEmpty()) {
                assertProves(
                        backend.solve(problem), objective(Backends.named("flow").solve(problem)), seed);
            }
        }
    }
}
