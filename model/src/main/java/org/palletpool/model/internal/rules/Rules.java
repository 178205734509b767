package org.palletpool.model.internal.rules;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.syntax.Quoting;
import org.palletpool.model.internal.syntax.RuleParser;
import org.palletpool.model.pool.Pool;

/**
 * A problem's added rules, as a small program of their own. Its columns are the rules' variables, and {@link RuleColumn}s to
 * the plan. It does not depend on which lanes a solver has, so lanes can still be generated and skipped.
 *
 * @param limitRows how many of the first rows nobody added, since they are limits that count all types together
 */
public record Rules(Program program, Pool pool, int limitRows) {
    /** Starts the name of the limit on a client that does not relay. */
    public static final String NO_RELAY = "no_relay";

    /** A quotient this close to a whole number, relatively, is off by rounding alone. */
    private static final double ROUNDING = 1e-14;

    /** Rounding by less gains nothing. */
    private static final double LEAST_STEP = 1e-9;

    public boolean isEmpty() {
        return program.columns() == 0 && program.rows() == 0 && program.constant() == 0;
    }

    public RuleColumn kind(int column) {
        return RuleColumn.of(program.label(column));
    }

    public boolean isOwn(int column) {
        return kind(column) == RuleColumn.OWN;
    }

    /** The columns of the rules' own variables. */
    public IntStream ownColumns() {
        return IntStream.range(0, program.columns()).filter(this::isOwn);
    }

    /** Whether they add anything to the objective. */
    public boolean hasCosts() {
        return program.constant() != 0
                || program.hasSquares()
                || IntStream.range(0, program.columns()).anyMatch(column -> program.cost(column) != 0);
    }

    /** Whether the column takes whole values alone. */
    public boolean isWhole(int column, boolean wholePallets) {
        return isOwn(column) ? program.isInteger(column) : wholePallets;
    }

    public boolean isNoRelay(int row) {
        return row < limitRows && rowName(row).startsWith(NO_RELAY);
    }

    /** Whether a schedule adds it up over its periods. The indexes of a loop may follow the name. */
    public boolean isOverPeriods(int row) {
        return row >= limitRows
                && (rowName(row).endsWith(RuleParser.OVER_PERIODS)
                        || rowName(row).contains(RuleParser.OVER_PERIODS + "["));
    }

    public String rowName(int row) {
        return program.rowLabel(row).family();
    }

    /** As a rule text spells it, such as {@code sent(K1)}. No two columns have the same. */
    public String columnName(int column) {
        Label label = program.label(column);
        return isOwn(column)
                ? Quoting.name(label.family())
                : label.indexes().stream()
                        .map(client -> Quoting.id(pool.client(client).id()))
                        .collect(Collectors.joining(", ", kind(column).word + "(", ")"));
    }

    /** Whether a branch has given bounds to a column that stands for the plan. These then have a multiplier. */
    public boolean isBoundedLink(int column) {
        return (Double.isFinite(program.lower(column)) || Double.isFinite(program.upper(column))) && !isOwn(column);
    }

    /** Each lane that a rule names, and its way back. */
    public Pairs namedPairs() {
        PairList lanes = new PairList();
        for (int column = 0; column < program.columns(); column++) {
            if (kind(column) == RuleColumn.SHIPMENT) {
                int[] ends = program.label(column).indexArray();
                lanes.add(ends[0], ends[1]);
                lanes.add(ends[1], ends[0]);
            }
        }
        return lanes.distinct(pool.size());
    }

    public boolean hasOneTerm(int row) {
        return program.rowStart(row + 1) == program.rowStart(row) + 1;
    }

    /** A side of a row, moved in to the next value that whole numbers can give its sum. It may be infinite. */
    public double attainableSide(int row, boolean lower, boolean wholePallets) {
        double side = lower ? program.rowLower(row) : program.rowUpper(row);
        double step = step(row, wholePallets);
        if (step == 0 || Double.isInfinite(side)) {
            return side;
        }
        double steps = whole(side / step);
        return step * (lower ? Math.ceil(steps) : Math.floor(steps));
    }

    /** What the row's sum is always a multiple of, or 0. */
    private double step(int row, boolean wholePallets) {
        int[] terms = IntStream.range(program.rowStart(row), program.rowStart(row + 1))
                .toArray();
        if (!Arrays.stream(terms).allMatch(term -> isWhole(program.column(term), wholePallets))) {
            return 0;
        }
        double step = 0;
        for (int term : terms) {
            // Euclid's algorithm is exact on doubles, since their remainders are.
            for (double rest = Math.abs(program.coefficient(term)); rest > 0; ) {
                double next = step % rest;
                step = rest;
                rest = next;
            }
        }
        return step < LEAST_STEP ? 0 : step;
    }

    private static double whole(double quotient) {
        return Math.abs(quotient - Math.rint(quotient)) <= ROUNDING * Math.abs(quotient)
                ? Math.rint(quotient)
                : quotient;
    }

    /** By how much that moves the bound of an inequality. */
    public double roundingOfBound(int row, boolean wholePallets) {
        boolean lower = Double.isFinite(program.rowLower(row));
        return program.rowLower(row) == program.rowUpper(row)
                ? 0
                : attainableSide(row, lower, wholePallets) - (lower ? program.rowLower(row) : program.rowUpper(row));
    }

    /** The value at which a row of one term stops its column from falling, or from rising. It may be infinite. */
    public double limitOnColumn(int row, boolean fromBelow, boolean wholePallets) {
        double factor = program.coefficient(program.rowStart(row));
        double limit = whole((fromBelow == factor > 0 ? program.rowLower(row) : program.rowUpper(row)) / factor);
        if (!isWhole(program.column(program.rowStart(row)), wholePallets)) {
            return limit;
        }
        return fromBelow ? Math.ceil(limit) : Math.floor(limit);
    }
}
