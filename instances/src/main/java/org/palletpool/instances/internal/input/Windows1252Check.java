package org.palletpool.instances.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.palletpool.instances.internal.text.Spelling;

/** Check that text is in Windows-1252. Almost any bytes decode as that, so only the look of the words tells. */
final class Windows1252Check {
    static final String ADVICE = "save the file as UTF-8, or name its code page, as in --encoding windows-1250";

    /** Rows of accents are Cyrillic or Asian text. Signs inside a word are letters of DOS, Mac or Eastern Europe. */
    private static final Pattern GARBLED = Pattern.compile(
            "[^\\x00-\\x7F\\u00A0]{5}|[A-Za-z][^\\x00-\\x7F\\p{L}\\u00A0\\u00AD’´–—·°®™…][a-z]|[A-Za-z][ŸŠ][a-z]");

    private static final Pattern ACCENTED = Pattern.compile("\\p{L}{0,20}[^\\x00-\\x7F]\\p{L}{0,20}");
    private static final int SAMPLE = 1 << 20;

    private Windows1252Check() {}

    /** Refuses text that looks garbled, and otherwise shows a word by which the user can judge the guess. */
    static void check(TextFile file, Errors errors) throws IOException {
        CharBuffer sample = CharBuffer.allocate(SAMPLE);
        try (Reader reader = file.open()) {
            sample.limit(Math.max(0, reader.read(sample.array())));
        }
        Matcher garbled = GARBLED.matcher(sample);
        if (garbled.find()) {
            long line = sample.subSequence(0, garbled.end()).toString().lines().count();
            throw errors.fatal(
                    file.place(),
                    line,
                    "this is not UTF-8, and as Windows-1252 it reads " + Spelling.quote(garbled.group()) + "; "
                            + ADVICE);
        }
        Matcher accented = ACCENTED.matcher(sample);
        String example = accented.find() ? ", as in " + Spelling.quote(accented.group()) : "";
        errors.warn("The file " + file.place().name() + " was read as Windows-1252" + example
                + ". If that is wrong, name its code page with --encoding.");
    }
}
