package org.palletpool.model.export;

import java.io.IOException;
import java.io.Writer;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.problem.Problem;

/** A problem on all its open lanes, or any program, ready to be written in a format that other solvers read. */
public abstract sealed class Export permits ProgramExport, DimacsExport {
    /** The formats. All are plain ASCII. */
    public enum Format {
        /** Free MPS. */
        MPS,
        /** CPLEX LP. */
        LP,
        /** DIMACS minimum-cost flow, for the linear penalty without trucks, lots or added rules. */
        DIMACS
    }

    private final Format format;

    Export(Format format) {
        this.format = format;
    }

    /**
     * Builds what the format needs.
     *
     * @throws IllegalArgumentException if the format cannot hold the problem, or the model is too large
     */
    public static Export of(Problem problem, Format format) {
        return switch (format) {
            case MPS -> new MpsExport(NamedProgram.of(problem));
            case LP -> new LpExport(NamedProgram.of(problem));
            case DIMACS -> new DimacsExport(problem);
        };
    }

    /**
     * Any program as MPS or LP. Column {@code j} is called {@code cj} and row {@code i} is called {@code ri}, counting
     * from 0. A last column, {@code constant}, is fixed at 1 and carries the objective's constant. The program is read
     * when it is written.
     *
     * @throws IllegalArgumentException if the format is DIMACS
     */
    public static Export of(Program program, Format format) {
        return switch (format) {
            case MPS -> new MpsExport(NamedProgram.numbered(program));
            case LP -> new LpExport(NamedProgram.numbered(program));
            case DIMACS -> throw new IllegalArgumentException("DIMACS holds a network, not a program; use MPS or LP");
        };
    }

    public final Format format() {
        return format;
    }

    /** The number of columns, or of arcs in a network. */
    public abstract int columns();

    /** The number of rows without the objective, or of nodes in a network. */
    public abstract int rows();

    /** Streams the text in small pieces, so the writer should be buffered. It is neither flushed nor closed. */
    public abstract void writeTo(Writer out) throws IOException;
}
