package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;

/** The pool and plan of the frozen files, built in code, and checks that several tests share. */
final class Samples {
    static final Path VERSION_1 = Path.of("src/test/resources/version-1");

    private Samples() {}

    /** It is five pallets short, and Köln can be reached only through another client. */
    static Pool pool() {
        return Pool.builder()
                .client(new Client("007", 30, new Location.LatLon(51.5, 7.5), "Muster, Söhne & \"Co\"", "depot"))
                .client(Client.of("7", -25).atLatLon(51.25, 7).inClass("retailer"))
                .client(Client.of("Köln", -10).atLatLon(50.9333, 6.95))
                .debt(Debt.of("007", "7", 12).aged(3))
                .debt(Debt.of("Köln", "007", 4).aged(1.5).weighted(2))
                .distance("007", "7", 40)
                .distance("7", "007", 42.5)
                .distance("007", "Köln", Pool.CLOSED)
                .distance("7", "Köln", 30)
                .build();
    }

    static Problem problem(Pool pool) {
        return Problem.of(pool, Objective.linear(10));
    }

    static Plan optimalPlan(Pool pool) {
        return Plan.builder(pool)
                .ship("007", "7", 30)
                .ship("7", "Köln", 5)
                .leaveUnmet("Köln", 5)
                .build()
                .withPrices(new double[] {0, 50, 90});
    }

    static Result result(Plan plan) {
        return new Result(problem(plan.pool()), "flow", Claim.stopped(Limit.TIME, plan), Duration.ZERO);
    }

    static Result fractionalResult() {
        Pool pool = pool();
        Plan plan = optimalPlan(pool).toBuilder()
                .ship("7", "Köln", 0.25)
                .leaveUnmet("7", 0.25)
                .leaveUnmet("Köln", -0.25)
                .build();
        return new Result(
                problem(pool).withDomain(Domain.CONTINUOUS), "flow", Claim.stopped(Limit.TIME, plan), Duration.ZERO);
    }

    /** Writes a file into the folder. A tilde stands for a line break. */
    static Path write(Path folder, String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('~', '\n'));
    }

    static void assertSame(Pool actual, Pool expected) {
        assertThat(actual.clients()).isEqualTo(expected.clients());
        assertThat(actual.debts()).isEqualTo(expected.debts());
        assertThat(actual.listedDistances().toList())
                .isEqualTo(expected.listedDistances().toList());
    }

    static AbstractThrowableAssert<?, ?> assertRefused(Path pool) {
        return assertRefused(pool, ReadOptions.defaults());
    }

    static AbstractThrowableAssert<?, ?> assertRefused(Path pool, ReadOptions options) {
        return assertThatThrownBy(() -> Pools.read(pool, options)).isInstanceOf(InputException.class);
    }

    static List<String> schemaViolations(String kind, Path document) throws IOException {
        try (InputStream schema = Pools.class.getResourceAsStream(kind + ".schema.json")) {
            return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(schema)
                    .validate(Files.readString(document), InputFormat.JSON)
                    .stream()
                    .map(Object::toString)
                    .toList();
        }
    }
}
