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
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.text.Spelling;

/** Finder of the columns that each hold one type, by headings such as "Bestand EPAL A" or "good balance". */
final class TypeHeadings {
    private static final List<Column> AMOUNTS = List.of(Column.BALANCE, Column.STOCK, Column.DEMAND);
    private static final Pattern QUANTITY_FIRST = Pattern.compile("(\\p{L}+)[\\s_:/(\\[-]+(.+)");
    private static final Pattern QUANTITY_LAST = Pattern.compile("(.+?)[\\s_:/(\\[-]+(\\p{L}+)[)\\]]?");

    /** What else may stand beside a balance: a time, a sum, a bound or a unit. It is matched against a key. */
    private static final Pattern NO_TYPE = Pattern.compile(
            "\\d+|(am|per|zum|vom|at|on|kw|week|woche|q|version)\\d+|alt|old|vor(her|jahr|monat|woche)|nachher|previous"
                    + "|before|after|opening|closing|anfang|ende|start|end|aktull|current|heute|today|gesamt|insgesamt|summe|total|sum|all|alle"
                    + "|min|max|soll|ist|plan|target|actual|(in)?(pal|paletten?|pallets?|st|stk|stck|stuck|pcs|eur|euro)"
                    + "|(jan|feb|mar|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])(uary?|ruary?|z|ch|il|[eiy]|ust|tember|ober|ember)?\\d*");

    private TypeHeadings() {}

    /** By type in the order of the line, the positions of its amounts. Empty unless there are several types. */
    static Map<String, Map<Column, List<Integer>>> among(Collection<Integer> positions, Line line) {
        Map<String, Map<Column, List<Integer>>> types = new LinkedHashMap<>();
        for (int position : positions) {
            String heading = Spelling.tidy(line.cell(position));
            Matcher first = QUANTITY_FIRST.matcher(heading);
            Matcher last = QUANTITY_LAST.matcher(heading);
            if (!(first.matches() && add(first.group(1), withoutBracket(first), position, types)) && last.matches()) {
                add(last.group(2), last.group(1), position, types);
            }
        }
        return types.size() > 1 ? types : Map.of();
    }

    /** In "Bestand (EPAL)" the closing bracket is no part of the type, but in "Bestand EPAL (neu)" it is. */
    private static String withoutBracket(Matcher heading) {
        String type = heading.group(2);
        return type.contains("(") || type.contains("[") ? type : type.replaceFirst("\\s*[)\\]]$", "");
    }

    private static boolean add(String word, String type, int position, Map<String, Map<Column, List<Integer>>> types) {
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
}
