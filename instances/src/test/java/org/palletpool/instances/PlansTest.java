package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;

class PlansTest {
    private final Pool pool = Samples.pool();
    private final Problem problem = Samples.problem(pool);
    private final Plan plan = Samples.optimalPlan(pool);
    private final Result optimal = result(problem, Claim.optimal(plan));

    @TempDir
    Path folder;

    private static Result result(Problem problem, Claim claim) {
        return new Result(problem, "flow", claim, Duration.ofMillis(2));
    }

    private Path writeJson(Result result) throws IOException {
        Path file = folder.resolve("plan.json");
        Plans.write(result, Duration.ofMillis(10), file);
        assertThat(Samples.schemaViolations("plan", file)).isEmpty();
        return file;
    }

    private SavedPlan read(String name, String text) throws IOException {
        return Plans.read(Files.writeString(folder.resolve(name), text.replace('\'', '"')), pool);
    }

    @Test
    void aJsonPlanPrintsWholePalletsAsIntegers() throws IOException {
        assertThat(Files.readString(writeJson(optimal)))
                .contains(
                        "\"status\": \"optimal\"",
                        "{\"from\": \"7\", \"to\": \"Köln\", \"pallets\": 5, \"wave\": 2}",
                        "\"read\": 0.01")
                .doesNotContain("\"limit\"", "\"bottleneck\"");
    }

    @Test
    void aJsonPlanSaysWhoseWordItsBoundIs() throws IOException {
        Problem ruled = problem.withRules(RuleText.parse("binary open\n2 * open >= 1\nminimise 10 * open"));
        Claim unpriced = Claim.optimal(plan.toBuilder().set("open", 1).build()).withBound(1670);

        assertThat(writeJson(optimal)).content().contains("\"boundSource\": \"prices\"");
        assertThat(writeJson(result(ruled, unpriced))).content().contains("\"boundSource\": \"solver\"");
        assertThat(writeJson(result(problem, Claim.stopped(Limit.SOLVER, null))))
                .content()
                .contains("\"limit\": \"solver\"")
                .doesNotContain("boundSource");
    }

    @Test
    void aCsvPlanListsShipmentsWithTheirDistances() {
        Plans.write(optimal, Duration.ZERO, folder.resolve("plan.CSV"));

        assertThat(folder.resolve("plan.CSV")).hasSameBinaryContentAs(Samples.VERSION_1.resolve("plan.csv"));
    }

    @Test
    void settingsAndNumbersReadBackExactly() throws IOException {
        Objective objective = Objective.quadratic(0.1 + 0.2)
                .withAgeWeights(0.5)
                .withClassWeight("depot", 1 / 3.0)
                .withAccounting(Accounting.NET);
        Problem posed =
                Problem.of(pool, objective).withDomain(Domain.CONTINUOUS).withShortage(Shortage.DUMMY);
        Plan split = Plan.builder(pool)
                .ship("007", "7", 30)
                .ship("7", "Köln", 5 + 1 / 7.0)
                .leaveUnmet("7", 1 / 7.0)
                .leaveUnmet("Köln", 5 - 1 / 7.0)
                .build()
                .withPrices(new double[] {1e-300, Math.PI, 1e22});
        Result result = result(posed, Claim.stopped(Limit.TIME, split));

        SavedPlan saved = Plans.read(writeJson(result), pool);

        assertThat(saved.plan())
                .usingRecursiveComparison()
                .ignoringFields("pool", "waves")
                .isEqualTo(split);
        assertThat(saved.objective()).hasValue(result.verdict().orElseThrow().objective());
        assertThat(saved.problem(pool))
                .usingRecursiveComparison()
                .ignoringFields("pool", "lanes", "totals")
                .isEqualTo(posed);
    }

    @Test
    void aStoppedSolveNamesItsLimitAndAnInfiniteBoundIsNull() throws IOException {
        Plan unproven = plan.withPrices(new double[] {0, 1000, 0});

        assertThat(Files.readString(writeJson(result(problem, Claim.stopped(Limit.INTERRUPT, unproven)))))
                .contains("\"limit\": \"interrupt\"", "\"objective\": 1660", "\"lowerBound\": null");
    }

