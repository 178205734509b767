package org.palletpool.instances.internal.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.FileNames;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.text.Spelling;

/**
 * A hidden file with the checksums of the tables that were written into a folder. It tells earlier output, which may be
 * replaced, from tables that somebody has made or edited.
 */
public enum OutputChecksums {
    PLAN,
    POOL;

    public static final String NAME = ".palletpool";

    private static final Set<String> TABLE_EXTENSIONS = Set.of("csv", "tsv", "tab", "txt", "json", "xlsx", "xlsm");

    private static final Pattern ENTRY = Pattern.compile("\\w+ ([\\w-]+\\.(?:csv|txt)) \\d+ \\p{XDigit}+");
    private static final int MOST_BYTES = 1 << 16;

    public void write(Path folder, OutputStream out) throws IOException {
        for (String table : tables(folder)) {
            out.write((entry(folder, table) + "\n").getBytes(UTF_8));
        }
    }

    /**
     * The tables in the folder, which are all earlier output of this kind.
     *
     * @throws BadInputException if there is any other, since it would be lost, or be read along with the new ones
     */
    public List<String> replaceable(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<String> entries = entries(folder);
        List<String> tables = tables(folder);
        for (String table : tables) {
            String label = label(table);
            if (entries.stream().noneMatch(entry -> entry.startsWith(label))) {
                throw refusal(folder, table, "is not part of a " + Spelling.of(this) + " that was written there");
            }
            if (!entries.contains(entry(folder, table))) {
                throw refusal(folder, table, "was edited after it was written");
            }
        }
        return tables;
    }

    /** The tables that were written into the folder, and are no longer there. */
    public static List<String> missing(Path folder) throws IOException {
        return entries(folder).stream()
                .map(ENTRY::matcher)
                .filter(Matcher::matches)
                .map(entry -> entry.group(1))
                .filter(table -> !Files.exists(folder.resolve(table)))
                .toList();
    }

    private static List<String> entries(Path folder) throws IOException {
        Path checksums = folder.resolve(NAME);
        if (!Files.isRegularFile(checksums)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(checksums)) {
            return new String(in.readNBytes(MOST_BYTES), UTF_8).lines().toList();
        }
    }

    private static BadInputException refusal(Path folder, String table, String complaint) {
        return new BadInputException(
                folder + ": " + Spelling.quote(table) + " " + complaint + "; choose another folder, or move it away");
    }

    /** Hidden files and saved plans are never read as part of a pool. */
    private static List<String> tables(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> TABLE_EXTENSIONS.contains(FileNames.extension(file)))
                    .filter(file -> !FileNames.stem(file).isEmpty() && !TableNames.mayBeAPlan(FileOrSheet.of(file)))
                    .map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    private String label(String table) {
        return Spelling.of(this) + " " + table + " ";
    }

    private String entry(Path folder, String table) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(folder.resolve(table)), checksum)) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            return label(table) + size + " " + Long.toHexString(checksum.getValue());
        }
    }
}
