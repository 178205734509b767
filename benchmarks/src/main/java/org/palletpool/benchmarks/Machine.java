package org.palletpool.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The Linux machine that the benchmarks run on. */
final class Machine {
    private Machine() {}

    static String description() throws IOException {
        return "%d cores of %s with %s, under Java %s (%s)"
                .formatted(
                        Runtime.getRuntime().availableProcessors(),
                        entry("cpuinfo", "model name").orElse(System.getProperty("os.arch")),
                        CellText.memory(memory("MemTotal")),
                        System.getProperty("java.version"),
                        System.getProperty("java.vm.name"));
    }

    private static double memory(String key) throws IOException {
        return 1024 * Double.parseDouble(entry("meminfo", key).orElseThrow().replace("kB", ""));
    }

    private static Optional<String> entry(String file, String key) throws IOException {
        return Files.readAllLines(Path.of("/proc", file)).stream()
                .filter(line -> line.startsWith(key))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst();
    }
}
