package org.palletpool.model.problem;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Pool;

/** The settings of a problem as a map from each {@link Setting} to a value of its {@link Setting.ValueType}. */
public final class ProblemSettings {
    /** Every problem has these, so they share the first lines of a description. Any other has its own line. */
    private static final List<List<Setting>> SHARED_LINES = List.of(
            List.of(Setting.MU, Setting.PENALTY, Setting.ACCOUNTING), List.of(Setting.DOMAIN, Setting.SHORTAGE));

    private ProblemSettings() {}

    /** The values in the order of the settings, without those that the problem does not use, such as a credit limit. */
    public static Map<Setting, Object> of(Problem problem) {
        Map<Setting, Object> values = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            Object value = setting.valueIn(problem);
            if (value != null) {
                values.put(setting, value);
            }
        }
        return values;
    }

    /** The values that a summary for people names. */
    @Internal
    public static Map<Setting, Object> shown(Problem problem) {
        Map<Setting, Object> values = of(problem);
        values.keySet().removeIf(setting -> !setting.isWorthShowing(problem));
        return values;
    }

    /** The problem with these values, and the defaults for the rest. It is refused as in {@link #override}. */
    public static Problem problem(Pool pool, Map<Setting, Object> values) {
        return override(Problem.of(pool, Objective.linear(Penalty.LINEAR.defaultMu())), values);
    }

    /**
     * The problem with these values in place of its own. Numbers by name join those that it has. Each penalty gives mu
     * another unit, so another penalty brings its default mu.
     *
     * @throws IllegalArgumentException if a value is out of range, or lacks another that it needs
     * @throws ClassCastException if a value is not of its setting's type
     */
    public static Problem override(Problem base, Map<Setting, Object> values) {
        Penalty own = base.objective().penalty();
        Penalty penalty =
                values.containsKey(Setting.PENALTY) ? penalty((String) values.get(Setting.PENALTY), own) : own;
        Map<Setting, Object> all = of(base);
        if (!penalty.equals(own)) {
            all.remove(Setting.MU);
        }
        if (values.containsKey(Setting.SHORTAGE)) {
            if (values.containsKey(Setting.SHORTAGE_COST)) {
                throw new IllegalArgumentException("--shortage-cost excludes --shortage; give one of them");
            }
            all.remove(Setting.SHORTAGE_COST);
        }
        for (Map.Entry<Setting, Object> given : values.entrySet()) {
            Object value = given.getValue();
            if (all.get(given.getKey()) instanceof Map<?, ?> earlier) {
                Map<Object, Object> joined = new LinkedHashMap<>(earlier);
                joined.putAll((Map<?, ?>) value);
                value = joined;
            }
            all.put(given.getKey(), value);
        }
        Problem problem = base.withObjective(Objective.of(penalty, penalty.defaultMu()));
        for (Map.Entry<Setting, Object> entry : all.entrySet()) {
            problem = entry.getKey().apply(problem, entry.getValue(), all);
        }
        return problem;
    }

    private static Penalty penalty(String name, Penalty own) {
        for (Penalty penalty : List.of(own, Penalty.LINEAR, Penalty.QUADRATIC)) {
            if (penalty.name().equals(name)) {
                return penalty;
            }
        }
        throw new IllegalArgumentException("there is no penalty '" + name + "'; try linear or quadratic");
    }

    /** The settings in a few short lines for people, except those to omit. */
    public static List<String> describe(Problem problem, Set<Setting> omitted) {
        Set<Setting> left = EnumSet.allOf(Setting.class);
        left.removeAll(omitted);
        List<String> lines = new ArrayList<>();
        for (List<Setting> line : SHARED_LINES) {
            List<String> phrases = new ArrayList<>();
            for (Setting setting : line) {
                if (left.remove(setting)) {
                    phrases.addAll(setting.phrases(problem));
                }
            }
            if (!phrases.isEmpty()) {
                lines.add(String.join(", ", phrases));
            }
        }
        for (Setting setting : left) {
            lines.addAll(setting.phrases(problem));
        }
        if (problem.hasAddedRules()) {
            long variables = problem.rules().ownColumns().count();
            lines.add(Phrases.count(
                            problem.rules().program().rows() - problem.rules().limitRows(), "added rule")
                    + (variables == 0 ? "" : " with " + Phrases.count((double) variables, "variable")));
        }
        return lines;
    }
}
