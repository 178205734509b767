package org.palletpool.cli.study.measure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file of Linux's {@code /proc}. It is empty on other systems, and once its process has ended. */
record ProcFile(List<String> lines) {
    static ProcFile read(String name) {
        try {
            return new ProcFile(Files.readAllLines(Path.of("/proc", name), ISO_8859_1));
        } catch (IOException absent) {
            return new ProcFile(List.of());
        }
    }

    /** The value of the first line of the form "key: value". */
    Optional<String> entry(String key) {
        return lines.stream()
                .filter(line -> line.startsWith(key))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst();
    }

    /** 0 if there is no such entry. */
    double bytes(String key) {
        return 1024 * Double.parseDouble(entry(key).orElse("0").replace("kB", ""));
    }
}
