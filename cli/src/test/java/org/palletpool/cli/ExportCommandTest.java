package org.palletpool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    Path scratch;

    @TempDir
    Path out;

    private Path pool;

    @BeforeEach
    void writePool() throws IOException {
        pool = TestPools.rhine(scratch);
    }

    @Test
    void writesTheModelAndItsNames() {
        Session session = Session.run("export", pool, "--mu=7", "--out", out.resolve("rhine.lp"));

        assertThat(session.status()).isZero();
        assertThat(session.prose()).contains("LP with 8 columns and 5 rows", "rhine.lp.names.csv", "mu 7,");
        assertThat(out.resolve("rhine.lp")).content().contains("+ 87 x_E_Boe");
        assertThat(out.resolve("rhine.lp.names.csv")).content(UTF_8).isEqualTo("""
                kind,number,name,id
                client,1,E,E
                client,2,K,K
                client,3,Boe,Bö
                """);
    }

    @ParameterizedTest
    @CsvSource({"a.MPS, NAME", "a.lp, Minimize", "a.min, c A Pallet", "a.b.dimacs, c A Pallet"})
    void theExtensionChoosesTheFormatAndTheCompression(String name, String start) throws IOException {
        Session.run("export", pool, "--out", out.resolve(name));
        Session.run("export", pool, "--out", out.resolve(name + ".gz"));

        assertThat(out.resolve(name)).content().startsWith(start);
        try (InputStream unpacked = new GZIPInputStream(Files.newInputStream(out.resolve(name + ".gz")))) {
            assertThat(out.resolve(name)).hasBinaryContent(unpacked.readAllBytes());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "model.txt, linear, must end in .mps",
        "model.gz, linear, must end in .mps",
        "absent/model.lp, linear, there is no folder",
        "model.min, quadratic, export as MPS or LP"
    })
    void aRefusalLeavesNoFile(String name, String penalty, String message) {
        Session session = Session.run("export", pool, "--penalty", penalty, "--out", out.resolve(name));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains(message);
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void theOldModelStaysIfTheNamesCannotBeWritten() throws IOException {
        Path model = Files.writeString(out.resolve("model.lp"), "old");
        Files.createDirectory(out.resolve("model.lp.names.csv"));

        Session session = Session.run("export", pool, "--out", model);

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("model.lp.names.csv is not an ordinary file");
        assertThat(model).hasContent("old");
    }
}
