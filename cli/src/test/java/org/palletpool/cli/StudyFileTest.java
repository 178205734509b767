package org.palletpool.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a study file means, as {@code --dry-run} shows it. Nothing here starts a process. */
class StudyFileTest {
    @TempDir
    Path scratch;

    @BeforeEach
    void writePool() throws IOException {
        Files.move(TestPools.rhine(scratch), scratch.resolve("rhine"));
    }

    private Session dryRun(String study, Object... options) throws IOException {
        return Session.run("study", Files.writeString(scratch.resolve("paper.json"), study), "--dry-run", options);
    }

    private static List<String> runs(Session session) {
        assertThat(session.status()).as(session.err()).isZero();
        return session.out()
                .lines()
                .takeWhile(line -> !line.isEmpty() && !line.startsWith("Study "))
                .toList();
    }

    @Test
    void onlyThePoolsAreRequired() throws IOException {
        assertThat(runs(dryRun("{\"pools\": \"rhine\"}"))).containsExactly("rhine, default, auto");
        assertThat(scratch.resolve("paper-results")).doesNotExist();
    }

    @Test
    void eachListIsAnAxis() throws IOException {
        Session session = dryRun("""
                {"pools": {"family": "hubs", "clients": [10, 20], "seed": 3},
                 "models": [{"mu": [1, 2.5], "age-weighted": true},
                            {"name": "capped", "penalty": "quadratic", "credit-limit": [null, 5]}]}""");

        assertThat(runs(session))
                .hasSize(8)
                .startsWith(
                        "hubs-10-s3, mu=1 age-weighted, auto",
                        "hubs-10-s3, mu=2.5 age-weighted, auto",
                        "hubs-10-s3, capped, auto",
                        "hubs-10-s3, capped credit-limit=5, auto",
                        "hubs-20-s3, mu=1 age-weighted, auto");
    }

    @Test
    void aRepeatableOptionTakesAnObjectOrAnInnerList() throws IOException {
        Session session = dryRun("""
                {"pools": {"path": "rhine", "ignore-column": [["a", "b"]]},
                 "backends": {"backend": "scip", "solver-option": {"limits/gap": 1e-3, "lp/presolving": false}}}""");

        assertThat(runs(session))
                .containsExactly("rhine ignore-column=a ignore-column=b, default,"
                        + " scip solver-option=limits/gap=1e-3 solver-option=lp/presolving=false");
    }

    @Test
    void shardsShareOutTheRunsAndKeepTheBackendsTogether() throws IOException {
        String study = """
                {"pools": "rhine", "models": {"mu": [1, 2]}, "backends": ["flow", "highs"], "repeats": 2}""";
        List<String> all = new ArrayList<>();
        for (int shard = 1; shard <= 3; shard++) {
            all.addAll(runs(dryRun(study, "--shard", shard + "/3")));
        }

        assertThat(all).containsExactlyInAnyOrderElementsOf(runs(dryRun(study))).hasSize(8);
        assertThat(runs(dryRun(study, "--shard", "3/3"))).containsExactly("rhine, mu=2, flow", "rhine, mu=2, highs");
    }

    @Test
    void takesCommentsTrailingCommasAndWhatWindowsSaves() throws IOException {
        String study = "// für Tabelle 2\r\n{\"pools\": [\"rhine\",], # one\r\n \"models\": {\"--mu\": \"7\"},}\r\n";
        Path wide = Files.writeString(scratch.resolve("wide.json"), study, UTF_16);

        assertThat(runs(dryRun("\uFEFF" + study))).containsExactly("rhine, mu=7, auto");
        assertThat(runs(Session.run("study", wide, "--dry-run"))).containsExactly("rhine, mu=7, auto");
    }

    @Test
    void theShippedExampleIsValid() {
        assertThat(runs(Session.run("study", "../examples/study.json", "--dry-run")))
                .hasSize(30);
    }

