package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    Path scratch;

    @Test
    void helpListsTheCommands() {
        Session session = Session.run("--help");

        assertThat(session.status()).isZero();
        assertThat(session.out())
                .contains("Commands:", "  solve ", "  verify ", "  compare ", "  backends ", "  generate ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "verify", "compare", "frontier", "simulate", "backends", "generate"})
    void helpShowsExamples(String command) {
        Session session = Session.run(command, "--help");

        assertThat(session.status()).isZero();
        assertThat(session.prose()).contains("Examples: palletpool " + command);
    }

    @Test
    void printsItsVersion() {
        Session session = Session.run("--version");

        assertThat(session.status()).isZero();
        assertThat(session.out()).startsWith("palletpool ").hasLineCount(1);
    }

    @Test
    void asksForACommand() {
        Session session = Session.run();

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("palletpool --help");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slove POOL                       | Did you mean solve?
            solve                            | POOL
            solve nowhere                    | nowhere
            solve POOL --jsn                 | Did you mean --json?
            solve POOL --mu NaN              | 'NaN' is not a number
            solve POOL --mu 2,5              | '2,5' is not a number
            solve POOL --mu -1               | '-1' is negative
            solve POOL --mu 1e99             | is not between 0 and
            solve POOL --time-limit -1       | '-1' is negative
            solve POOL --penalty cubic       | 'cubic' is not one of linear, quadratic
            solve POOL --shortage share      | is not one of ration, dummy, reverse, refuse
            solve POOL --class-weight retail | is not of the form NAME=X
            solve POOL --backend oracle      | there is no backend 'oracle'; try flow
            solve POOL --gap 5               | is not between 0 and 1
            solve POOL --solver-option fast  | is not of the form KEY=VALUE
            solve POOL --solver-option a=b=c | does not take the option a=b=c
            compare POOL --backends flow,oracle | there is no backend 'oracle'
            solve POOL --out=                | the path is empty
            solve POOL --out POOL/plan.doc   | plan.doc
            verify POOL nowhere.json         | nowhere.json
            generate uniform --out POOL      | --clients
            generate rings --clients 5 --out POOL    | is not one of uniform, clustered, drift, hubs
            generate uniform --clients -5 --out POOL | -5
            """)
    void badUsageGetsOneMessage(String line, String message) throws IOException {
        String pool = TestPools.rhine(scratch).toString();
        String[] args = line.split(" ", -1);
        for (int i = 0; i < args.length; i++) {
            args[i] = args[i].replace("POOL", pool);
        }

        Session session = Session.run((Object[]) args);

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.out()).isEmpty();
        assertThat(session.err()).startsWith("palletpool: ").contains(message).doesNotContain("Exception");
        assertThat(session.err().lines()).hasSizeLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--json", "--mu=50", "--help"})
    void aFailedWriteIsNoSuccess(String option) throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();

        Session session = Session.writingTo(closed, "solve", TestPools.rhine(scratch), option);

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("cannot write to standard output").hasLineCount(1);
    }
}
