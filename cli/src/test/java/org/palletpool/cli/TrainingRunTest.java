package org.palletpool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.cli.terminal.CtrlC;
import org.palletpool.cli.terminal.Terminal;

/** The launcher hides a failed training run, so a changed option has to show here. */
class TrainingRunTest {
    @Test
    void everyCommandSucceeds(@TempDir Path scratch) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        TrainingRun.run(new Terminal(out, out, false, new CtrlC(() -> {})), scratch.resolve("a new folder"));

        assertThat(out.toString(UTF_8)).contains("\"backend\": \"flow\"", "Usage: palletpool solve");
    }
}
