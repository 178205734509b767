package org.palletpool.cli.study.grid;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * An option of {@code solve} with its value.
 *
 * @param option its name without the dashes
 * @param value as the study file has it, and empty for a flag
 * @param file the file that the value names, if it names one
 * @param word the argument on the command line
 */
public record SolveArgument(String option, String value, Optional<Path> file, String word) {
    static SolveArgument flag(String option) {
        return new SolveArgument(option, "", Optional.empty(), "--" + option);
    }

    /** Option and value are one word, so that no value can pass for another option. */
    static SolveArgument of(String option, String value) {
        return new SolveArgument(option, value, Optional.empty(), "--" + option + "=" + value);
    }

    String label() {
        return value.isEmpty() ? option : option + "=" + value;
    }

    /** What it means for a run, wherever the study's folder lies. */
    String identity() {
        return label() + file.map(path -> " " + Checksums.ofInput(path)).orElse("");
    }

    /** Does not depend on the order of the options. */
    static String identity(List<SolveArgument> arguments) {
        return arguments.stream()
                .sorted(Comparator.comparing(SolveArgument::option))
                .map(SolveArgument::identity)
                .collect(Collectors.joining("\n"));
    }
}
