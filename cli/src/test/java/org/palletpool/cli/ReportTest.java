package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.instances.Pools;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.analysis.Frontier;
import org.palletpool.solvers.analysis.FrontierOptions;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What goes into a report. What a browser makes of it is tested in {@code src/test/browser}. */
class ReportTest {
    @TempDir
    private Path folder;

    private Path file() {
        return folder.resolve("report.html");
    }

    /** The JSON in the page, up to where a browser would end it. */
    private JsonNode content() throws IOException {
        String page = Files.readString(file());
        int start = page.indexOf('>', page.indexOf("id=\"content\"")) + 1;
        return JsonMapper.shared().readTree(page.substring(start, page.indexOf('<', start)));
    }

    private Path pool(String clients, String debts) throws IOException {
        Path pool = Files.createDirectory(folder.resolve("pool"));
        Files.writeString(pool.resolve("clients.csv"), "id,balance,x,y\n" + clients);
        Files.writeString(pool.resolve("debts.csv"), "debtor,creditor,pallets\n" + debts);
        return pool;
    }

    private Session scripted(String command, String option, BiFunction<Problem, Run, Claim> script) throws IOException {
        Path pool = TestPools.rhine(folder);
        return ScriptedBackend.during(
                folder, script, () -> Session.run(command, pool, option.split(" ", -1), "--report", file()));
    }

    private static List<Double> figures(JsonNode figures) {
        return List.of(
                figures.get("transportCost").asDouble(),
                figures.get("palletsOwed").asDouble(),
                figures.get("objective").asDouble());
    }

    @Test
    void pricesTheDistanceOnlyPlanAtTheSameMu() throws IOException {
        Path pool = pool("near,5,0,0\nfar,5,100,0\nshop,-5,10,0\n", "far,shop,5\n");

        Session session = Session.run("solve", pool, "--json", "--report", file());

        assertThat(session.json().get("objective").asDouble()).isEqualTo(450);
        assertThat(session.err()).isEmpty();
        assertThat(figures(content().at("/data/figures"))).containsExactly(450.0, 0.0, 450.0);
        assertThat(figures(content().at("/data/distanceOnly"))).containsExactly(50.0, 10.0, 550.0);
        assertThat(content().at("/proof/status").asString()).isEqualTo("Proved optimal");
    }

    @Test
    void noNameEndsTheDataOrFillsASlot() throws IOException {
        String name = "</script><!--{{script}}$1\\" + (char) 0x2028 + "ö";
        Session.run("solve", pool(name + ",5,0,0\nB,-9,1,0\n", ""), "--report", file());

        assertThat(content().at("/data/clients/id/0").asString()).isEqualTo(name);
        assertThat(Files.readString(file())).doesNotContain("<!--", Character.toString(0x2028));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "frontier", "compare"})
    void refusesAPathBeforeReadingThePool(String command) {
        Path noPool = folder.resolve("no-pool");

        Session wrongName = Session.run(command, noPool, "--report", folder.resolve("clients.csv"));
        Session noFolder = Session.run(command, noPool, "--report", folder.resolve("missing/report.html"));

        assertThat(wrongName.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(wrongName.err()).contains("must end in .html");
        assertThat(noFolder.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(noFolder.err()).contains("there is no folder");
    }

    @Test
    void mayLieInThePoolsFolder() throws IOException {
        Path pool = TestPools.rhine(folder);
        Session.run("solve", pool, "--report", pool.resolve("report.html"));

        Session again = Session.run("solve", pool, "--json", "--report", pool.resolve("report.html"));

        assertThat(again.status()).isEqualTo(ExitStatus.DONE);
        assertThat(again.err()).isEmpty();
    }

    @Test
    void callsAStoppedPlanFeasibleAndSolvesNoMoreAfterCtrlC() throws IOException {
        Session session = scripted(
                "solve",
                "--backend scripted",
                (problem, run) -> Claim.stopped(Limit.INTERRUPT, TestPools.dearPlan(problem)));

        assertThat(session.status()).isEqualTo(ExitStatus.STOPPED);
        assertThat(content().at("/proof/status").asString()).isEqualTo("Feasible");
        assertThat(content().at("/proof/paragraphs").toString()).contains("It was interrupted.");
        assertThat(content().get("data").has("distanceOnly")).isFalse();
    }

    @Test
    void replacesAnEarlierReportEvenIfThereIsNoAnswer() throws IOException {
        Files.writeString(file(), "last week's plan");

        scripted("solve", "--backend scripted", (problem, run) -> Claim.failed("it is tired"));

        assertThat(content().at("/proof/status").asString()).isEqualTo("No answer");
        assertThat(content().at("/data/changes")).isEmpty();
    }

    @Test
    void comparesWithoutShowingARefutedPlan() throws IOException {
        scripted("compare", "--backends scripted,flow", (problem, run) -> Claim.optimal(TestPools.dearPlan(problem)));

        assertThat(content().at("/proof/status").asString()).isEqualTo("Disagreed");
        assertThat(content().at("/data/backends/0/status").asString()).isEqualTo("refuted");
        assertThat(figures(content().at("/data/figures"))).containsExactly(460.0, 3.0, 610.0);
    }

    @Test
    void theChangesRebuildEveryPlanOfAFrontier() throws IOException {
        Path pool = folder.resolve("pool");
        Session.run("generate", "clustered", "--clients", 25, "--out", pool);
        Session.run("frontier", pool, "--report", file());
        Problem problem = Problem.of(Pools.read(pool), Objective.linear(0));
        List<Frontier.Point> points = Frontier.trace(problem, Backends.named("flow"), FrontierOptions.defaults())
                .points();

        JsonNode data = content().get("data");
        assertThat(data.get("changes")).hasSameSizeAs(points).hasSizeGreaterThan(20);
        double[] loads = new double[data.at("/lanes/km").size()];
        int numbers = 0;
        for (int k = 0; k < points.size(); k++) {
            JsonNode changes = data.get("changes").get(k);
            for (int c = 0; c < changes.size(); c += 2) {
                loads[changes.get(c).asInt()] = changes.get(c + 1).asDouble();
            }
            numbers += changes.size();
            assertThat(shipments(data, loads))
                    .containsExactlyInAnyOrderElementsOf(points.get(k).plan().shipments());
        }
        assertThat(numbers).as("far fewer than in whole plans").isLessThan(25 * points.size());
    }

    private static List<Shipment> shipments(JsonNode data, double[] loads) {
        List<Shipment> shipments = new ArrayList<>();
        for (int lane = 0; lane < loads.length; lane++) {
            String from =
                    data.at("/clients/id/" + data.at("/lanes/from/" + lane)).asString();
            String to = data.at("/clients/id/" + data.at("/lanes/to/" + lane)).asString();
            if (loads[lane] != 0 && !from.equals(to)) {
                shipments.add(new Shipment(from, to, loads[lane]));
            }
        }
        return shipments;
    }
}
