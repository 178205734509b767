package org.palletpool.instances.internal.content;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.json.JsonOutput;
import org.palletpool.instances.internal.table.StatedCell;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.ProblemSettings;
import org.palletpool.model.problem.Setting;
import tools.jackson.core.JsonGenerator;

/** The {@code settings} of a plan: all that it takes to pose the same problem again. Absent ones have their defaults. */
public final class SavedSettings {
    /** A summary starts with these, so that the trucks follow their figures. The rest keep the order of the table. */
    private static final List<Setting> FIRST_ITEMS = List.of(
            Setting.TRUCK_CAPACITY,
            Setting.TRUCK_COST,
            Setting.MU,
            Setting.PENALTY,
            Setting.DOMAIN,
            Setting.ACCOUNTING,
            Setting.SHORTAGE,
            Setting.CREDIT_LIMIT,
            Setting.MIN_LOT);

    private enum Answer {
        YES,
        NO
    }

    private final Map<Setting, Object> values = new EnumMap<>(Setting.class);
    private final Map<Setting, Map<String, Double>> numbersByName = new EnumMap<>(Setting.class);
    private final List<String> unknown = new ArrayList<>();

    public static void write(Problem problem, JsonGenerator json) {
        json.writeObjectPropertyStart("settings");
        ProblemSettings.of(problem).forEach((setting, value) -> write(json, setting.key(), value));
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String key, Object value) {
        if (value instanceof Map<?, ?> numbers) {
            json.writeObjectPropertyStart(key);
            numbers.forEach((name, number) -> write(json, name.toString(), number));
            json.writeEndObject();
        } else if (value instanceof Number number) {
            JsonOutput.writeNumber(json, key, number.doubleValue());
        } else if (value instanceof Boolean flag) {
            json.writeBooleanProperty(key, flag);
        } else {
            json.writeStringProperty(key, value.toString());
        }
    }

    /** The lines of a summary, each with a text or a number. */
    public static Map<String, Object> items(Problem problem) {
        Map<Setting, Object> shown = ProblemSettings.shown(problem);
        Set<Setting> order = new LinkedHashSet<>(FIRST_ITEMS);
        order.addAll(shown.keySet());
        Map<String, Object> items = new LinkedHashMap<>();
        for (Setting setting : order) {
            Object value = shown.get(setting);
            if (value != null && !setting.label().isEmpty()) {
                addItem(items, setting.label(), value);
            }
        }
        return items;
    }

    private static void addItem(Map<String, Object> items, String label, Object value) {
        if (value instanceof Map<?, ?> numbers) {
            numbers.forEach((name, number) -> items.put(label + name, number));
        } else if (value instanceof Boolean flag) {
            items.put(label, flag ? "yes" : "no");
        } else {
            items.put(label, value instanceof Long pallets ? (Object) pallets.doubleValue() : value);
        }
    }

    /** Takes a line of a summary, and returns whether it is a setting. */
    public boolean read(String item, StatedCell cell) {
        for (Setting setting : Setting.values()) {
            String label = setting.label();
            boolean isNamed = setting.valueType() == Setting.ValueType.NUMBERS_BY_NAME;
            if (!label.isEmpty() && (isNamed ? item.startsWith(label) : item.equals(label))) {
                values.put(setting, value(setting, item, cell));
                return true;
            }
        }
        return false;
    }

    private Object value(Setting setting, String item, StatedCell cell) {
        return switch (setting.valueType()) {
            case NUMBER -> Numbers.requireNonNegative(item, cell.number(item));
            case PALLETS -> Numbers.requireWhole(item, cell.number(item));
            case FLAG -> cell.choice(item, Answer.values()) == Answer.YES;
            case WORD -> setting == Setting.PENALTY ? cell.text() : cell.word(item, setting.choices());
            case NUMBERS_BY_NAME -> {
                numbers(setting).put(item.substring(setting.label().length()), cell.number(item));
                yield numbers(setting);
            }
        };
    }

    public boolean hasShortageCost() {
        return values.containsKey(Setting.SHORTAGE_COST);
    }

    /** Whether they name a penalty that only a program can supply. */
    public boolean hasCustomPenalty() {
        return values.get(Setting.PENALTY) instanceof String name
                && !Setting.PENALTY.choices().contains(name);
    }

    public void read(String key, JsonInput json) {
        for (Setting setting : Setting.values()) {
            if (setting.key().equals(key)) {
                values.put(setting, value(setting, json));
                return;
            }
        }
        unknown.add(Spelling.quote(key));
    }

    private Object value(Setting setting, JsonInput json) {
        return switch (setting.valueType()) {
            case NUMBER -> Numbers.requireNonNegative(setting.key(), json.number());
            case PALLETS -> Numbers.requireWhole(setting.key(), json.number());
            case FLAG -> json.bool();
            case WORD -> setting == Setting.PENALTY ? json.text() : json.word(setting.choices());
            case NUMBERS_BY_NAME -> {
                json.members((name, number) -> numbers(setting).put(name, number.number()));
                yield numbers(setting);
            }
        };
    }

    private Map<String, Double> numbers(Setting setting) {
        return numbersByName.computeIfAbsent(setting, absent -> new HashMap<>());
    }

    /** An unknown setting or penalty is refused only here, since the plan can still be judged on a given problem. */
    public Problem problem(Pool pool) {
        if (!unknown.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no setting " + Phrases.some(unknown) + "; check the spelling, or upgrade palletpool");
        }
        if (hasCustomPenalty()) {
            throw new IllegalArgumentException("the penalty "
                    + Spelling.quote(String.valueOf(values.get(Setting.PENALTY))) + " is neither linear nor quadratic");
        }
        return ProblemSettings.problem(pool, values);
    }
}
