package org.palletpool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher hides a failed rehearsal, so a changed option has to show here. */
class RehearsalTest {
    @Test
    void everyCommandSucceeds(@TempDir Path scratch) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        Rehearsal.run(new Terminal(out, out, false, new CtrlC(() -> {})), scratch.resolve("a new folder"));

        assertThat(out.toString(UTF_8)).contains("\"backend\": \"flow\"", "Usage: palletpool solve");
    }
}
