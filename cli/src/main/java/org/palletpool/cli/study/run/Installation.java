package org.palletpool.cli.study.run;

import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.palletpool.cli.output.ProgramVersion;
import org.palletpool.cli.study.grid.Checksums;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;
import org.palletpool.solvers.Backend;

/**
 * The palletpool that is running, as the way to start more of it. A child gets this process's Java, options and class
 * path. It does not go through the launcher, which would choose Java's options by the backend and might rebuild.
 */
public final class Installation {
    /** The launcher's share. The rest is for Java itself and for native solvers. */
    private static final double HEAP_SHARE = 0.75;

    /** Java has put their content among its options already. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final Pattern NOT_INHERITED =
            Pattern.compile("-Xm[sx].*|-agentlib:jdwp.*|-Dpalletpool\\.progress.*");

    private final Class<?> main;
    private final String build;

    public Installation(Class<?> main) {
        this.main = main;
        build = checksum();
    }

    public String version() {
        return new ProgramVersion().getVersion()[0];
    }

    /** A checksum of the code, which tells two builds of one version apart. */
    public String build() {
        return build;
    }

    /** Whether the code is still on disk as it was. A checkout replaces it when its sources change. */
    boolean isUnchanged() {
        try {
            return checksum().equals(build);
        } catch (UncheckedIOException removed) {
            return false;
        }
    }

    private String checksum() {
        return Checksums.ofTexts(Stream.of(main, Backend.class, Pools.class, Pool.class)
                .map(member -> Checksums.ofTree(moduleOf(member)))
                .toArray(String[]::new));
    }

    private static Path moduleOf(Class<?> member) {
        try {
            return Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException impossible) {
            throw new AssertionError("Java has loaded a class from there", impossible);
        }
    }

    /** A process of palletpool whose heap fits the cap, and which leaves its temporary files in the scratch folder. */
    ProcessBuilder process(List<String> arguments, Caps caps, Path scratch) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !NOT_INHERITED.matcher(option).matches())
                .forEach(command::add);
        if (Double.isFinite(caps.bytes())) {
            command.add("-Xmx" + (long) (HEAP_SHARE * caps.bytes() / 1024) + "k");
        }
        command.add("-Djava.io.tmpdir=" + scratch);
        command.add("-XX:ErrorFile=" + scratch.resolve("crash.log"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        OPTION_VARIABLES.forEach(builder.environment()::remove);
        return builder;
    }
}
