package org.palletpool.instances.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Phrases;

/** The columns of a table that each hold one type, by headings such as "Bestand EPAL A" or "good balance". */
final class TypeHeadings {
    private static final int LONGEST = 200;
    private static final List<Column> AMOUNTS = List.of(Column.BALANCE, Column.STOCK, Column.DEMAND);
    private static final Pattern QUANTITY_FIRST = Pattern.compile("(\\p{L}+)[\\s_:/(\\[-]+(.+)");
    private static final Pattern QUANTITY_LAST = Pattern.compile("(.+?)[\\s_:/(\\[-]+(\\p{L}+)[)\\]]?");

    private static final Pattern UNIT =
            Pattern.compile("(?iu)( in | ?[(\\[](in )?)(stk|stck|stück|pcs|paletten|pallets)\\.?[)\\]]?$");

    /** What else may stand beside a balance: a time, a sum, a bound or a unit. It is matched against a key. */
    private static final Pattern NO_TYPE = Pattern.compile(
            "\\d+|(am|per|zum|vom|at|on|kw|week|woche|q|version)\\d+|alt|old|vor(her|jahr|monat|woche)|nachher|previous"
                    + "|before|after|opening|closing|anfang|ende|start|end|aktull|current|heute|today|gesamt|insgesamt|summe|total|sum|all|alle"
                    + "|min|max|soll|ist|plan|target|actual|(in)?(pal|paletten?|pallets?|st|stk|stck|stuck|pcs|eur|euro)"
                    + "|(jan|feb|mar|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])(uary?|ruary?|z|ch|il|[eiy]|ust|tember|ober|ember)?\\d*");

    private final Line line;

    /** By type in the order of the line, the positions of its amounts. */
    private final Map<String, Map<Column, List<Integer>>> types = new LinkedHashMap<>();

    /** Looks at the headings in these positions. There are none unless they name several types. */
    TypeHeadings(Line line, Collection<Integer> positions) {
        this.line = line;
        positions.stream()
                .filter(position -> line.cell(position).length() <= LONGEST)
                .forEach(this::add);
        if (types.size() == 1) {
            types.clear();
        }
    }

    private void add(int position) {
        String heading = UNIT.matcher(Spelling.tidy(line.cell(position))).replaceFirst("");
        Matcher first = QUANTITY_FIRST.matcher(heading);
        Matcher last = QUANTITY_LAST.matcher(heading);
        if (!(first.matches() && add(first.group(1), withoutBracket(first), position)) && last.matches()) {
            add(last.group(2), last.group(1), position);
        }
    }

    /** In "Bestand (EPAL)" the closing bracket is no part of the type, but in "Bestand EPAL (neu)" it is. */
    private static String withoutBracket(Matcher heading) {
        String type = heading.group(2);
        return type.contains("(") || type.contains("[") ? type : type.replaceFirst("\\s*[)\\]]$", "");
    }

    private boolean add(String word, String type, int position) {
        Optional<Column> amount = AMOUNTS.stream()
                .filter(column -> column.rank(Spelling.key(word)) >= 0)
                .findFirst();
        String key = Spelling.key(type);
        if (amount.isEmpty() || key.isEmpty() || NO_TYPE.matcher(key).matches()) {
            return false;
        }
        types.computeIfAbsent(type, first -> new EnumMap<>(Column.class))
                .computeIfAbsent(amount.get(), first -> new ArrayList<>())
                .add(position);
        return true;
    }

    boolean isEmpty() {
        return types.isEmpty();
    }

    List<Integer> positions() {
        return types.values().stream()
                .flatMap(amounts -> amounts.values().stream())
                .flatMap(List::stream)
                .toList();
    }

    /** As a message lists them. */
    String names() {
        return Phrases.some(types.keySet().stream().map(Spelling::quote).toList());
    }

    /** For each type, where its columns are. Refuses one that is there twice. */
    Map<String, Map<Column, Integer>> adopt(FileOrSheet place, Errors errors) {
        Map<String, Map<Column, Integer>> adopted = new LinkedHashMap<>();
        types.forEach((type, amounts) -> amounts.forEach((column, found) -> {
            if (found.size() > 1) {
                throw errors.fatal(
                        place,
                        line.number(),
                        "there are two columns for the " + column + " of " + Spelling.quote(type) + ", "
                                + Spelling.quote(line.cell(found.get(0))) + " and "
                                + Spelling.quote(line.cell(found.get(1))) + "; remove one");
            }
            adopted.computeIfAbsent(type, first -> new EnumMap<>(Column.class)).put(column, found.get(0));
        }));
        if (!isEmpty()) {
            errors.warn("The headings of " + place.name() + " were taken to name the types " + names() + ".");
        }
        return adopted;
    }
}
