package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.NextPeriod;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** Pools and plans in every form that the release saved. */
class ReleasedFilesTest {
    private static final Path POOLS = Samples.VERSION_1.resolve("saved/pools");
    private static final Path PLANS = Samples.VERSION_1.resolve("saved/plans");

    private static Pool pool() {
        return Pool.builder()
                .client(new Client("007", 40, new Location.LatLon(51.5, 7.5), "Muster, Söhne & \"Co\"", "depot"))
                .client(new Client("7", -25, new Location.LatLon(51.25, 7), "=Formula", "retailer"))
                .client(new Client("Köln", -10, new Location.LatLon(50.9333, 6.95), null, "retailer"))
                .client(new Client("Hamm", 0, new Location.LatLon(51.6739, 7.815), "Hamm", null))
                .client(new Client("Ahaus", 9, new Location.LatLon(52.0794, 7.0134), "-Nord", "depot"))
                .debt(Debt.of("007", "7", 12).aged(3))
                .debt(Debt.of("7", "Köln", 5).aged(2))
                .debt(Debt.of("Köln", "007", 4).aged(1.5).weighted(2))
                .debt(Debt.of("Ahaus", "Hamm", 7).aged(1))
                .distance("007", "7", 40, 30)
                .distance("7", "007", 42.5)
                .distance("007", "Köln", Pool.CLOSED)
                .distance("7", "Köln", 30.125)
                .detour(1.25)
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"folder", "german", "pool.json", "pool.xlsx"})
    void aPoolOpensWithItsPeriods(String form) {
        Scenario scenario = Pools.readScenario(POOLS.resolve(form), ReadOptions.defaults());

        assertWhole(scenario.pool(), pool());
        assertThat(scenario.periods()).containsExactly("1", "2");
        assertThat(scenario.balances(0)).containsExactly(10, -8, 0, 0, 0);
        assertThat(scenario.balances(1)).containsExactly(0, 0, -5, 0, 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cleared", "cleared.xlsx"})
    void aClearedPoolOpens(String form) {
        List<Debt> left = List.of(
                Debt.of("007", "7", 8).aged(3),
                Debt.of("7", "Köln", 1).aged(2),
                Debt.of("Ahaus", "Hamm", 7).aged(1));

        assertWhole(Pools.read(POOLS.resolve(form)), pool().withAccounts(new long[] {40, -25, -10, 0, 9}, left));
    }

    @ParameterizedTest
    @CsvSource({
        "weighted, pool.json, OPTIMAL, 4487.60",
        "short, short.json, OPTIMAL, 3228.21",
        "fractional, pool.json, OPTIMAL, 3360.63",
        "trucks, pool.json, FEASIBLE, 5554.75",
        "set-off, pool.json, OPTIMAL, 4047.60",
        "heuristic, short.json, FEASIBLE, 3327.59"
    })
    void aPlanOpensInEveryForm(String name, String poolFile, Audit.Outcome outcome, double objective) {
        Pool pool = Pools.read(POOLS.resolve(poolFile));
        SavedPlan json = Plans.read(PLANS.resolve(name).resolve("plan.json"), pool);
        Problem problem = json.problem(pool);

        for (String form : List.of("plan.json", "plan.csv", "plan.xlsx", "folder", "german")) {
            // A table of shipments records no set-off.
            Pool base = form.equals("plan.csv") ? problem.pool() : pool;
            SavedPlan saved = Plans.read(PLANS.resolve(name).resolve(form), base);
            Audit audit = Audit.of(problem.withPool(base), saved);

            assertThat(audit.verdict().violations()).as(form).isEmpty();
            assertThat(audit.outcome()).as(form).isEqualTo(outcome);
            assertThat(audit.verdict().objective()).as(form).isCloseTo(objective, within(0.005));
            assertThat(saved.plan().shipments()).as(form).isEqualTo(json.plan().shipments());
        }
    }

    @ParameterizedTest
    @CsvSource({"weighted, pool.json", "short, short.json", "trucks, pool.json", "set-off, pool.json"})
    void aPlansTablesOpenAsTheNextPool(String name, String poolFile) {
        Plan plan = Plans.read(PLANS.resolve(name).resolve("plan.json"), Pools.read(POOLS.resolve(poolFile)))
                .plan();

        for (String form : List.of("plan.xlsx", "folder", "german")) {
            assertWhole(
                    Pools.read(PLANS.resolve(name).resolve(form)),
                    NextPeriod.after(plan).orElseThrow());
        }
    }

    private static void assertWhole(Pool actual, Pool expected) {
        Samples.assertSame(actual, expected);
        assertThat(actual.detour()).isEqualTo(expected.detour());
        assertThat(actual.capacity(0, 1)).isEqualTo(expected.capacity(0, 1));
        assertThat(actual.capacity(1, 0)).isEqualTo(expected.capacity(1, 0));
        assertThat(actual.warnings()).isEmpty();
    }
}
