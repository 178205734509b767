package org.palletpool.cli.study.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.cli.terminal.Formatting;

/**
 * One run of a study's grid.
 *
 * @param repeat counts from 1
 */
public record PlannedRun(StudyInstance instance, Configuration backend, int repeat, Caps caps) {
    /** The name under which its result is kept. It changes with the pool's content, any option and the caps. */
    public String key() {
        return Checksums.ofTexts(
                instance.pool().reading().identity(),
                instance.model().identity(),
                backend.identity(),
                String.valueOf(repeat),
                Formatting.exact(caps.seconds()),
                Formatting.exact(caps.bytes()));
    }

    public List<SolveArgument> arguments() {
        return Stream.of(instance.pool().reading(), instance.model(), backend)
                .flatMap(part -> part.arguments().stream())
                .toList();
    }

    /** The value of an option that is given at most once. */
    public Optional<String> option(String name) {
        return arguments().stream()
                .filter(argument -> argument.option().equals(name))
                .map(SolveArgument::value)
                .findFirst();
    }

    /** What {@code --backend} is given. */
    public String backendName() {
        return option(StudyEntries.BACKEND).orElseThrow();
    }

    public String name() {
        return instance.name() + ", " + backend.name() + (repeat > 1 ? ", repeat " + repeat : "");
    }
}
