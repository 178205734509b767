package org.palletpool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.cli.terminal.CtrlC;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.cli.terminal.TextEncoding;

class TextEncodingTest {
    private static final Charset CONSOLE = Charset.forName("IBM850");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private static Properties system(String name, String properties) throws IOException {
        Properties system = new Properties();
        system.load(new StringReader(properties.replace(' ', '\n')));
        system.setProperty("os.name", name);
        return system;
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Windows 11, sun.stdout.encoding=cp850 native.encoding=Cp1252, IBM850
            Windows 11, sun.stderr.encoding=cp850 native.encoding=Cp1252, UTF-8
            Windows 11, sun.stdout.encoding=cp65001,                      UTF-8
            Windows 11, stdout.encoding=cp437 native.encoding=Cp1252,     IBM437
            Windows 11, stdout.encoding=cp1252 native.encoding=Cp1252,    windows-1252
            Windows 11, stdout.encoding=Cp1252 native.encoding=Cp1252,    UTF-8
            Windows 11, stdout.encoding=ms932 native.encoding=MS932,      windows-31j
            Linux,      sun.stdout.encoding=ANSI_X3.4-1968,               UTF-8
            """)
    void onlyAWindowsConsoleGetsItsCodePage(String name, String properties, Charset expected) throws IOException {
        assertThat(TextEncoding.of("stdout", system(name, properties)).charset())
                .isEqualTo(expected);
    }

    @Test
    void aLetterThatTheCodePageLacksLosesItsAccent() {
        assertThat(new String(new TextEncoding(CONSOLE).encode("Mu\u0308nster Łódź Plzeň 東"), CONSOLE))
                .isEqualTo("Münster Lódz Plzen ?");
    }

    private void runInAConsole(String... args) throws IOException {
        Properties system = system("Windows 11", "sun.stdout.encoding=cp850 sun.stderr.encoding=cp850");
        Main.run(new Terminal(out, err, false, new CtrlC(() -> {}), system), args);
    }

    private String pool(String balance) throws IOException {
        String clients = "id,balance,x,y\nKöln,5,0,0\nŁódź," + balance + ",3,4\n";
        return Files.writeString(folder.resolve("clients.csv"), clients).toString();
    }

    @Test
    void aSummaryIsInTheCodePage() throws IOException {
        runInAConsole("solve", pool("-5"));

        assertThat(out.toString(CONSOLE)).contains("Köln", "Lódz");
    }

    @Test
    void anErrorIsInTheCodePage() throws IOException {
        runInAConsole("solve", pool("fünf"));

        assertThat(err.toString(CONSOLE)).contains("'fünf' is not a number");
    }

    @Test
    void jsonStaysUtf8() throws IOException {
        runInAConsole("solve", pool("-5"), "--json");

        assertThat(out.toString(UTF_8)).contains("\"Köln\"", "\"Łódź\"");
    }
}
