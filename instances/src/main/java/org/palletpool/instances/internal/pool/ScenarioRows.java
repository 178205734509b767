package org.palletpool.instances.internal.pool;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;

/** The rows of the periods table by scenario, and the scenarios' probabilities. */
final class ScenarioRows {
    /** The name under which rows hold in every scenario. */
    private static final String ALL = "";

    private static final double TOLERANCE = 1e-6;

    private record Part(String scenario, String period) {}

    private final Map<Part, Map<Integer, Long>> balances = new HashMap<>();

    /** By its name in lower case, so that "Dry" and "dry" are one scenario. */
    private final Map<String, String> names = new LinkedHashMap<>();

    private final Map<String, Double> probabilities = new HashMap<>();

    /** Takes note of the row's probability too. One row of a scenario is enough to give it. */
    String nameIn(Row row) {
        if (!row.has(Column.SCENARIO)) {
            if (row.has(Column.PROBABILITY) && row.number(Column.PROBABILITY) != 1) {
                throw new IllegalArgumentException("the probability " + Spelling.quote(row.text(Column.PROBABILITY))
                        + " has no scenario; name one, or leave both empty for a row that holds in all");
            }
            return ALL;
        }
        String text = Spelling.tidy(row.text(Column.SCENARIO));
        String name = names.computeIfAbsent(text.toLowerCase(Locale.ROOT), first -> text);
        if (row.has(Column.PROBABILITY)) {
            double probability = row.number(Column.PROBABILITY);
            if (!(probability > 0 && probability <= 1)) {
                throw new IllegalArgumentException("the probability " + Spelling.quote(row.text(Column.PROBABILITY))
                        + " is out of range; give one above 0 and up to 1, such as 0.25");
            }
            Double above = probabilities.putIfAbsent(name, probability);
            if (above != null && above != probability) {
                throw new IllegalArgumentException("scenario " + Spelling.quote(name) + " has the probability "
                        + Numbers.plain(probability) + " here, but " + Numbers.plain(above) + " above");
            }
        }
        return name;
    }

    /** Returns false if the account already has a balance there. */
    boolean add(String scenario, String period, int account, long balance) {
        Collection<String> others = scenario.equals(ALL) ? names.values() : List.of(ALL);
        return others.stream().noneMatch(other -> rows(other, period).containsKey(account))
                && balances.computeIfAbsent(new Part(scenario, period), first -> new HashMap<>())
                                .putIfAbsent(account, balance)
                        == null;
    }

    private Map<Integer, Long> rows(String scenario, String period) {
        return balances.getOrDefault(new Part(scenario, period), Map.of());
    }

    void check(List<String> periods, FileOrSheet place, Errors errors) {
        for (String name : names.values()) {
            if (names.size() > 1 && !probabilities.containsKey(name)) {
                throw errors.fatal(
                        place,
                        "scenario " + Spelling.quote(name)
                                + " has no probability; give it in the column 'probability'");
            }
            periods.stream()
                    .filter(period -> rows(name, period).isEmpty())
                    .forEach(period -> checkLacking(name, period, place, errors));
        }
        double total = names.values().stream().mapToDouble(this::probability).sum();
        if (!names.isEmpty() && Math.abs(total - 1) > TOLERANCE) {
            List<String> each = names.values().stream()
                    .map(name -> Numbers.plain(probability(name)) + " for " + Spelling.quote(name))
                    .toList();
            throw errors.fatal(
                    place,
                    "the probabilities add up to " + Numbers.plain(Math.rint(total * 1e9) / 1e9) + ", not 1: "
                            + Phrases.some(each));
        }
    }

    private void checkLacking(String name, String period, FileOrSheet place, Errors errors) {
        if (rows(ALL, period).isEmpty()) {
            throw errors.fatal(
                    place,
                    "scenario " + Spelling.quote(name) + " lacks period " + Spelling.quote(period)
                            + "; if nothing happens then, give it a row with balance 0");
        }
        if (names.values().stream().anyMatch(other -> !rows(other, period).isEmpty())) {
            errors.warn("In period " + Spelling.quote(period) + ", scenario " + Spelling.quote(name)
                    + " has only the rows that hold in all, though others have their own.");
        }
    }

    private double probability(String name) {
        return probabilities.getOrDefault(name, 1.0);
    }

    Scenario scenario(Pool pool, List<String> periods) {
        return Scenario.of((names.isEmpty() ? List.of(ALL) : names.values())
                .stream()
                        .map(name -> new Scenario.Future(
                                name,
                                probability(name),
                                Scenario.of(pool, periods, period -> balances(name, periods.get(period), pool.size()))))
                        .toList());
    }

    private long[] balances(String scenario, String period, int accounts) {
        long[] all = new long[accounts];
        for (String name : List.of(ALL, scenario)) {
            rows(name, period).forEach((account, balance) -> all[account] = balance);
        }
        return all;
    }
}
