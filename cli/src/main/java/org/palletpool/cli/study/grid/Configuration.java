package org.palletpool.cli.study.grid;

import java.util.List;

/**
 * A model or a backend of a study: a name for some arguments of {@code solve}.
 *
 * @param identity changes with whatever may change a run, which the name does not
 */
public record Configuration(String name, List<SolveArgument> arguments, String identity) {
    Configuration(String name, List<SolveArgument> arguments) {
        this(name, arguments, SolveArgument.identity(arguments));
    }
}
