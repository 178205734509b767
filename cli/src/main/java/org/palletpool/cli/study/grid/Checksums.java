package org.palletpool.cli.study.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Short SHA-256 checksums, by which a study notices that an input has changed. */
public final class Checksums {
    private static final int BYTES = 8;
    private static final Pattern TABLE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|xls[xm]|json)");

    private Checksums() {}

    public static String ofTexts(String... texts) {
        return shortened(sha256().digest(String.join("\0", texts).getBytes(UTF_8)));
    }

    /** Of a file, or of all files in and below a folder. */
    public static String ofTree(Path path) {
        return ofFiles(path, Integer.MAX_VALUE, file -> true);
    }

    /** Of a file, or of those in a folder that may be tables. A study file that lies among them is none. */
    static String ofInput(Path path, Path... others) {
        List<Path> excluded = Stream.of(others)
                .map(other -> other.toAbsolutePath().normalize())
                .toList();
        return ofFiles(
                path,
                1,
                file -> file.equals(path)
                        || (TABLE.matcher(String.valueOf(file.getFileName())).matches()
                                && !excluded.contains(file.normalize())));
    }

    private static String ofFiles(Path root, int depth, Predicate<Path> counts) {
        MessageDigest digest = sha256();
        try (Stream<Path> paths = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS);
                OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            for (Path file :
                    paths.filter(Files::isRegularFile).filter(counts).sorted().toList()) {
                sink.write(root.relativize(file).toString().getBytes(UTF_8));
                Files.copy(file, sink);
            }
        } catch (IOException cause) {
            throw new UncheckedIOException("cannot read " + root + ": " + cause, cause);
        }
        return shortened(digest.digest());
    }

    private static String shortened(byte[] digest) {
        return HexFormat.of().formatHex(digest, 0, BYTES);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every Java has SHA-256", impossible);
        }
    }
}
