package org.palletpool.solvers.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;

/** The warnings of a simulation, each of them once. */
final class SimulationWarnings {
    private SimulationWarnings() {}

    /** The lists of warnings are in the order of the courses. */
    static List<String> of(Pool pool, List<Course> courses, List<List<String>> ofCourses) {
        List<String> warnings = new ArrayList<>(aboutEarlyEnds(courses));
        warnings.addAll(aboutAccounting(courses));
        warnings.addAll(pool.warnings());
        long ageless =
                pool.debts().stream().filter(debt -> debt.age().isEmpty()).count();
        if (ageless > 0) {
            warnings.add("The age of " + Phrases.count((double) ageless, "debt") + " is not given, and starts at 1.");
        }
        Map<String, List<String>> byWarning = new LinkedHashMap<>();
        Map<List<List<Number>>, List<String>> byFigures = new LinkedHashMap<>();
        for (int k = 0; k < courses.size(); k++) {
            String name = "'" + courses.get(k).policy().name() + "'";
            ofCourses.get(k).forEach(warning -> add(byWarning, warning, name));
            add(
                    byFigures,
                    courses.get(k).periods().stream().map(Period::figures).toList(),
                    name);
        }
        byWarning.forEach((warning, names) ->
                warnings.add(names.size() == courses.size() ? warning : "For " + Phrases.some(names) + ". " + warning));
        byFigures.forEach((figures, names) -> {
            if (names.size() > 1 && !figures.isEmpty()) {
                warnings.add("The policies " + Phrases.some(names) + " have the same figures in every period.");
            }
        });
        return List.copyOf(warnings);
    }

    private static List<String> aboutEarlyEnds(List<Course> courses) {
        int most = courses.stream()
                .mapToInt(course -> course.periods().size())
                .max()
                .orElse(0);
        return courses.stream()
                .filter(course -> course.periods().size() < most)
                .map(course -> "Policy '" + course.policy().name() + "' ended after "
                        + Phrases.count(course.periods().size(), "period")
                        + ", so its totals cannot be compared with those of " + Phrases.count(most, "period") + ".")
                .toList();
    }

    private static List<String> aboutAccounting(List<Course> courses) {
        List<String> gross = courses.stream()
                .map(Course::policy)
                .filter(policy -> policy.problem().objective().accounting() == Accounting.GROSS)
                .map(policy -> "'" + policy.name() + "'")
                .toList();
        boolean anyLooksAhead =
                courses.stream().anyMatch(course -> course.policy().lookahead().isPresent());
        return anyLooksAhead && !gross.isEmpty()
                ? List.of("Accounting is net under a horizon, but gross for " + Phrases.some(gross)
                        + ". Add --accounting net to see what looking ahead alone is worth.")
                : List.of();
    }

    private static <K> void add(Map<K, List<String>> names, K key, String name) {
        names.computeIfAbsent(key, first -> new ArrayList<>()).add(name);
    }
}
