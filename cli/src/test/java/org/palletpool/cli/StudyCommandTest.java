package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.cli.terminal.CtrlC;
import org.palletpool.cli.terminal.Terminal;

/** Studies with real child processes, on pools that take no time. */
class StudyCommandTest {
    @TempDir
    Path scratch;

    private Path results() {
        return scratch.resolve("paper-results");
    }

    private Path study(String text) throws IOException {
        if (!Files.exists(scratch.resolve("rhine"))) {
            Files.move(TestPools.rhine(scratch), scratch.resolve("rhine"));
        }
        return Files.writeString(scratch.resolve("paper.json"), text);
    }

    private List<NamedCsvRecord> rows() throws IOException {
        try (CsvReader<NamedCsvRecord> csv =
                CsvReader.builder().ofNamedCsvRecord(results().resolve("runs.csv"))) {
            return csv.stream().toList();
        }
    }

    private List<String> column(String heading) throws IOException {
        return rows().stream().map(row -> row.getField(heading)).toList();
    }

    private Path recordOf(int row) throws IOException {
        return results().resolve("runs").resolve(column("key").get(row) + ".json");
    }

    private static void edit(Path file, String pattern, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    }

    private static int newRuns(Session session) {
        return session.json().at("/runs/new").asInt();
    }

    @Test
    void recordsEachOutcomeAndGoesOn() throws IOException {
        Path study = study("""
                {"pools": "rhine", "time-cap": 100, "memory-cap": 1000,
                 "backends": [{"name": "picky", "backend": "flow", "solver-option": "no=such"}, "flow", "two-step"]}""");

        Session session = Session.run("study", study, "--json");

        assertThat(session.status()).isZero();
        assertThat(session.err()).contains("[2/3] rhine, default, flow: optimal", "1 run ended as 'refused'");
        assertThat(column("outcome")).containsExactly("refused", "optimal", "feasible");
        assertThat(column("message").get(0)).contains("does not take the option no=such");
        NamedCsvRecord flow = rows().get(1);
        assertThat(flow.getField("objective")).isEqualTo("610");
        assertThat(Stream.of("lanes", "rounds", "process_seconds", "solve_seconds"))
                .allMatch(heading -> Double.parseDouble(flow.getField(heading)) > 0);
        assertThat(flow.getField("machine")).contains(System.getProperty("java.version"));
        assertThat(session.json().at("/total/backends/0/meanSeconds").asDouble())
                .isCloseTo(100, within(1e-9));
        assertThat(session.json().at("/files/runs").asString())
                .isEqualTo(results().resolve("runs.csv").toString());
        assertThat(results().resolve("table.tex")).content().contains("rhine & default & 1 & 0 & 100.0 & 1 & ");
        assertThat(results().resolve("profile.csv"))
                .content()
                .isEqualToNormalizingNewlines("ratio,picky,flow,two-step\n1,0,1,0\n");
        assertThat(results().resolve("report.html")).content().contains("\"status\":\"Complete\"");

        assertThat(newRuns(Session.run("study", study, "--json", "--retry", "refused")))
                .isOne();
    }

    @Test
    void aRunOverItsCapIsRecorded() throws IOException {
        Session session = Session.run("study", study("""
                {"pools": {"family": "hubs", "clients": 20, "terms": true}, "time-cap": 0.001}"""));

        assertThat(session.status()).isZero();
        assertThat(column("pool")).containsExactly("hubs-terms-20-s1");
        assertThat(column("outcome")).containsExactly("timeout");
    }

    @Test
    void ctrlCLosesNoRunAndRepeatsNone() throws IOException {
        Path study = study("{\"pools\": \"rhine\", \"repeats\": 2}");
        CtrlC ctrlC = new CtrlC(() -> {});
        OutputStream pressesAtFirstRun = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                ctrlC.press();
            }
        };

        int status = Main.run(
                new Terminal(OutputStream.nullOutputStream(), pressesAtFirstRun, false, ctrlC),
                "study",
                study.toString());
        List<String> before = column("process_seconds");
        Session resumed = Session.run("study", study, "--json");

        assertThat(status).isEqualTo(4);
        assertThat(before).hasSize(1);
        assertThat(resumed.status()).isZero();
        assertThat(newRuns(resumed)).isOne();
        assertThat(column("process_seconds")).hasSize(2).startsWith(before.get(0));
    }

    @Test
    void shardsMergeAndTheirOptimaAreCompared() throws IOException {
        Path study = study("{\"pools\": \"rhine\", \"repeats\": 2}");

        assertThat(Session.run("study", study, "--shard", "2/2").status()).isZero();
        assertThat(Session.run("study", study, "--merge").status()).isEqualTo(4);
        assertThat(Session.run("study", study, "--shard", "1/2").prose()).contains("Every run is finished.");
        assertThat(column("repeat")).containsExactly("1", "2");

        edit(recordOf(1), "\"objective\":610", "\"objective\":611");
        Session merged = Session.run("study", study, "--merge");

        assertThat(merged.status()).isOne();
        assertThat(merged.prose()).contains("auto has a plan for 610.00, but auto calls 611.00 optimal");
        assertThat(column("disagrees")).containsExactly("true", "true");
    }

    @Test
    void noticesWhatHasChanged() throws IOException {
        Path study = study("{\"pools\": \"rhine\"}");
        Session.run("study", study);

        edit(recordOf(0), "\"build\":\"\\w+", "\"build\":\"earlier");
        study("{\"pools\": \"rhine\", \"models\": [{\"name\": \"renamed\"}, {\"mu\": 0}]}");
        Session refused = Session.run("study", study);
        Session mixed = Session.run("study", study, "--mix-builds", "--json");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("(build earlier)", "--mix-builds");
        assertThat(newRuns(mixed)).isOne();
        assertThat(mixed.err()).contains("paper.json has changed", "different builds");
        assertThat(column("objective")).containsExactly("610", "460");

        Files.writeString(recordOf(1), "{\"outcome\": \"optimal\", \"objec");
        assertThat(Session.run("study", study, "--dry-run").out()).startsWith("rhine, mu=0, auto\n\n");

        edit(scratch.resolve("rhine/debts.csv"), "E,K,5", "E,K,6");
        assertThat(Session.run("study", study, "--dry-run").prose())
                .contains("0 of 2 runs", "leaves out 1 earlier run");
    }

    @Test
    void aTableIsFoundBesideTheStudy() throws IOException {
        Path study = study("{\"pools\": {\"path\": \"rhine\", \"debts\": \"owed.csv\"}}");
        Files.writeString(scratch.resolve("owed.csv"), "debtor,creditor,pallets\nE,K,6\nE,Bö,2\n");

        Session.run("study", study);

        assertThat(column("objective")).containsExactly("460");
        assertThat(column("option_debts")).containsExactly("owed.csv");
    }
}
