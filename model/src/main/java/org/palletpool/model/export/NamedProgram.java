package org.palletpool.model.export;

import java.util.function.IntFunction;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.naming.ExportNames;
import org.palletpool.model.internal.naming.NumberedNames;
import org.palletpool.model.problem.Problem;

/** A program, and what a file calls its columns and rows. */
record NamedProgram(Program program, IntFunction<String> columnName, IntFunction<String> rowName) {
    /** The whole model, named after its clients and rules. */
    static NamedProgram of(Problem problem) {
        Program program = Formulation.of(problem).program();
        ExportNames names = new ExportNames(problem.pool(), problem.rules().program());
        return new NamedProgram(
                program, column -> names.column(program.label(column)), row -> names.row(program.rowLabel(row)));
    }

    static NamedProgram numbered(Program program) {
        return new NamedProgram(program, NumberedNames::column, NumberedNames::row);
    }
}
