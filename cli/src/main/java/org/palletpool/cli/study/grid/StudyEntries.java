package org.palletpool.cli.study.grid;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.instances.Family;
import org.palletpool.solvers.Backends;

/** The reader of the three lists of a study file: its pools, models and backends. */
final class StudyEntries {
    static final String BACKEND = "backend";
    private static final String PATH = "path";
    private static final String GROUP = "group";
    private static final String FAMILY = "family";
    private static final List<String> OF_A_FAMILY = List.of(FAMILY, "clients", "seed", "terms", GROUP);

    /** The backend that runs the program of {@code --solver-command}. */
    private static final String COMMAND = "command";

    private final SolveSyntax solve;
    private final @Nullable String solverCommand;

    /** Where each configuration is written. */
    private final IdentityHashMap<Configuration, GridPoint> points = new IdentityHashMap<>();

    StudyEntries(SolveSyntax solve, @Nullable String solverCommand) {
        this.solverCommand = solverCommand;
        this.solve = solve;
    }

    List<StudyPool> pools(StudyValue list) {
        List<StudyPool> pools = expand(list, "pools", PATH)
                .map(point -> point.find(FAMILY).isPresent() ? generatedPool(point) : savedPool(point))
                .toList();
        requireDistinct("pool", pools.stream().map(StudyPool::reading).toList());
        return pools;
    }

    List<Configuration> models(StudyValue list) {
        return requireDistinct(
                "model", expand(list, "models", null).map(this::model).toList());
    }

    List<Configuration> backends(StudyValue list) {
        return requireDistinct(
                BACKEND, expand(list, "backends", BACKEND).map(this::backend).toList());
    }

    /** An entry that is a bare word is the value of {@code mainKey}, if the list has such a key. */
    private static Stream<GridPoint> expand(StudyValue list, String key, @Nullable String mainKey) {
        return list.oneOrMore(key).stream().flatMap(entry -> {
            if (entry.isObject()) {
                return GridPoint.allOf(entry, entry.members()).stream();
            }
            if (mainKey == null) {
                throw entry.isNot(key, "made of objects with options, such as {\"mu\": 50}");
            }
            return GridPoint.allOf(entry, Map.of(mainKey, entry)).stream();
        });
    }

    private StudyPool savedPool(GridPoint point) {
        StudyValue written = point.require(PATH, "{\"path\": \"my-pool\"}, nor a 'family'");
        Path path = written.asExistingPath(PATH);
        List<SolveArgument> arguments = withoutBackend(point, PATH, GROUP);
        String name = point.name(String.valueOf(path.normalize().getFileName()), arguments);
        String identity = Checksums.ofTexts(
                written.text(), Checksums.ofInput(path, written.file()), SolveArgument.identity(arguments));
        return new StudyPool(
                placed(new Configuration(name, arguments, identity), point),
                point.text(GROUP).orElse(name),
                new StudyPool.Saved(path));
    }

    private StudyPool generatedPool(GridPoint point) {
        point.values().forEach((key, value) -> {
            if (!OF_A_FAMILY.contains(key)) {
                throw value.mistake(
                        "a generated pool has no '" + key + "'; it takes " + String.join(", ", OF_A_FAMILY));
            }
        });
        String example = "{\"family\": \"hubs\", \"clients\": [100, 1000]}";
        StudyPool.Generated source = new StudyPool.Generated(
                oneOf(Family.values(), FAMILY, point.require(FAMILY, example)),
                point.require("clients", example).asWholeNumber("clients", 1),
                point.find("seed").map(seed -> seed.asWholeNumber("seed", 0)).orElse(1),
                point.find("terms").map(terms -> terms.asFlag("terms")).orElse(false));
        String group = Formatting.word(source.family()) + (source.terms() ? "-terms-" : "-") + source.clients();
        String name = group + "-s" + source.seed();
        return new StudyPool(
                placed(new Configuration(name, List.of(), name), point),
                point.text(GROUP).orElse(group),
                source);
    }

    static <E extends Enum<E>> E oneOf(E[] choices, String key, StudyValue value) {
        List<String> words = Stream.of(choices).map(Formatting::word).toList();
        int index = words.indexOf(value.text().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw value.isNot(key, "one of " + String.join(", ", words));
        }
        return choices[index];
    }

    private Configuration model(GridPoint point) {
        List<SolveArgument> arguments = withoutBackend(point);
        return placed(new Configuration(point.name("", arguments), arguments), point);
    }

