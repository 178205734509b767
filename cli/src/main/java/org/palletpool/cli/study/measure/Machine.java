package org.palletpool.cli.study.measure;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Optional;

/** A machine and its Java. The cores and the memory are those that a container or a cluster's job may use. */
public record Machine(String host, String processor, int cores, double memoryBytes, String system, String java) {
    public static Machine current() {
        String architecture = System.getProperty("os.arch");
        return new Machine(
                ProcFile.read("sys/kernel/hostname").lines().stream()
                        .findFirst()
                        .or(() -> variable("COMPUTERNAME"))
                        .or(() -> variable("HOSTNAME"))
                        .orElse(""),
                ProcFile.read("cpuinfo")
                        .entry("model name")
                        .or(() -> variable("PROCESSOR_IDENTIFIER"))
                        .orElse(architecture),
                Runtime.getRuntime().availableProcessors(),
                (double) ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                        .getTotalMemorySize(),
                System.getProperty("os.name") + " " + System.getProperty("os.version") + " " + architecture,
                System.getProperty("java.version") + " (" + System.getProperty("java.vm.name") + ")");
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name));
    }

    /** As a paper would state it, so without the host's name. */
    public String description() {
        return String.format(
                Locale.ROOT,
                "%d %s of %s with %,.1f GB, under Java %s",
                cores,
                cores == 1 ? "core" : "cores",
                processor,
                memoryBytes / 1e9,
                java);
    }
}
