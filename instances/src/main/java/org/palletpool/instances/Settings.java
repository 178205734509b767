package org.palletpool.instances;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.palletpool.instances.internal.JsonInput;
import org.palletpool.instances.internal.JsonOutput;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.table.StatedCell;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shortage;
import tools.jackson.core.JsonGenerator;

/** The {@code settings} of a plan: all that it takes to pose the same problem again. Absent ones have their defaults. */
final class Settings {
    private static final String CLASS_WEIGHT = "Weight of class ";

    private enum Answer {
        YES,
        NO
    }

    private final Map<String, Double> classWeights = new HashMap<>();
    private final List<String> unknown = new ArrayList<>();
    private OptionalDouble mu = OptionalDouble.empty();
    private OptionalDouble detour = OptionalDouble.empty();
    private String penaltyName = Penalty.LINEAR.name();
    private Domain domain = Domain.INTEGER;
    private boolean ageWeighted;
    private double newDebtAge;
    private Accounting accounting = Accounting.GROSS;
    private Shortage shortage = Shortage.RATION;
    private OptionalLong creditLimit = OptionalLong.empty();
    private OptionalLong truckCapacity = OptionalLong.empty();
    private OptionalDouble truckCost = OptionalDouble.empty();
    private long minLot;

    static void write(Problem problem, JsonGenerator json) {
        Objective objective = problem.objective();
        json.writeObjectPropertyStart("settings");
        JsonOutput.writeNumber(json, "mu", objective.mu());
        json.writeStringProperty("penalty", objective.penalty().name());
        json.writeStringProperty("domain", Spelling.of(problem.domain()));
        json.writeBooleanProperty("ageWeighted", objective.isAgeWeighted());
        JsonOutput.writeNumber(json, "newDebtAge", objective.newDebtAge());
        json.writeObjectPropertyStart("classWeights");
        objective.classWeights().forEach((name, factor) -> JsonOutput.writeNumber(json, name, factor));
        json.writeEndObject();
        json.writeStringProperty("accounting", Spelling.of(objective.accounting()));
        json.writeStringProperty("shortage", Spelling.of(problem.shortage()));
        problem.creditLimit().ifPresent(pallets -> json.writeNumberProperty("creditLimit", pallets));
        problem.trucks().ifPresent(trucks -> {
            json.writeNumberProperty("truckCapacity", trucks.capacity());
            JsonOutput.writeNumber(json, "truckCost", trucks.cost());
        });
        if (problem.minLot() > 0) {
            json.writeNumberProperty("minLot", problem.minLot());
        }
        if (problem.pool().detour() != 1) {
            JsonOutput.writeNumber(json, "detour", problem.pool().detour());
        }
        json.writeEndObject();
    }

    /** The lines of a summary, each with a text or a number. */
    static Map<String, Object> items(Problem problem) {
        Objective objective = problem.objective();
        Map<String, Object> items = new LinkedHashMap<>();
        problem.trucks().ifPresent(trucks -> {
            items.put("Truck capacity (pallets)", (double) trucks.capacity());
            items.put("Truck cost (per km)", trucks.cost());
        });
        items.put("Mu", objective.mu());
        items.put("Penalty", objective.penalty().name());
        items.put("Domain", Spelling.of(problem.domain()));
        items.put("Accounting", Spelling.of(objective.accounting()));
        items.put("Shortage", Spelling.of(problem.shortage()));
        problem.creditLimit().ifPresent(pallets -> items.put("Credit limit (pallets)", (double) pallets));
        if (problem.minLot() > 0) {
            items.put("Minimum lot (pallets)", (double) problem.minLot());
        }
        items.put("Weighted by age", objective.isAgeWeighted() ? "yes" : "no");
        if (objective.isAgeWeighted()) {
            items.put("Age of a new debt", objective.newDebtAge());
        }
        objective.classWeights().forEach((name, factor) -> items.put(CLASS_WEIGHT + name, factor));
        return items;
    }

