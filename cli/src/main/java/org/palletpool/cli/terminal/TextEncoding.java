package org.palletpool.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Properties;

/** The encoding of text for people on one stream: the code page of a Windows console, and UTF-8 anywhere else. */
public record TextEncoding(Charset charset) {
    /** Letters that Unicode does not take for a plain letter with an accent, and those plain letters. */
    private static final String STROKED = "ŁłĐđØøı";

    private static final String PLAIN = "LlDdOoi";

    /** The stream is {@code stdout} or {@code stderr}. */
    public static TextEncoding of(String stream, Properties system) {
        // Java 17 and 18 set this for a console alone.
        String console = system.getProperty("sun." + stream + ".encoding");
        if (console == null) {
            // Later ones fall back on native.encoding, which even spells the same code page otherwise: Cp1252, cp1252.
            String stated = system.getProperty(stream + ".encoding", "");
            console = stated.equals(system.getProperty("native.encoding")) ? "" : stated;
        }
        if (console.isEmpty() || !system.getProperty("os.name", "").startsWith("Windows")) {
            return new TextEncoding(UTF_8);
        }
        try {
            Charset charset = Charset.forName(console);
            return new TextEncoding(charset.canEncode() ? charset : UTF_8);
        } catch (IllegalArgumentException unknown) {
            // Such as cp65001, which is UTF-8.
            return new TextEncoding(UTF_8);
        }
    }

    /** A letter that the code page lacks loses its accent, or else becomes a question mark. */
    public byte[] encode(String text) {
        if (charset.equals(UTF_8)) {
            return text.getBytes(UTF_8);
        }
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder shown = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Character::toString)
                .forEach(letter -> shown.append(encoder.canEncode(letter) ? letter : withoutAccent(letter)));
        return shown.toString().getBytes(charset);
    }

    private static String withoutAccent(String letter) {
        int stroked = STROKED.indexOf(letter);
        return stroked >= 0
                ? PLAIN.substring(stroked, stroked + 1)
                : Normalizer.normalize(letter, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }
}
