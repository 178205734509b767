package org.palletpool.benchmarks;

import java.io.PrintStream;

/** The checks of the solvers' answers. Each fault is reported at once, and the run goes on. */
final class AnswerChecks {
    private static final double TOLERANCE = 1e-6;

    private final PrintStream errors;
    private boolean passed = true;

    AnswerChecks(PrintStream errors) {
        this.errors = errors;
    }

    void requireOptimal(String subject, String status) {
        if (!status.equals(SolverOutput.OPTIMAL)) {
            fail(subject + " has the status " + status);
        }
    }

    void requireAgreement(String subject, double objective, double expected) {
        boolean agrees = Math.abs(objective - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
        if (!agrees) {
            fail(subject + " has the objective " + objective + " in place of " + expected);
        }
    }

    void requireAtMost(String subject, double objective, double other) {
        if (!(objective - other <= TOLERANCE * Math.max(1, Math.abs(other)))) {
            fail(subject + " costs " + objective + ", and another only " + other);
        }
    }

    void fail(String message) {
        errors.println("benchmarks: " + message);
        passed = false;
    }

    boolean passed() {
        return passed;
    }
}
