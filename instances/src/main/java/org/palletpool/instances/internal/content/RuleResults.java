package org.palletpool.instances.internal.content;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.instances.internal.json.JsonOutput;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.sheet.Sheet.Field;
import org.palletpool.instances.internal.sheet.Sheet.Kind;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.rules.ProofCase;
import org.palletpool.model.verify.RuleRow;
import org.palletpool.model.verify.Verdict;
import tools.jackson.core.JsonGenerator;

/** What a plan holds for its added rules: numbers by item and name, for the plan itself and for each case of its proof. */
public final class RuleResults {
    public static final String TABLE = "rule_results";
    public static final String CASE_TABLE = "proof_cases";
    public static final String CASES = "cases";
    public static final String CASE = "case";
    public static final String ITEM = "item";
    public static final String NAME = "name";
    public static final String VALUE = "value";

    /** A kind of number. Tables spell its constant. */
    public enum Item {
        VARIABLE("variables"),
        ACTIVITY("activities"),
        MULTIPLIER("multipliers"),
        AT_LEAST("atLeast"),
        AT_MOST("atMost"),
        /** It has no name, and is 1 if the case has no plan. */
        INFEASIBLE("infeasible");

        /** In JSON. */
        public final String member;

        Item(String member) {
            this.member = member;
        }
    }

    private record Entry(int number, Item item, String name, double value) {}

    private RuleResults() {}

    private static Map<Item, Map<String, Double>> of(Verdict verdict) {
        Map<String, Double> activities = new LinkedHashMap<>();
        Map<String, Double> multipliers = new LinkedHashMap<>();
        for (RuleRow row : verdict.ruleRows()) {
            activities.put(row.name(), row.activity());
            if (verdict.plan().hasPrices()) {
                multipliers.put(row.name(), verdict.plan().multiplier(row.name()) + 0.0);
            }
        }
        return new EnumMap<>(
                Map.of(Item.VARIABLE, verdict.variables(), Item.ACTIVITY, activities, Item.MULTIPLIER, multipliers));
    }

    private static Map<Item, Map<String, Double>> of(ProofCase one) {
        return new EnumMap<>(
                Map.of(Item.AT_LEAST, one.atLeast(), Item.AT_MOST, one.atMost(), Item.MULTIPLIER, one.multipliers()));
    }

    static void write(Verdict verdict, JsonGenerator json) {
        write(of(verdict), json);
        json.writeArrayPropertyStart(CASES);
        for (ProofCase one : verdict.plan().cases()) {
            json.writeStartObject().writeBooleanProperty(Item.INFEASIBLE.member, one.isInfeasible());
            write(of(one), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(Map<Item, Map<String, Double>> items, JsonGenerator json) {
        items.forEach((item, numbers) -> {
            json.writeObjectPropertyStart(item.member);
            numbers.forEach((name, number) -> JsonOutput.writeNumber(json, name, number));
            json.writeEndObject();
        });
    }

    static List<Sheet<?>> sheets(Verdict verdict) {
        List<Field<Entry>> fields = List.of(
                Field.of(CASE, Kind.PALLETS, Entry::number),
                Field.of(ITEM, Kind.TEXT, entry -> Spelling.of(entry.item())),
                Field.of(NAME, Kind.TEXT, Entry::name),
                Field.of(VALUE, Kind.PARAMETER, Entry::value));
        List<ProofCase> cases = verdict.plan().cases();
        Sheet<Entry> results = new Sheet<>(TABLE, () -> entries(0, of(verdict)), fields.subList(1, fields.size()));
        Sheet<Entry> proof = new Sheet<>(
                CASE_TABLE,
                () -> IntStream.range(0, cases.size())
                        .boxed()
                        .flatMap(k -> Stream.concat(
                                Stream.of(new Entry(
                                        k + 1, Item.INFEASIBLE, "", cases.get(k).isInfeasible() ? 1 : 0)),
                                entries(k + 1, of(cases.get(k))))),
                fields);
        return cases.isEmpty() ? List.of(results) : List.of(results, proof);
    }

    private static Stream<Entry> entries(int number, Map<Item, Map<String, Double>> items) {
        return items.entrySet().stream().flatMap(item -> item.getValue().entrySet().stream()
                .map(named -> new Entry(number, item.getKey(), named.getKey(), named.getValue())));
    }
}