    private List<SolveArgument> withoutBackend(GridPoint point, String... ownKeys) {
        point.find(BACKEND).ifPresent(value -> {
            throw value.mistake("'backend' belongs under 'backends'");
        });
        return solve.arguments(point.optionsBeside(ownKeys));
    }

    private Configuration backend(GridPoint point) {
        StudyValue written = point.require(BACKEND, "{\"backend\": \"highs\", \"all-lanes\": true}");
        String backend = written.asText(BACKEND);
        List<SolveArgument> options = solve.arguments(point.optionsBeside(BACKEND));
        List<SolveArgument> choice = choiceOf(written);
        point.values().forEach((key, value) -> {
            // Backends that solve different problems could be neither ranked nor held to one optimum.
            if (solve.posesTheProblem(key)) {
                throw value.mistake("'" + key + "' changes the problem, so it belongs under 'models'");
            }
        });
        solve.check(options, point);
        List<SolveArgument> arguments =
                Stream.concat(choice.stream(), options.stream()).toList();
        boolean nameIsShared =
                point.find(GridPoint.NAME).isPresent() && point.axes().contains(BACKEND);
        String name = point.name(backend, options) + (nameIsShared ? " " + backend : "");
        return placed(new Configuration(name, arguments), point);
    }

    /** The arguments that choose this backend. */
    private List<SolveArgument> choiceOf(StudyValue name) {
        SolveArgument backend = SolveArgument.of(BACKEND, name.text());
        if (name.text().equals(COMMAND)) {
            if (solverCommand == null) {
                throw name.mistake("backend 'command' needs --solver-command on the command line of study");
            }
            return List.of(backend, SolveArgument.of("solver-command", solverCommand));
        }
        try {
            if (!name.text().equals("auto")) {
                Backends.named(name.text());
            }
            return List.of(backend);
        } catch (IllegalArgumentException unknown) {
            throw name.mistake(String.valueOf(unknown.getMessage()));
        }
    }

    private Configuration placed(Configuration configuration, GridPoint point) {
        points.put(configuration, point);
        return configuration;
    }

    private GridPoint pointOf(Configuration configuration) {
        return Objects.requireNonNull(points.get(configuration));
    }

    private List<Configuration> requireDistinct(String kind, List<Configuration> all) {
        Set<String> identities = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (Configuration one : all) {
            if (!identities.add(one.identity())) {
                throw pointOf(one)
                        .entry()
                        .mistake("the " + kind + " '" + one.name()
                                + "' is listed twice; to run it again, set 'repeats'");
            }
            if (!names.add(one.name())) {
                throw pointOf(one)
                        .entry()
                        .mistake("two " + kind + "s are called '" + one.name()
                                + "'; give each an entry with its own 'name'");
            }
        }
        return all;
    }

    /** Refuses options that do not go together in one run. */
    void checkCombinations(List<StudyPool> pools, List<Configuration> models, List<Configuration> backends) {
        Set<List<SolveArgument>> checked = new HashSet<>();
        for (StudyPool pool : pools) {
            Configuration reading = pool.reading();
            if (checked.add(reading.arguments())) {
                for (Configuration model : models) {
                    checkInstance(reading, model);
                    backends.forEach(backend -> requireNoOverlap(model, backend));
                }
                backends.forEach(backend -> requireNoOverlap(reading, backend));
            }
        }
    }

    private void checkInstance(Configuration reading, Configuration model) {
        requireNoOverlap(reading, model);
        // A pool's options may need a model's, but a value that is wrong by itself is reported where it stands.
        solve.checkValues(reading.arguments(), pointOf(reading));
        solve.check(
                Stream.concat(reading.arguments().stream(), model.arguments().stream())
                        .toList(),
                pointOf(model.arguments().isEmpty() ? reading : model));
    }

    private void requireNoOverlap(Configuration first, Configuration second) {
        for (SolveArgument argument : first.arguments()) {
            String option = argument.option();
            if (!solve.isRepeatable(option)
                    && second.arguments().stream()
                            .anyMatch(other -> other.option().equals(option))) {
                throw pointOf(second)
                        .entry()
                        .mistake("'" + option + "' is also set for '" + first.name() + "', in line "
                                + pointOf(first).entry().line() + "; keep one of them");
            }
        }
    }
}
