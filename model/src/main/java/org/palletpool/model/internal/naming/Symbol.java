package org.palletpool.model.internal.naming;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.palletpool.model.algebra.Constraint;
import org.palletpool.model.algebra.Family;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;

/** The families of the formulation's variables and rows. Each is named by its constant, in lower case. */
public enum Symbol {
    X(2),
    DEVIATION(2),
    PIECE(3),
    UNMET(1),
    CONVERT(3),
    TRUCKS(2),
    LOT(2),
    ROUNDTRIP(2),

    // Variables that only the solvers see.
    BOUGHT(0),
    PENALTY(0),
    IDLE(0),

    // Rows.
    BALANCE,
    SHORTAGE,
    SENT,
    RECEIVED,
    OWED,
    OVERPAID,
    ROOM,
    MINLOT,
    MAXLOT,
    LOTTRUCKS,
    REPAID,
    LIMIT,
    PASSON,
    TOPUP,
    TRUCKSIN,
    TRUCKSOUT,
    LOTSIN,
    LOTSOUT,

    // Rows that only the solvers see.
    OPEN,
    TANGENT,
    FIXED,
    MISSING;

    private static final int ROW = -1;
    private static final Map<String, Symbol> BY_FAMILY =
            Arrays.stream(values()).collect(Collectors.toMap(Symbol::family, symbol -> symbol));

    private final String family = name().toLowerCase(Locale.ROOT);
    private final int exportedIndexes;

    Symbol() {
        this(ROW);
    }

    Symbol(int exportedIndexes) {
        this.exportedIndexes = exportedIndexes;
    }

    /** Empty for what a rule adds. Its own names have no indexes, so they may be those of a symbol. */
    public static Optional<Symbol> of(Label label) {
        return named(label.family()).filter(symbol -> !label.indexes().isEmpty() || symbol == SHORTAGE);
    }

    static Optional<Symbol> named(String family) {
        return Optional.ofNullable(BY_FAMILY.get(family));
    }

    public String family() {
        return family;
    }

    public boolean is(Label label) {
        return of(label).equals(Optional.of(this));
    }

    boolean isRow() {
        return exportedIndexes == ROW;
    }

    /** The number of a variable's indexes, or 0 if no export has it. */
    int exportedIndexes() {
        return Math.max(0, exportedIndexes);
    }

    /** These variables of a program. */
    public Family in(Program program, Variable.Kind kind) {
        return program.family(family, kind);
    }

    /** Adds one of these rows to a program, and returns its number. */
    public int require(Program program, Constraint constraint, int... indexes) {
        return program.require(constraint, family, indexes);
    }
}
