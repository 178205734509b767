package org.palletpool.model.algebra;

/** One column of a {@link Program}. */
public final class Variable extends Expression {
    /** The values that a variable can take between its bounds. */
    public enum Kind {
        CONTINUOUS,
        INTEGER,
        /** An integer whose bounds lie within 0 and 1. */
        BINARY
    }

    final Program program;
    private final int column;

    Variable(Program program, int column) {
        this.program = program;
        this.column = column;
    }

    /** Its number in its program. */
    public int column() {
        return column;
    }

    /** Squares may stand in the objective alone, and with no negative factor, which keeps it convex. */
    public Expression squared() {
        return new Square(this);
    }
}
