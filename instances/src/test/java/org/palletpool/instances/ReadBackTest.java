package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.NextPeriod;
import org.palletpool.model.problem.Plan;

/** Holds the writers and the readers to each other. */
class ReadBackTest {
    private static final List<String> IDS = List.of(
            "=1+1", "'=1+1", "''=1+1", "'t Hooft", "+49", "-A", "@A", "007", "7", "1e3", "a;b", "a,b", "\"", "Köln");

    @TempDir
    Path folder;

    /** Every fraction has three decimals, which is the kind that could pass for thousands. */
    private static Pool awkwardPool(int seed) {
        Random random = new Random(seed);
        Pool.Builder pool = Pool.builder();
        for (String id : IDS) {
            Location place = new Location.Point(fraction(random), -fraction(random));
            pool.client(new Client(id, 1200 + random.nextInt(9000), place, "=" + id, "-"));
        }
        for (int k = 1; k < IDS.size(); k++) {
            pool.debt(Debt.of(IDS.get(k - 1), IDS.get(k), 1 + random.nextInt(2000))
                    .aged(fraction(random))
                    .weighted(fraction(random)));
            pool.distance(IDS.get(k - 1), IDS.get(k), fraction(random));
        }
        return pool.distance("=1+1", "7", Pool.CLOSED).build();
    }

    private static double fraction(Random random) {
        return 1 + random.nextInt(99) + 0.125;
    }

    private static Plan plan(Pool pool) {
        Plan.Builder plan = Plan.builder(pool);
        for (int k = 1; k < pool.size(); k++) {
            plan.ship(k - 1, k, 1200);
        }
        return plan.build();
    }

    @ParameterizedTest
    @CsvSource({"next, PLAIN", "next, GERMAN", "plan.xlsx, PLAIN"})
    void aPlansTablesAreTheNextPoolWithoutAWarning(String name, CsvStyle style) {
        for (int seed = 0; seed < 5; seed++) {
            Plan plan = plan(awkwardPool(seed));
            Plans.write(Samples.result(plan), Duration.ZERO, folder.resolve(name), style);

            Pool read = Pools.read(folder.resolve(name));

            Samples.assertSame(read, NextPeriod.after(plan).orElseThrow());
            assertThat(read.warnings()).as("seed %d", seed).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"next, PLAIN", "next, GERMAN", "plan.xlsx, PLAIN"})
    void tablesWithoutRowsReadBack(String name, CsvStyle style) {
        Pool pool = Pool.builder()
                .client(Client.of("A", 0).atPoint(0, 0))
                .client(Client.of("B", 0).atPoint(1, 1))
                .build();
        Plans.write(Samples.result(Plan.builder(pool).build()), Duration.ZERO, folder.resolve(name), style);

        Samples.assertSame(Pools.read(folder.resolve(name)), pool);
    }

    @ParameterizedTest
    @CsvSource({"next, GERMAN", "plan.xlsx, PLAIN"})
    void aFractionalPlansTablesAreNoPool(String name, CsvStyle style) {
        Plans.write(Samples.fractionalResult(), Duration.ZERO, folder.resolve(name), style);

        Samples.assertRefused(folder.resolve(name));
    }

    @ParameterizedTest
    @CsvSource({"pool, PLAIN", "pool, GERMAN", "pool.xlsx, PLAIN", "pool.json, PLAIN"})
    void aCopyIsTheSamePool(String name, CsvStyle style) {
        Pools.writeCopy(awkwardPool(1), folder.resolve(name), style);

        Samples.assertSame(Pools.read(folder.resolve(name)), awkwardPool(1));
    }

    @ParameterizedTest
    @EnumSource(CsvStyle.class)
    void aCsvPlanHasTheSameShipments(CsvStyle style) {
        Plan plan = plan(awkwardPool(1));
        Path file = folder.resolve("plan.csv");
        Plans.write(Samples.result(plan), Duration.ZERO, file, style);

        assertThat(Plans.read(file, plan.pool()).plan().shipments()).isEqualTo(plan.shipments());
    }
}
