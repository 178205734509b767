package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.palletpool.instances.Family;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Backends;

/** Made-up terms leave a pool feasible. */
class GeneratedTermsTest {
    @ParameterizedTest
    @EnumSource(Family.class)
    void evenIfNobodyRelays(Family family) {
        for (int clients = 1; clients <= 40; clients++) {
            Problem problem = Problem.of(family.generateWithTerms(clients, clients), Objective.linear(50))
                    .withRelays(Relays.NONE);

            assertThat(Backends.named("flow").solve(problem).status())
                    .as("%d clients", clients)
                    .isEqualTo(Status.OPTIMAL);
        }
    }
}