    /** Takes a line of a summary, and returns whether it is a setting. */
    boolean read(String item, StatedCell value) {
        switch (item) {
            case "Mu" -> mu = OptionalDouble.of(Numbers.requireNonNegative(item, value.number(item)));
            case "Penalty" -> penaltyName = value.text();
            case "Domain" -> domain = value.choice(item, Domain.values());
            case "Weighted by age" -> ageWeighted = value.choice(item, Answer.values()) == Answer.YES;
            case "Age of a new debt" -> newDebtAge = Numbers.requireNonNegative(item, value.number(item));
            case "Accounting" -> accounting = value.choice(item, Accounting.values());
            case "Shortage" -> shortage = value.choice(item, Shortage.values());
            case "Credit limit (pallets)" ->
                creditLimit = OptionalLong.of(Numbers.requireWhole(item, value.number(item)));
            case "Truck capacity (pallets)" ->
                truckCapacity = OptionalLong.of(Numbers.requireWhole(item, value.number(item)));
            case "Truck cost (per km)" ->
                truckCost = OptionalDouble.of(Numbers.requireNonNegative(item, value.number(item)));
            case "Minimum lot (pallets)" -> minLot = Numbers.requireWhole(item, value.number(item));
            default -> {
                if (!item.startsWith(CLASS_WEIGHT)) {
                    return false;
                }
                classWeights.put(item.substring(CLASS_WEIGHT.length()), value.number(item));
            }
        }
        return true;
    }

    /** Whether they name a penalty that only a program can supply. */
    boolean hasCustomPenalty() {
        return !List.of(Penalty.LINEAR.name(), Penalty.QUADRATIC.name()).contains(penaltyName);
    }

    void read(String key, JsonInput json) {
        switch (key) {
            case "mu" -> mu = OptionalDouble.of(Numbers.requireNonNegative(key, json.number()));
            case "penalty" -> penaltyName = json.text();
            case "domain" -> domain = json.choice(Domain.values());
            case "ageWeighted" -> ageWeighted = json.bool();
            case "newDebtAge" -> newDebtAge = Numbers.requireNonNegative(key, json.number());
            case "classWeights" -> json.members((name, factor) -> classWeights.put(name, factor.number()));
            case "accounting" -> accounting = json.choice(Accounting.values());
            case "shortage" -> shortage = json.choice(Shortage.values());
            case "creditLimit" -> creditLimit = OptionalLong.of(Numbers.requireWhole(key, json.number()));
            case "truckCapacity" -> truckCapacity = OptionalLong.of(Numbers.requireWhole(key, json.number()));
            case "truckCost" -> truckCost = OptionalDouble.of(Numbers.requireNonNegative(key, json.number()));
            case "minLot" -> minLot = Numbers.requireWhole(key, json.number());
            case "detour" -> detour = OptionalDouble.of(json.number());
            default -> unknown.add(Spelling.quote(key));
        }
    }

    /** An unknown setting or penalty is refused only here, since the plan can still be judged on a given problem. */
    Problem problem(Pool pool) {
        if (!unknown.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no setting " + Phrases.some(unknown) + "; check the spelling, or upgrade palletpool");
        }
        if (detour.orElse(pool.detour()) != pool.detour()) {
            throw new IllegalArgumentException("the plan was made for other distances; read the pool with --detour "
                    + Numbers.plain(detour.getAsDouble()));
        }
        Penalty penalty = penalty();
        Objective objective =
                Objective.of(penalty, mu.orElse(penalty.defaultMu())).withAccounting(accounting);
        if (ageWeighted) {
            objective = objective.withAgeWeights(newDebtAge);
        }
        for (Map.Entry<String, Double> weight : classWeights.entrySet()) {
            objective = objective.withClassWeight(weight.getKey(), weight.getValue());
        }
        Problem problem = withTrucks(Problem.of(pool, objective))
                .withDomain(domain)
                .withShortage(shortage)
                .withMinLot(minLot);
        return creditLimit.isPresent() ? problem.withCreditLimit(creditLimit.getAsLong()) : problem;
    }

    private Problem withTrucks(Problem problem) {
        if (truckCapacity.isPresent() != truckCost.isPresent()) {
            throw new IllegalArgumentException("the settings 'truckCapacity' and 'truckCost' go together; give both");
        }
        return truckCost.isEmpty() ? problem : problem.withTrucks(truckCapacity.getAsLong(), truckCost.getAsDouble());
    }

    private Penalty penalty() {
        return Stream.of(Penalty.LINEAR, Penalty.QUADRATIC)
                .filter(penalty -> penalty.name().equals(penaltyName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the penalty " + Spelling.quote(penaltyName) + " is neither linear nor quadratic"));
    }
}
