package org.palletpool.cli.study.grid;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One combination of the values in an entry of {@code pools}, {@code models} or {@code backends}. Each list in an entry
 * is an axis, and the entry stands for their Cartesian product.
 *
 * @param entry where it is written
 * @param values one value for each key, but none that is null
 * @param axes the keys that have several values in the entry
 */
record GridPoint(StudyValue entry, Map<String, StudyValue> values, Set<String> axes) {
    static final String NAME = "name";

    static List<GridPoint> allOf(StudyValue entry, Map<String, StudyValue> members) {
        List<GridPoint> points = List.of(new GridPoint(entry, Map.of(), Set.of()));
        Set<String> keys = new HashSet<>();
        for (Map.Entry<String, StudyValue> member : members.entrySet()) {
            String key = member.getKey().replaceFirst("^--", "");
            if (!keys.add(key)) {
                throw member.getValue().mistake("'" + key + "' is given twice; put several values in a list");
            }
            List<StudyValue> axis = member.getValue().oneOrMore(key);
            Study.requireManageable((double) points.size() * axis.size(), member.getValue());
            points = points.stream()
                    .flatMap(point -> axis.stream().map(value -> point.with(key, value, axis.size() > 1)))
                    .toList();
        }
        return points;
    }

    private GridPoint with(String key, StudyValue value, boolean varies) {
        Map<String, StudyValue> more = new LinkedHashMap<>(values);
        Set<String> moreAxes = new HashSet<>(axes);
        if (!value.isNull()) {
            more.put(key, value);
        }
        if (varies) {
            moreAxes.add(key);
        }
        return new GridPoint(entry, more, moreAxes);
    }

    Optional<StudyValue> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    Optional<String> text(String key) {
        return find(key).map(value -> value.asText(key));
    }

    StudyValue require(String key, String example) {
        return find(key).orElseThrow(() -> entry.mistake("this entry has no '" + key + "', as in " + example));
    }

    /** The values that are options of {@code solve}: all but the name and the given keys. */
    Map<String, StudyValue> optionsBeside(String... keys) {
        Map<String, StudyValue> options = new LinkedHashMap<>(values);
        options.remove(NAME);
        options.keySet().removeAll(List.of(keys));
        return options;
    }

    /** The entry's own name with the arguments that vary in it, or else the stem with all arguments. */
    String name(String stem, List<SolveArgument> arguments) {
        Optional<String> own = text(NAME);
        Stream<String> labels = arguments.stream()
                .filter(argument -> own.isEmpty() || axes.contains(argument.option()))
                .map(SolveArgument::label);
        String name = Stream.concat(Stream.of(own.orElse(stem)), labels).collect(Collectors.joining(" "));
        return name.isBlank() ? "default" : name.strip();
    }
}
