package org.palletpool.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.palletpool.solvers.Progress;

class ProgressLineTest {
    @Test
    void showsALongSolveAndErasesIt() {
        assertThat(shownAfter(1200, true))
                .isEqualTo("\rSolving for 1.2 s: round 3, 4,000 lanes, 50,000 steps\033[K\r\033[K");
    }

    @Test
    void staysQuietForAShortSolve() {
        assertThat(shownAfter(400, true)).isEmpty();
    }

    @Test
    void staysOutOfLogFiles() {
        assertThat(shownAfter(1200, false)).isEmpty();
    }

    private static String shownAfter(long millis, boolean isTerminal) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(OutputStream.nullOutputStream(), err, isTerminal, new CtrlC(() -> {}));
        try (ProgressLine line = new ProgressLine(terminal)) {
            line.show(new Progress(Duration.ofMillis(millis), 3, 4_000, 50_000));
        }
        return err.toString(UTF_8);
    }
}
