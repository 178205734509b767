package org.palletpool.instances.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.InputLimits;

/**
 * Filler of a sheet's merged cells, whose value is stored in their first row only. It fills downwards, since a cell
 * that is merged across columns is a title or a label. A sheet lists them after its rows, so they are looked up only
 * once a row has a gap below a value.
 */
final class MergedCells {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,9}):[A-Z]{1,3}(\\d{1,9})");

    private final Supplier<List<Span>> lookUp;
    private final Map<Integer, Origin> origins = new HashMap<>();
    private @Nullable List<Span> spans;
    private @Nullable Line previous;
    private int next;

    /** The first column of a merged cell. */
    record Span(int position, long firstRow, long lastRow) {}

    private record Origin(Line line, long lastRow) {}

    MergedCells(Supplier<List<Span>> lookUp) {
        this.lookUp = lookUp;
    }

    /** Those of several rows, from the top down. */
    static List<Span> in(FileOrSheet place, String part, Errors errors) {
        List<Span> spans = new ArrayList<>();
        if (XmlPart.mentions(place, part, "mergeCell")) {
            XmlPart.read(place, part, InputLimits.UNZIPPED_BYTES, errors, xml -> {
                while (xml.next()) {
                    Matcher range = RANGE.matcher(xml.is("mergeCell") ? xml.attribute("ref") : "");
                    if (range.matches() && !range.group(2).equals(range.group(3))) {
                        int column = range.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
                        spans.add(new Span(column - 1, Long.parseLong(range.group(2)), Long.parseLong(range.group(3))));
                    }
                }
            });
        }
        spans.sort(Comparator.comparingLong(Span::firstRow));
        return spans;
    }

    /** Takes the lines from the top down. */
    Line fill(Line line) {
        Line above = previous;
        previous = line;
        if (above == null || (spans == null && !hasGapBelow(above, line))) {
            return line;
        }
        if (spans == null) {
            spans = lookUp.get();
        }
        for (; next < spans.size() && spans.get(next).firstRow() <= above.number(); next++) {
            Span span = spans.get(next);
            if (span.firstRow() == above.number() && above.isFilled(span.position())) {
                origins.put(span.position(), new Origin(above, span.lastRow()));
            }
        }
        origins.values().removeIf(origin -> origin.lastRow() < line.number());
        Map<Integer, Line> sources = new HashMap<>();
        origins.forEach((position, origin) -> sources.put(position, origin.line()));
        return sources.isEmpty() ? line : line.filledFrom(sources);
    }

    private static boolean hasGapBelow(Line above, Line line) {
        for (int k = 0; k < above.size(); k++) {
            if (!line.isFilled(k) && above.isFilled(k)) {
                return true;
            }
        }
        return false;
    }
}
