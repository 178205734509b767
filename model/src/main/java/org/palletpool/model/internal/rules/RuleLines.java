package org.palletpool.model.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.syntax.Quoting;

/** {@link Rules} as a text that reads back as the same rules. That is how a plan saves those that came from Java. */
public final class RuleLines {
    /** A long statement goes on over several lines, since a workbook's cell holds only so much. */
    private static final int TERMS_PER_LINE = 8;

    private final Rules rules;
    private final Program program;

    public RuleLines(Rules rules) {
        this.rules = rules;
        program = rules.program();
    }

    public String all() {
        List<String> lines = new ArrayList<>();
        rules.ownColumns().forEach(column -> lines.add(declaration(column)));
        for (int row = rules.limitRows(); row < program.rows(); row++) {
            lines.add(Quoting.name(rules.rowName(row)) + ": " + row(row, Integer.MAX_VALUE));
        }
        if (rules.hasCosts()) {
            lines.add("minimise " + sum(costs()));
        }
        return String.join("\n", lines);
    }

    private String declaration(int column) {
        return program.kind(column).name().toLowerCase(Locale.ROOT) + " " + rules.columnName(column) + " from "
                + number(program.lower(column)) + " to " + number(program.upper(column));
    }

    /** A row for people, with only its first terms. */
    public String brief(int row) {
        return row(row, TERMS_PER_LINE - 1);
    }

    private String row(int row, int mostTerms) {
        int count = program.rowStart(row + 1) - program.rowStart(row);
        List<String> terms = new ArrayList<>();
        for (int term = program.rowStart(row); terms.size() < Math.min(count, mostTerms); term++) {
            terms.add(term(program.coefficient(term), rules.columnName(program.column(term))));
        }
        if (count > mostTerms) {
            terms.add("+ ...");
        }
        double lower = program.rowLower(row);
        double upper = program.rowUpper(row);
        return sum(terms)
                + (lower == upper ? " = " : Double.isFinite(lower) ? " >= " : " <= ")
                + number(Double.isFinite(lower) ? lower : upper);
    }

    private List<String> costs() {
        List<String> terms = new ArrayList<>();
        for (int column = 0; column < program.columns(); column++) {
            if (program.cost(column) != 0) {
                terms.add(term(program.cost(column), rules.columnName(column)));
            }
            if (program.squareCost(column) != 0) {
                terms.add(term(program.squareCost(column), rules.columnName(column) + "^2"));
            }
        }
        if (program.constant() != 0) {
            terms.add(sign(program.constant()) + number(Math.abs(program.constant())));
        }
        return terms;
    }

    private static String term(double factor, String variable) {
        return sign(factor) + (Math.abs(factor) == 1 ? "" : number(Math.abs(factor)) + " * ") + variable;
    }

    private static String sign(double number) {
        return number < 0 ? "- " : "+ ";
    }

    private static String sum(List<String> terms) {
        if (terms.isEmpty()) {
            return "0";
        }
        StringBuilder sum = new StringBuilder(terms.get(0).startsWith("-") ? "-" : "")
                .append(terms.get(0).substring(2));
        for (int k = 1; k < terms.size(); k++) {
            sum.append(k % TERMS_PER_LINE == 0 ? " \\\n" : " ").append(terms.get(k));
        }
        return sum.toString();
    }

    private static String number(double value) {
        return Double.isInfinite(value) ? (value < 0 ? "-inf" : "inf") : Numbers.plain(value);
    }
}
