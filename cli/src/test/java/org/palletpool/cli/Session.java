package org.palletpool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.palletpool.cli.terminal.CtrlC;
import org.palletpool.cli.terminal.Terminal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command in this process, and what its user sees. */
record Session(int status, String out, String err) {
    static Session run(Object... args) {
        return at(new CtrlC(() -> {}), args);
    }

    static Session at(CtrlC ctrlC, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(out, err, false, ctrlC), words(args));
        return new Session(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Session writingTo(OutputStream out, Object... args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(out, err, false, new CtrlC(() -> {})), words(args));
        return new Session(status, "", err.toString(UTF_8));
    }

    private static String[] words(Object... args) {
        return Arrays.stream(args)
                .flatMap(arg -> arg instanceof Object[] several ? Arrays.stream(several) : Stream.of(arg))
                .map(String::valueOf)
                .toArray(String[]::new);
    }

    /** Standard output, which must be one document and nothing else. */
    JsonNode json() {
        return JsonMapper.shared().readTree(out);
    }

    /** Standard output without its layout. */
    String prose() {
        return out.replaceAll("\\s+", " ");
    }
}