    @Test
    void onlyTheCommandLineNamesAProgram() throws IOException {
        String study = "{\"pools\": \"rhine\", \"backends\": \"command\"}";

        assertThat(runs(dryRun(study, "--solver-command", "solver {model} {solution}")))
                .containsExactly("rhine, default, command");
        assertThat(dryRun(study).err()).contains("needs --solver-command on the command line");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "repeat": 2                                        | a study has no 'repeat'
            "repeats": 1.5                                     | 'repeats' is '1.5', but must be a whole number
            "repeats": 200000                                  | this makes 200,000 runs
            "time-cap": "1h"                                   | 'time-cap' is '1h', but must be a number of seconds
            "memory-cap": 4                                    | 'memory-cap' is '4', but must be a number of megabytes
            "clock": "cpu"                                     | 'clock' is 'cpu', but must be one of process, solve
            "pools": "rhine"                                   | 'pools' is given twice
            "models": []                                       | the list for 'models' is empty
            "models": ["linear"]                               | 'models' is 'linear', but must be made of objects
            "models": {"mu": 2,5}                              | this is not JSON
            "models": {"mu": "2,5"}                            | '2,5' is not a number
            "models": {"mu": 1e99}                             | is not between 0 and
            "models": {"mu": [5, 5]}                           | the model 'mu=5' is listed twice
            "models": {"ageWeighted": true}                    | did you mean 'age-weighted'?
            "models": {"age-weighted": "yes"}                  | 'age-weighted' is 'yes', but must be true or false
            "models": {"truck-cost": 3}                        | --truck-cost needs --truck-capacity
            "models": {"postcodes": "none.txt"}                | 'none.txt' does not exist
            "models": {"out": "plan.json"}                     | 'out' concerns the output
            "models": {"backend": "flow"}                      | 'backend' belongs under 'backends'
            "models": [{"name": "a"}, {"name": "a", "mu": 1}]  | two models are called 'a'
            "backends": "oracle"                               | there is no backend 'oracle'
            "backends": {"backend": "flow", "mu": 1}           | 'mu' changes the problem
            "backends": {"backend": "flow", "no-rules": true}  | 'no-rules' changes the problem
            "backends": {"backend": "flow", "gap": 5}          | is not between 0 and 1
            "backends": {"backend": "flow", "solver-command": "x"}             | names a program to run
            "backends": {"backend": "highs", "solver-option": "log_file=x"}    | may hand a solver no file
            "backends": {"backend": "highs", "solver-option": "write=../x"}    | may hand a solver no file
            "models": {"gap": 0}, "backends": {"backend": "flow", "gap": 0.1}  | 'gap' is also set for 'gap=0'
            """)
    void aMistakeIsNamedWithItsLine(String member, String message) throws IOException {
        Session session = dryRun("\n{\"pools\": \"rhine\", " + member + "\n}");

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("paper.json, line 2: ", message).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "ruhr"                                         | 'ruhr' does not exist
            "data\\\\rhine"                                  | does not exist
            "data\\rhine"                                   | in a path, write /
            {"name": "mine"}                               | this entry has no 'path'
            {"family": "rings", "clients": 5}              | 'family' is 'rings', but must be one of uniform
            {"family": "hubs"}                             | this entry has no 'clients'
            {"family": "hubs", "clients": 0}               | 'clients' is '0', but must be a whole number from 1
            {"family": "hubs", "clients": 5, "seeds": 1}   | a generated pool has no 'seeds'
            {"path": "rhine", "decimal": "dot"}            | 'dot' is not one of point, comma
            """)
    void soIsAMistakeInAPool(String pool, String message) throws IOException {
        Session session = dryRun("{\"models\": {\"mu\": 1}, \"pools\": [\n\"rhine\",\n" + pool + "]}");

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("paper.json, line 3: ", message).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            --shard=0/4          | is not K/N with K from 1 to N
            --shard=5/4          | is not K/N with K from 1 to N
            --retry=lost         | 'lost' is not one of optimal
            --merge              | --merge runs nothing
            --solver-command=x   | is for the backend 'command'
            """)
    void aWrongOptionIsRefused(String option, String message) throws IOException {
        Session session = dryRun("{\"pools\": \"rhine\"}", option);

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains(message);
    }

    @Test
    void theResultsMayNotGoIntoAPool() throws IOException {
        assertThat(dryRun("{\"pools\": \"rhine\"}", "--out", scratch.resolve("rhine"))
                        .err())
                .contains("is one of the pools");
    }
}
