package org.palletpool.instances.internal.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.text.ParsedNumber;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.Violation;

/** A cell of a written plan, which is held against the value that it should have. A spreadsheet may have respelled it. */
public record StatedCell(String text) {
    private static final double TOLERANCE = 1e-6;

    public boolean isEmpty() {
        return text.isBlank();
    }

    /** NaN if it is none. A mark that could separate thousands is taken as a decimal one, as it is written. */
    private double number() {
        ParsedNumber numeral = ParsedNumber.of(text);
        return numeral == null || !numeral.unit().isEmpty() ? Double.NaN : numeral.value();
    }

    /** The pallets of a plan that splits none, so that 1,200 is no fraction. 0 if the cell is empty, and NaN if it is text. */
    public double wholePallets() {
        ParsedNumber numeral = ParsedNumber.of(text);
        if (numeral != null && numeral.doubtful()) {
            return numeral.grouped();
        }
        return isEmpty() || CellWords.isAccountingZero(text) ? 0 : number();
    }

    /** Refuses anything else with {@link IllegalArgumentException}. */
    public double number(String what) {
        if (!Double.isFinite(number())) {
            throw new IllegalArgumentException(what + " " + Spelling.quote(text) + " is not a number");
        }
        return number();
    }

    /** Refuses anything else with {@link IllegalArgumentException}. */
    public <E extends Enum<E>> E choice(String what, E[] choices) {
        List<String> words = Arrays.stream(choices).map(Spelling::of).toList();
        return choices[words.indexOf(word(what, words))];
    }

    /** Refuses anything else with {@link IllegalArgumentException}. */
    public String word(String what, List<String> words) {
        if (!words.contains(text)) {
            throw new IllegalArgumentException(
                    what + " " + Spelling.quote(text) + " is none of " + String.join(", ", words));
        }
        return text;
    }

    /** Takes a cell of a {@link Sheet}. */
    public boolean holds(@Nullable Object value, Sheet.Kind kind) {
        if (value instanceof Double number) {
            double tolerance = TOLERANCE * (kind == Sheet.Kind.PALLETS ? 2 : Math.max(1, Math.abs(number)));
            return number == Pool.CLOSED ? CellWords.meansClosed(text) : isWithin(tolerance, number);
        }
        return value == null ? isEmpty() : Spelling.tidy(text).equals(Spelling.tidy(value.toString()));
    }

    /** Whether it is the measure, if only to the decimals that it shows. */
    public boolean rounds(double measure) {
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        return holds(measure, Sheet.Kind.MEASURE)
                || (mark >= 0 && isWithin(0.5 * Math.pow(10, mark + 1 - text.length()), measure));
    }

    private boolean isWithin(double tolerance, double number) {
        ParsedNumber numeral = ParsedNumber.of(text);
        return Math.abs(number() - number) <= tolerance
                || (numeral != null && numeral.doubtful() && numeral.grouped() == number);
    }

    /** The violation of a cell that should hold this value. */
    public Violation differsFrom(@Nullable Object value, String name) {
        double off = value instanceof Double number ? Math.abs(number() - number) : 1;
        String right =
                value instanceof Double number ? Numbers.plain(number) : spell(value == null ? "" : value.toString());
        return new Violation(name, off > 0 && Double.isFinite(off) ? off : 1, "is " + right + ", not " + this);
    }

    private static String spell(String text) {
        return text.isBlank() ? "empty" : Spelling.quote(text);
    }

    @Override
    public String toString() {
        return Double.isNaN(number()) ? spell(text) : text;
    }
}
