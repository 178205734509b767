package org.palletpool.solvers.internal.external;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program, known by its path or by a name on the {@code PATH}. Looking for it starts no process. */
public record Executable(String name) {
    private static final List<String> EXTENSIONS = File.separatorChar == '\\' ? List.of(".exe", "") : List.of("");

    /** Its absolute path. */
    Optional<String> find() {
        Stream<File> places =
                isPath() ? Stream.of(new File(name)) : searchPath().map(folder -> new File(folder, name));
        return places.flatMap(place -> EXTENSIONS.stream().map(extension -> new File(place + extension)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::getAbsolutePath)
                .findFirst();
    }

    private boolean isPath() {
        return new File(name).getParent() != null;
    }

    /** Without relative entries, so that a folder of pools cannot bring a solver along. */
    private static Stream<File> searchPath() {
        return Arrays.stream(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(File::new)
                .filter(File::isAbsolute);
    }

    public Optional<String> whyUnavailable() {
        return find().isPresent() ? Optional.empty() : Optional.of(absence());
    }

    String absence() {
        return isPath() ? "'" + name + "' is not an executable file" : "there is no program '" + name + "' on the PATH";
    }

    /** Runs it with an argument, and returns the first group of the pattern in its output. */
    public String version(String argument, Pattern version) {
        try (Workspace workspace = new Workspace()) {
            return workspace.ask(this, List.of(argument)).first(version).orElse("of an unknown version");
        } catch (IOException failure) {
            return "of an unknown version (" + failure.getMessage() + ")";
        }
    }
}
