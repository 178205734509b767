package org.palletpool.solvers.scip;

import static org.palletpool.solvers.scip.ScipLibrary.TRUE;
import static org.palletpool.solvers.scip.ScipLibrary.check;

import com.sun.jna.Pointer;
import java.util.List;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.UnsupportedProblemException;

/** SCIP's parameters for a task: first ours, and then the user's. */
final class ScipParameters {
    private static final int OFF = 3;

    /** The forms of SCIP's types, in its order. It would read "1.5" as 1, and "5x" as 5. */
    private static final List<Form> FORMS = List.of(
            new Form("(?i)true|false", "true or false"),
            new Form("[-+]?[0-9]{1,9}|2147483647", "a whole number"),
            new Form("[-+]?[0-9]+", "a whole number"),
            new Form("[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)?", "a number"),
            new Form(".", "one character"),
            new Form("\".*\"", "text in double quotes"));

    private record Form(String pattern, String description) {}

    private final Pointer scip;

    private ScipParameters(Pointer scip) {
        this.scip = scip;
    }

    static void apply(Task task, Pointer scip) {
        ScipParameters parameters = new ScipParameters(scip);
        parameters.setOurs(task);
        task.run().options().solverOptions().forEach(parameters::set);
    }

    private void setOurs(Task task) {
        // Ctrl-C is Java's to handle.
        set("misc/catchctrlc", "false");
        set("limits/gap", Double.toString(task.gap()));
        // Unlike an interrupt, this reaches the copies of SCIP that its heuristics start.
        task.run().remaining().ifPresent(left -> set("limits/time", Double.toString((left.toMillis() + 1) / 1000.0)));
        // A tenth of what the verifier forgives.
        set("numerics/feastol", "1e-7");
        // Convex squares gain nothing from tighter bounds, which cost two LPs a column.
        set("propagating/obbt/freq", "-1");
        if (task.isSmallProof()) {
            set("presolving/maxrestarts", "0");
            set("separating/maxroundsroot", "10");
            set("separating/maxrounds", "1");
        }
        if (!task.program().hasIntegers() && !task.program().hasSquares()) {
            // What is left is the simplex method, which ends on a vertex.
            check(ScipLibrary.SCIPsetPresolving(scip, OFF, TRUE));
            check(ScipLibrary.SCIPsetHeuristics(scip, OFF, TRUE));
        }
    }

    private void set(String name, String value) {
        Pointer parameter = ScipLibrary.SCIPgetParam(scip, name);
        if (parameter == null) {
            throw refusal(name, value, "its parameters have names such as limits/nodes");
        }
        Form form = FORMS.get(ScipLibrary.SCIPparamGetType(parameter));
        if (!value.matches(form.pattern())) {
            throw refusal(name, value, "try " + form.description());
        }
        if (ScipLibrary.SCIPsetParam(scip, name, value) != ScipLibrary.OKAY) {
            throw refusal(name, value, "that value is out of its range");
        }
    }

    private static UnsupportedProblemException refusal(String name, String value, String advice) {
        return new UnsupportedProblemException("SCIP does not take the option " + name + "=" + value + "; " + advice);
    }
}
