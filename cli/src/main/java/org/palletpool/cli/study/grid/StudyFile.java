package org.palletpool.cli.study.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.cli.terminal.Terminal;
import tools.jackson.core.JsonToken;

/** The reader of a study file. It finds every mistake that does not take a run to show. */
public final class StudyFile {
    private static final List<String> KEYS =
            List.of("pools", "models", "backends", "repeats", "time-cap", "memory-cap", "clock", "shift");
    private static final double USUAL_SECONDS = 600;
    private static final int USUAL_MEGABYTES = 4000;
    private static final double USUAL_SHIFT = 1;

    /** Java needs about this much to start. */
    private static final int LEAST_MEGABYTES = 64;

    private final StudyValue root;

    private StudyFile(StudyValue root) {
        this.root = root;
    }

    /**
     * Reads and checks a study.
     *
     * @param newSolve makes the command {@code solve}, for the sake of its options
     * @param solverCommand the program of the backend {@code command}, which the file itself may not name
     * @throws InputException with the line and the value of the first mistake
     */
    public static Study read(Path file, Function<Terminal, Object> newSolve, @Nullable String solverCommand) {
        return new StudyFile(StudySyntax.parse(file)).study(new StudyEntries(new SolveSyntax(newSolve), solverCommand));
    }

    private Study study(StudyEntries entries) {
        root.members().forEach((key, value) -> {
            if (!KEYS.contains(key)) {
                throw value.mistake("a study has no '" + key + "'; it takes " + String.join(", ", KEYS));
            }
        });
        List<StudyPool> pools = entries.pools(find("pools")
                .orElseThrow(() -> root.mistake("the study has no 'pools', as in {\"pools\": [\"my-pool\"]}")));
        List<Configuration> models = entries.models(find("models").orElse(implied(JsonToken.START_OBJECT, "{")));
        List<Configuration> backends =
                entries.backends(find("backends").orElse(implied(JsonToken.VALUE_STRING, "auto")));
        int repeats =
                find("repeats").map(value -> value.asWholeNumber("repeats", 1)).orElse(1);
        Study.requireManageable((double) pools.size() * models.size() * backends.size() * repeats, root);
        entries.checkCombinations(pools, models, backends);

        List<StudyInstance> instances = pools.stream()
                .flatMap(pool -> models.stream().map(model -> new StudyInstance(pool, model)))
                .toList();
        return new Study(
                root.file(), Checksums.ofTree(root.file()), instances, backends, repeats, caps(), clock(), shift());
    }

    private Caps caps() {
        double seconds = find("time-cap")
                .map(value -> value.asNumber("time-cap", cap -> cap > 0, "a number of seconds above 0"))
                .orElse(USUAL_SECONDS);
        double megabytes = find("memory-cap")
                .map(value -> value.asNumber(
                        "memory-cap",
                        cap -> cap >= LEAST_MEGABYTES,
                        "a number of megabytes, at least " + LEAST_MEGABYTES))
                .orElse((double) USUAL_MEGABYTES);
        return new Caps(seconds, megabytes * Caps.MEGABYTE);
    }

    private Study.Clock clock() {
        return find("clock")
                .map(value -> StudyEntries.oneOf(Study.Clock.values(), "clock", value))
                .orElse(Study.Clock.PROCESS);
    }

    private double shift() {
        return find("shift")
                .map(value -> value.asNumber("shift", shift -> shift >= 0, "a number of seconds, at least 0"))
                .orElse(USUAL_SHIFT);
    }

    private Optional<StudyValue> find(String key) {
        return Optional.ofNullable(root.members().get(key)).filter(value -> !value.isNull());
    }

    /** What a missing list stands for. */
    private StudyValue implied(JsonToken kind, String text) {
        return new StudyValue(root.file(), root.line(), kind, text, List.of(), Map.of());
    }
}