    @Test
    void anInfeasibleResultNamesItsBottleneckAndHoldsNoPlan() throws IOException {
        Path file = writeJson(result(problem.withShortage(Shortage.REFUSE), Claim.infeasible(plan)));

        assertThat(Files.readString(file))
                .contains("\"missingPallets\": 5", "\"objective\": null", "\"shipments\": []");
        assertThatThrownBy(() -> Plans.read(file, pool))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("holds no plan");
    }

    @Test
    void aStreamIsLeftOpen() throws IOException {
        Path file = folder.resolve("stream.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            Plans.writeJson(optimal, Duration.ZERO, out);
            out.write('!');
        }
        assertThat(Files.readString(file)).endsWith("}\n!");
    }

    @Test
    void aFailingStreamIsReportedPlainly() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();

        assertThatThrownBy(() -> Plans.writeJson(optimal, Duration.ZERO, closed))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage("cannot write the plan: Stream closed");
    }

    @Test
    void aHandMadePlanHasTheDefaultSettings() throws IOException {
        SavedPlan saved = read("plan.json", "{'shipments': [{'from': '007', 'to': '7', 'pallets': 30}]}");

        assertThat(saved.status()).isEmpty();
        assertThat(saved.objective()).isEmpty();
        assertThat(saved.plan().hasPrices()).isFalse();
        assertThat(saved.problem(pool))
                .usingRecursiveComparison()
                .ignoringFields("pool")
                .isEqualTo(Problem.of(pool, Objective.linear(50)));
    }

    @Test
    void theDefaultMuFollowsThePenalty() throws IOException {
        SavedPlan saved = read("plan.json", "{'shipments': [], 'settings': {'penalty': 'quadratic'}}");

        assertThat(saved.problem(pool).objective().mu()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                                          | has no 'shipments'
            {'shipments': [], 'version': 3}                             | version 3 is newer
            {'shipments': [], 'format': 'palletpool-pool'}              | is this the right file?
            {'shipments': [{'from': '7', 'to': 'Koln', 'pallets': 1}]}  | did you mean 'Köln'?
            {'shipments': [{'from': '7', 'to': '007', 'pallets': 2.000}]} | '2.000'
            {'shipments': [], 'unmet': {'Ulm': 1}}                      | there is no client 'Ulm'
            {'shipments': [], 'prices': {'7': 'high'}}                  | '7' should be a number
            {'shipments': [], 'objective': 1e999}                       | should be a smaller number
            {'shipments': [], 'settings': {'mu': -1}}                   | mu -1
            {'shipments': [], 'settings': {'shortage': 'share'}}        | one of ration, dummy, reverse, refuse
            {'shipments': [], 'settings': {'penalty': 'cubic'}}         | 'cubic' is neither
            {'shipments': [], 'settings': {'age-weighted': true}}       | there is no setting 'age-weighted'
            """)
    void aBadPlanIsRefused(String json, String message) {
        assertThatThrownBy(() -> read("plan.json", json).problem(pool))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("plan.json", message);
    }

    @Test
    void aMissingPlanIsRefused() {
        assertThatThrownBy(() -> Plans.read(folder.resolve("plan.csv"), pool))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no such file");
    }

    @ParameterizedTest
    @CsvSource({"plan.xls, cannot write .xls files", "absent/plan.json, there is no folder", "old.csv, is a folder"})
    void aFileThatCannotBeWrittenIsRefusedInAdvance(String name, String message) throws IOException {
        Files.createDirectory(folder.resolve("old.csv"));

        assertThatThrownBy(() -> Plans.checkWritable(folder.resolve(name)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theCheckInAdvanceWritesNothing() {
        Plans.checkWritable(folder.resolve("plan.json"));

        assertThat(folder).isEmptyDirectory();
    }
}
