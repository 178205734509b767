package org.palletpool.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each example prints what the manual shows. */
class ExamplesTest {
    private static final Path MANUAL = Path.of("docs/extending.md");

    @Test
    void loadingRules() throws IOException {
        assertThat(Files.readString(MANUAL)).contains(blockPrintedBy(LoadingRules::main));
    }

    @Test
    void nearestBackend() throws IOException {
        assertThat(Files.readString(MANUAL)).contains(blockPrintedBy(NearestBackend::main));
    }

    private static String blockPrintedBy(Consumer<String[]> main) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream usual = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            main.accept(new String[0]);
        } finally {
            System.setOut(usual);
        }
        return "```text\n" + printed.toString(UTF_8).replace(System.lineSeparator(), "\n") + "```";
    }
}
