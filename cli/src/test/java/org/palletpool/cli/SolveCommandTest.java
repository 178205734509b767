package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.SolveOptions;
import tools.jackson.databind.JsonNode;

class SolveCommandTest {
    @TempDir
    Path scratch;

    private Path pool;

    @BeforeEach
    void writePool() throws IOException {
        pool = TestPools.rhine(scratch);
    }

    @Test
    void handsTheSearchOptionsToTheBackendAndShowsThem() throws IOException {
        List<SolveOptions> received = new ArrayList<>();
        String[] options = {"--gap=0.25", "--all-lanes", "--solver-option", "a=1", "--solver-option", "b=x=y"};

        Session session = ScriptedBackend.during(
                scratch,
                (problem, run) -> {
                    received.add(run.options());
                    return Claim.feasible(TestPools.dearPlan(problem));
                },
                () -> Session.run("solve", pool, "--backend=scripted", options));

        assertThat(received).singleElement().satisfies(given -> {
            assertThat(given.gap()).isEqualTo(0.25);
            assertThat(given.allLanes()).isTrue();
            assertThat(given.solverOptions()).isEqualTo(Map.of("a", "1", "b", "x=y"));
        });
        assertThat(session.prose()).contains("Search to a gap of 25% on all lanes with a=1 with b=x=y");
    }

    @Test
    void aGapThatIsReachedIsASuccess() {
        Path large = scratch.resolve("large");
        Session.run("generate", "drift", "--clients", 1000, "--out", large);

        Session session = Session.run("solve", large, "--gap", 0.5, "--json");

        JsonNode plan = session.json();
        assertThat(session.status()).isZero();
        assertThat(plan.get("status").asString()).isEqualTo("feasible");
        assertThat(plan.get("lowerBound").asDouble())
                .isGreaterThanOrEqualTo(0.5 * plan.get("objective").asDouble());
    }

    @Test
    void summarisesThePlanInAnyLocale() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        Session session;
        try {
            session = Session.run("solve", pool, "--backend", "flow");
        } finally {
            Locale.setDefault(usual);
        }

        assertThat(session.status()).isZero();
        assertThat(session.err()).isEmpty();
        assertThat(session.out()).startsWith("Status          optimal\n").contains("""
                Pool            3 clients and 1 debt
                Settings        mu 50, linear penalty, gross accounting
                                integer pallets, shortage mode ration

                Objective               610.00
                  transport             460.00 pallet-km
                  debt penalty          150.00
                Lower bound             610.00 (gap 0%)

                Pallets moved                8 in 2 shipments and 1 wave
                Debt before                  5 pallets
                Debt after                   3 pallets

                Largest shipments
                  From   To    Pallets    km  Wave
                  Essen  Köln        6  50.0     1
                  Essen  Bonn        2  80.0     1

                Backend         flow
                """);
    }

    @Test
    void tellsClientsOfOneNameApart() throws IOException {
        Path clients = pool.resolve("clients.csv");
        Files.writeString(clients, Files.readString(clients).replace("Bonn", "Köln"));

        assertThat(Session.run("solve", pool).prose()).contains("Essen K Köln 6", "Essen Bö Köln 2");
    }

    @Test
    void provesTheSamplePool() {
        Session session = Session.run("solve", "../instances/data/westfalen");

        assertThat(session.status()).isZero();
        assertThat(session.prose()).startsWith("Status optimal").contains("Largest shipments (10 of ");
    }

    @Test
    void printsOnlyTheDocumentWithJson() {
        Session session = Session.run("solve", pool, "--json");

        assertThat(session.status()).isZero();
        assertThat(session.err()).isEmpty();
        assertThat(session.json().get("status").asString()).isEqualTo("optimal");
        assertThat(session.json().get("prices").propertyNames()).containsExactly("E", "K", "Bö");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --mu 0                                            | 460
            --mu 10 --domain continuous --accounting net      | 490
            --age-weighted --accounting net                   | 540
            --age-weighted --new-debt-age 1 --accounting net  | 660
            --class-weight depot=3                            | 760
            --class-weight depot=3 --class-weight retail=0    | 685
            --time-limit 1e30                                 | 610
            """)
    void optionsShapeTheProblem(String options, double objective) {
        JsonNode plan =
                Session.run("solve", pool, "--json", options.split(" ", -1)).json();

        assertThat(plan.get("objective").asDouble()).isEqualTo(objective);
    }

    @Test
    void warnsOfAnOptionWithoutEffect() {
        Session session = Session.run("solve", pool, "--new-debt-age", "3");

        assertThat(session.status()).isZero();
        assertThat(session.err()).contains("--new-debt-age has no effect without --age-weighted");
    }

    @Test
    void listsWhoGoesShort() throws IOException {
        Session session = Session.run("solve", TestPools.shortOfPallets(scratch));

        assertThat(session.status()).isZero();
        assertThat(session.prose())
                .containsSubsequence("Unmet need 3 at 2 clients", "Largest shipments")
                .contains("Who goes short Client Need Short by Bonn 2 2 Köln 6 1")
                .contains("Warnings The pool lacks 3 pallets.");
    }

    @Test
    void repeatsWarningsOnStandardErrorWithJson() throws IOException {
        Session session = Session.run("solve", TestPools.shortOfPallets(scratch), "--json");

        assertThat(session.json().get("warnings")).hasSize(1);
        assertThat(session.err()).startsWith("palletpool: warning: The pool lacks 3 pallets.");
    }

    @Test
    void anInfeasiblePoolLeavesTheOldPlanAlone() throws IOException {
        Path file = Files.writeString(scratch.resolve("plan.json"), "last week's plan");

        Session session =
                Session.run("solve", TestPools.shortOfPallets(scratch), "--shortage=refuse", "--json", "--out", file);

        assertThat(session.status()).isEqualTo(3);
        assertThat(session.json().get("status").asString()).isEqualTo("infeasible");
        assertThat(session.err()).contains("'Bö'", "was not written");
        assertThat(file).hasContent("last week's plan");
    }

    @Test
    void aTimeLimitStopsTheSearch() {
        Path large = scratch.resolve("large");
        Session.run("generate", "drift", "--clients", 500, "--out", large);

        Session session = Session.run("solve", large, "--time-limit", 0, "--json");

        assertThat(session.status()).isEqualTo(4);
        assertThat(session.json().get("status").asString()).isIn("feasible", "unknown");
        assertThat(session.err()).contains("The time limit passed.");
    }

    @Test
    void neverWritesThePlanOverThePool() throws IOException {
        Path file = scratch.resolve("pool.json");
        Session.run("generate", "uniform", "--clients", 10, "--out", file);
        String before = Files.readString(file);

        Session session = Session.run("solve", file, "--out", file);

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("is the pool itself");
        assertThat(file).hasContent(before);
    }
}
