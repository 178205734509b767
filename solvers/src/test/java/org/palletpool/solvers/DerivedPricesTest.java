package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;

/** A plan without prices is proved if it is optimal, and refuted if it is not. */
class DerivedPricesTest {
    private static final Penalty[] PENALTIES = {Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER};

    @Test
    void provesEveryOptimumAndRefutesTheOptimumOfAnotherObjective() {
        int refuted = 0;
        for (int seed = 0; seed < 150; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem problem = problems.problem(problems.oneOf(PENALTIES), 2 + seed % 25, 30)
                    .withDomain(problems.oneOf(Domain.values()));
            Result best = Backends.bestFor(problem).solve(problem);
            Problem other = Problem.of(problem.pool(), Objective.linear(7)).withShortage(problem.shortage());
            if (best.plan().isEmpty()) {
                continue;
            }
            Verdict own = withoutPrices(problem, best);
            Verdict foreign = withoutPrices(problem, Backends.named("flow").solve(other));

            assertThat(own.isOptimal())
                    .as("seed %d: %s", seed, own.refutation())
                    .isTrue();
            if (foreign.objective() > own.objective() * (1 + 1e-5) + 1e-5) {
                assertThat(foreign.refutation()).as("seed %d", seed).isPresent();
                assertThat(foreign.isOptimal()).isFalse();
                refuted++;
            }
        }
        assertThat(refuted).isGreaterThan(80);
    }

    private static Verdict withoutPrices(Problem problem, Result result) {
        return Verifier.verify(problem, result.plan().orElseThrow().toBuilder().build());
    }

    @Test
    void saysWhatToChange() {
        Pool pool = Pool.builder()
                .client(Client.of("Near", 9).atPoint(10, 0))
                .client(Client.of("Far", 9).atPoint(-30, 0))
                .client(Client.of("Needy", -5).atPoint(0, 0))
                .build();
        Plan byHand = Plan.builder(pool).ship("Far", "Needy", 5).build();

        assertThat(Verifier.verify(Problem.of(pool, Objective.linear(50)), byHand)
                        .refutation())
                .contains("shipping more from 'Near' to 'Needy', fewer from 'Far' to 'Needy' saves 20 per pallet");
    }
}
