package org.palletpool.solvers.internal.external;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.export.Export;
import org.palletpool.solvers.Task;

/**
 * A private temporary folder, and the process that works on its files. Neither outlasts {@link #close}, or Java itself
 * unless that is killed outright.
 */
public final class Workspace implements AutoCloseable {
    private static final String OUTPUT = "output.log";
    private static final int BUFFER = 1 << 16;
    private static final Duration TIME_FOR_A_QUESTION = Duration.ofSeconds(10);

    private final Thread onShutdown = new Thread(this::remove, "palletpool-workspace");
    private final Path folder;
    private @Nullable SolverProcess process;
    private boolean removed;

    Workspace() throws IOException {
        folder = Files.createTempDirectory("palletpool-solver-").toAbsolutePath();
        try {
            Runtime.getRuntime().addShutdownHook(onShutdown);
        } catch (IllegalStateException exiting) {
            remove();
        }
    }

    /** The absolute path of a file in the folder. */
    public String path(String name) {
        return folder.resolve(name).toString();
    }

    /** Exports the task's program, and returns the file's path. */
    public String writeModel(Task task, Export.Format format) throws IOException {
        String name = "model." + format.name().toLowerCase(Locale.ROOT);
        Writer file = new OutputStreamWriter(Files.newOutputStream(folder.resolve(name)), US_ASCII) {
            @Override
            public void write(char[] text, int start, int length) throws IOException {
                if (task.run().mustStop()) {
                    throw new InterruptedIOException("a limit was reached");
                }
                super.write(text, start, length);
            }
        };
        try (Writer out = new BufferedWriter(file, BUFFER)) {
            Export.of(task.program(), format).writeTo(out);
        }
        return path(name);
    }

    /** Returns the file's path. */
    public String write(String name, CharSequence text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** None if there is no such file. */
    public byte[] bytes(String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    }

    /** Empty if there is no such file. */
    public String text(String name) throws IOException {
        return new String(bytes(name), UTF_8);
    }

    /**
     * Runs a solver until it exits or the task's run must stop. One that branches gets a moment to write its best
     * solution.
     *
     * @param overrun how long after the time limit the solver's own clock may stop it
     */
    public Transcript solve(Executable solver, List<String> arguments, Task task, Duration overrun) throws IOException {
        SolverProcess started = start(solver, arguments);
        boolean interrupted = started.await(
                task.run(), Optional.of(overrun).filter(any -> task.program().hasIntegers()));
        return finish(solver, started, interrupted);
    }

    /** Runs a program that should answer at once. */
    public Transcript ask(Executable program, List<String> arguments) throws IOException {
        SolverProcess started = start(program, arguments);
        return finish(program, started, !started.exitsWithin(TIME_FOR_A_QUESTION));
    }

    private synchronized SolverProcess start(Executable program, List<String> arguments) throws IOException {
        if (removed) {
            throw new InterruptedIOException("Java is exiting");
        }
        List<String> command = new ArrayList<>(arguments);
        command.add(0, program.find().orElseThrow(() -> new IOException(program.absence())));
        process = new SolverProcess(command, new File(path(OUTPUT)));
        return process;
    }

    private Transcript finish(Executable program, SolverProcess started, boolean interrupted) throws IOException {
        int exitStatus = started.end();
        try (RandomAccessFile output = new RandomAccessFile(path(OUTPUT), "r")) {
            byte[] tail = new byte[(int) Math.min(BUFFER, output.length())];
            output.seek(output.length() - tail.length);
            output.readFully(tail);
            return new Transcript(program.name(), new String(tail, UTF_8), exitStatus, interrupted);
        }
    }

    @Override
    public void close() {
        remove();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException exiting) {
            // The hook finds nothing left to do.
        }
    }

    private synchronized void remove() {
        if (process != null) {
            process.end();
        }
        removed = true;
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException gone) {
            // There is nothing more to delete, or no way to.
        }
    }
}
