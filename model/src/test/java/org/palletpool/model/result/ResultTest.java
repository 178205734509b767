package org.palletpool.model.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

class ResultTest {
    private final Pool pool = Pool.builder()
            .client(Client.of("A", 9).atPoint(0, 0))
            .client(Client.of("B", -5).atPoint(3, 0))
            .build();

    private Result resultOf(Claim claim) {
        return new Result(Problem.of(pool, Objective.linear(1)), "test", claim, Duration.ZERO);
    }

    private Plan shipping(int pallets) {
        return Plan.builder(pool).ship("A", "B", pallets).build().withPrices(new double[] {0, 4});
    }

    @Test
    void doesNotBelieveAFalseClaim() {
        Result dearer = resultOf(Claim.optimal(shipping(6)));
        Result broken = resultOf(Claim.optimal(shipping(4)));
        Result givenUp = resultOf(Claim.infeasible(shipping(0)));

        assertThat(dearer.status()).isEqualTo(Status.FEASIBLE);
        assertThat(broken.status()).isEqualTo(Status.UNKNOWN);
        assertThat(broken.plan()).isEmpty();
        assertThat(broken.explanation()).contains("balance[B]");
        assertThat(givenUp.status()).isEqualTo(Status.UNKNOWN);
        assertThat(new Result[] {dearer, broken, givenUp}).allMatch(Result::isUnconfirmed);
    }

    @Test
    void aLimitDoesNotMatterOnceThePlanIsProved() {
        Result result = resultOf(Claim.stopped(Limit.TIME, shipping(5)));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.limit()).isEmpty();
        assertThat(result.isUnconfirmed()).isFalse();
    }

    @Test
    void warnsAboutRoundTrips() {
        Plan plan = Plan.builder(pool).ship("A", "B", 8).ship("B", "A", 3).build();

        assertThat(resultOf(Claim.optimal(plan)).warnings())
                .singleElement()
                .asString()
                .contains("3 pallets there and back", "--accounting net");
    }
}
