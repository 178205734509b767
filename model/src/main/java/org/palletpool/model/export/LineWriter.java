package org.palletpool.model.export;

import java.io.IOException;
import java.io.Writer;
import org.palletpool.model.internal.Numbers;

/** Lines of words and numbers, the same on every platform and in every locale. */
final class LineWriter {
    /** Far below the 255 characters that the strictest reader takes, even with the longest term on top. */
    private static final int WIDTH = 100;

    private final Writer out;
    private int filled;

    LineWriter(Writer out) {
        this.out = out;
    }

    /** The text reads back as exactly this number. */
    static String number(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) <= (double) Numbers.LARGEST;
        return whole ? Long.toString((long) value) : Double.toString(value);
    }

    /** Writes a line of its own. */
    void line(String line) throws IOException {
        endLine();
        out.write(line);
        out.write('\n');
    }

    /** Adds to the open line, or starts the next if it is full. Such lines are indented. */
    void flow(String phrase) throws IOException {
        if (filled + phrase.length() >= WIDTH) {
            endLine();
        }
        out.write(' ');
        out.write(phrase);
        filled += 1 + phrase.length();
    }

    void endLine() throws IOException {
        if (filled > 0) {
            out.write('\n');
            filled = 0;
        }
    }
}
