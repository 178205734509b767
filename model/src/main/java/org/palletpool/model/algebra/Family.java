package org.palletpool.model.algebra;

/** Variables of one name and kind that differ in their indexes, such as {@code x_ij}. */
public final class Family {
    private final Program program;
    private final String name;
    private final Variable.Kind kind;
    private final double lower;
    private final double upper;

    Family(Program program, String name, Variable.Kind kind, double lower, double upper) {
        this.program = program;
        this.name = name;
        this.kind = kind;
        this.lower = kind == Variable.Kind.BINARY ? Math.max(0, lower) : lower;
        this.upper = kind == Variable.Kind.BINARY ? Math.min(1, upper) : upper;
    }

    /** The same family, for members with these bounds, which may be infinite. */
    public Family between(double lower, double upper) {
        return new Family(program, name, kind, lower, upper);
    }

    /** Adds a member to the program. It must not have one with these indexes yet. */
    public Variable add(int... indexes) {
        return program.addColumn(name, indexes, kind, lower, upper);
    }
}
