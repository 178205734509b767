package org.palletpool.instances.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a text file that hold anything. Its first bytes tell whether it is compressed, or in UTF-16. */
public final class TextLines implements Closeable {
    private static final int GZIP = 0x1F8B;
    private static final int UTF_16_BIG_ENDIAN = 0xFEFF;
    private static final int UTF_16_LITTLE_ENDIAN = 0xFFFE;

    private final BufferedReader reader;
    private long number;

    public TextLines(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            reader = decode(firstTwoBytes(in) == GZIP ? new BufferedInputStream(new GZIPInputStream(in)) : in);
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }

    private static BufferedReader decode(InputStream in) throws IOException {
        int mark = firstTwoBytes(in);
        boolean wide = mark == UTF_16_BIG_ENDIAN || mark == UTF_16_LITTLE_ENDIAN;
        return new BufferedReader(new InputStreamReader(in, wide ? UTF_16 : UTF_8));
    }

    private static int firstTwoBytes(InputStream in) throws IOException {
        in.mark(2);
        int bytes = (in.read() << Byte.SIZE) | in.read();
        in.reset();
        return bytes;
    }

    /** The next line without the spaces round it, or null at the end. */
    public @Nullable String next() throws IOException {
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            number++;
            String text = (line.startsWith("\uFEFF") ? line.substring(1) : line).strip();
            if (!text.isEmpty()) {
                return text;
            }
        }
        return null;
    }

    /** The number of the last line that was read, from 1. */
    public long number() {
        return number;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
