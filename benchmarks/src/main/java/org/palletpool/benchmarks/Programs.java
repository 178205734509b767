package org.palletpool.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The programs that the suites start: our launcher, the peer, and drivers of our own. */
final class Programs {
    private Programs() {}

    /** The Java options are for our launcher, which reads them after the user's own. */
    static ProcessBuilder of(List<String> command, String javaOptions) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().merge("JAVA_OPTS", javaOptions, (theirs, ours) -> theirs + " " + ours);
        return builder;
    }

    /** A driver's model is in native memory, and a small heap keeps garbage out of the peak. */
    static ProcessBuilder java(Class<?> driver, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-Xmx64m", "-cp", System.getProperty("java.class.path"), driver.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    /** What a program prints for {@code --version}. */
    static String versionOf(Path program) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(program.toString(), "--version")
                .redirectError(Redirect.INHERIT)
                .start();
        String version = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(program + " does not start");
        }
        return version.strip();
    }
}
