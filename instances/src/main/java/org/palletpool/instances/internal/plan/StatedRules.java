package org.palletpool.instances.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.palletpool.instances.internal.content.RuleResults;
import org.palletpool.instances.internal.content.RuleResults.Item;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.locate.RuleSource;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.table.WrittenTable;
import org.palletpool.model.internal.NearestName;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.rules.ProofCase;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Violation;

/** The added rules of a saved plan, and its {@link RuleResults}, as the file states them. */
public final class StatedRules {
    private static final double TOLERANCE = 1e-6;

    /** Those of the plan itself, or of one case. */
    private static final class Items {
        final Map<Item, Map<String, Double>> numbers = new EnumMap<>(Item.class);

        Map<String, Double> of(Item item) {
            return numbers.computeIfAbsent(item, first -> new LinkedHashMap<>());
        }

        void read(String member, JsonInput json) {
            for (Item item : Item.values()) {
                if (item == Item.INFEASIBLE && member.equals(item.member)) {
                    of(item).put("", json.bool() ? 1.0 : 0.0);
                } else if (member.equals(item.member)) {
                    json.members((name, number) -> of(item).put(name, number.number()));
                }
            }
        }

        void read(WrittenTable.Entry entry) {
            Item item = entry.cell(RuleResults.ITEM).choice(RuleResults.ITEM, Item.values());
            of(item).put(
                            entry.cell(RuleResults.NAME).text(),
                            entry.cell(RuleResults.VALUE).number(RuleResults.VALUE));
        }

        ProofCase asCase() {
            return new ProofCase(
                    of(Item.AT_LEAST), of(Item.AT_MOST), of(Item.INFEASIBLE).containsValue(1.0), of(Item.MULTIPLIER));
        }
    }

    private final Items own = new Items();
    private final Map<Double, Items> cases = new LinkedHashMap<>();
    private final Map<String, Double> conflict = new LinkedHashMap<>();
    private Optional<RuleText> text = Optional.empty();

    /** Takes any member of a JSON plan, and passes over those that are not about rules. */
    void readMember(String key, JsonInput json, Path file) {
        switch (key) {
            case RuleSheet.NAME -> setText(Optional.of(RuleSource.ofJson(json, file)));
            case RuleResults.CASES -> json.elements(() -> json.members(caseNumbered(cases.size())::read));
            case "conflict" ->
                json.members((member, value) -> {
                    if (member.equals("members")) {
                        value.elements(() -> readConflictMember(value));
                    }
                });
            default -> own.read(key, json);
        }
    }

    private void readConflictMember(JsonInput json) {
        List<String> name = new ArrayList<>();
        List<Double> multiplier = new ArrayList<>();
        json.members((key, value) -> {
            if (key.equals("name")) {
                name.add(value.text());
            } else if (key.equals("multiplier")) {
                multiplier.add(value.number());
            }
        });
        if (!name.isEmpty() && !multiplier.isEmpty()) {
            conflict.put(name.get(0), multiplier.get(0));
        }
    }

    void setText(Optional<RuleText> rules) {
        text = rules.filter(stated -> !stated.isEmpty());
    }

    void readResult(WrittenTable.Entry entry) {
        own.read(entry);
    }

    void readCase(WrittenTable.Entry entry) {
        caseNumbered(entry.cell(RuleResults.CASE).number(RuleResults.CASE)).read(entry);
    }

    private Items caseNumbered(double number) {
        return cases.computeIfAbsent(number, first -> new Items());
    }

    /** Empty if the plan was saved without rules, or is of a form that has none. */
    public Optional<RuleText> text() {
        return text;
    }

    /** The multipliers of a proof that there is no plan. */
    public Map<String, Double> conflict() {
        return conflict;
    }

    /** The plan with the variables' values. */
    Plan withValues(Plan plan) {
        if (own.of(Item.VARIABLE).isEmpty()) {
            return plan;
        }
        Plan.Builder builder = plan.toBuilder();
        own.of(Item.VARIABLE).forEach(builder::set);
        return builder.build();
    }

    Map<String, Double> multipliers() {
        return own.of(Item.MULTIPLIER);
    }

    List<ProofCase> cases() {
        return cases.values().stream().map(Items::asCase).toList();
    }

    /** Names that the rules do not have, and activities that do not follow from the plan. */
    public List<Violation> differencesFrom(Verdict verdict) {
        List<Violation> violations = new ArrayList<>();
        Map<String, Double> activities = new HashMap<>();
        verdict.ruleRows().forEach(row -> activities.put(row.name(), row.activity()));
        for (Item item : List.of(Item.VARIABLE, Item.ACTIVITY, Item.MULTIPLIER)) {
            Map<String, Double> known = item == Item.VARIABLE ? verdict.variables() : activities;
            own.of(item).forEach((name, stated) -> {
                Double right = known.get(name);
                String row = item.member + "[" + name + "]";
                if (right == null) {
                    violations.add(new Violation(
                            row, 1, "the rules have no such name" + NearestName.hint(name, known.keySet())));
                } else if (item == Item.ACTIVITY
                        && !(Math.abs(stated - right) <= TOLERANCE * Math.max(1, Math.abs(right)))) {
                    violations.add(new Violation(
                            row,
                            Math.abs(stated - right),
                            "is " + Numbers.plain(right) + ", not " + Numbers.plain(stated)));
                }
            });
        }
        return violations;
    }
}
