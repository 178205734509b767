package org.palletpool.cli.study.run;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.palletpool.cli.study.grid.PlannedRun;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.cli.study.measure.FinishedProcess;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;

/**
 * A finished process of {@code palletpool solve --json}, and what it amounts to.
 *
 * @param plan the scalars of the plan that it printed, or none
 */
record FinishedSolve(PlannedRun run, FinishedProcess process, Map<String, Object> plan) {
    private static final String PREFIX = "palletpool: ";
    private static final Pattern OUT_OF_MEMORY =
            Pattern.compile("out of memory|OutOfMemoryError|bad_alloc|insufficient memory");

    /** A process that a signal ends has this exit status plus the signal's number. */
    private static final int SIGNALLED = 128;

    static FinishedSolve of(PlannedRun run, FinishedProcess process) throws IOException {
        return new FinishedSolve(run, process, JsonScalars.read(process.output(), "seconds", "search"));
    }

    /** Whether Ctrl-C reached it, which says nothing about the backend. */
    boolean wasInterrupted() {
        return text("limit").equals("interrupt") || process.exitStatus() == ExitStatus.ABORTED;
    }

    RunOutcome outcome() {
        if (isOverMemoryCap()) {
            return RunOutcome.OUT_OF_MEMORY;
        }
        if (isOverTimeCap() || text("limit").equals("time")) {
            return RunOutcome.TIMEOUT;
        }
        if (plan.isEmpty()) {
            if (OUT_OF_MEMORY.matcher(process.errors()).find()) {
                return RunOutcome.OUT_OF_MEMORY;
            }
            return process.exitStatus() == ExitStatus.BAD_INPUT ? RunOutcome.REFUSED : RunOutcome.CRASHED;
        }
        return switch (process.exitStatus()) {
            case ExitStatus.DONE -> outcomeOfPlan();
            case ExitStatus.INFEASIBLE -> RunOutcome.INFEASIBLE;
            case ExitStatus.STOPPED -> RunOutcome.STOPPED;
            case ExitStatus.CHECK_FAILED -> RunOutcome.FAILED;
            default -> RunOutcome.CRASHED;
        };
    }

    private RunOutcome outcomeOfPlan() {
        if (text("status").equals("optimal")) {
            return RunOutcome.OPTIMAL;
        }
        boolean closeEnough = run.option("gap")
                .filter(allowed -> gap() <= Double.parseDouble(allowed))
                .isPresent();
        return closeEnough ? RunOutcome.WITHIN_GAP : RunOutcome.FEASIBLE;
    }

    private boolean isOverMemoryCap() {
        return process.peakBytes() > run.caps().bytes();
    }

    private boolean isOverTimeCap() {
        return process.seconds() > run.caps().seconds();
    }

    Map<RunField, Object> fields() {
        Map<RunField, Object> fields = new EnumMap<>(RunField.class);
        for (RunField field : RunField.values()) {
            field.inPlan().map(plan::get).ifPresent(value -> fields.put(field, value));
        }
        fields.put(RunField.OUTCOME, Formatting.word(outcome()));
        fields.put(RunField.GAP, gap());
        fields.put(RunField.PROCESS_SECONDS, Math.rint(process.seconds() * 1e6) / 1e6);
        fields.put(RunField.PEAK_MEGABYTES, Math.rint(10 * process.peakBytes() / Caps.MEGABYTE) / 10);
        fields.put(RunField.EXIT_STATUS, process.exitStatus());
        fields.put(RunField.MESSAGE, message());
        return fields;
    }

    private String message() {
        if (outcome() == RunOutcome.OPTIMAL) {
            return "";
        }
        if (outcome() == RunOutcome.OUT_OF_MEMORY) {
            // The advice of solve is to set JAVA_OPTS, which a study overrides.
            return (isOverMemoryCap() ? "The process passed" : "The heap or the solver ran out of memory under")
                    + " the cap of " + Formatting.amount(run.caps().megabytes()) + " MB.";
        }
        if (isOverTimeCap() && !text("limit").equals("time")) {
            return "The process passed the cap of "
                    + Formatting.exact(run.caps().seconds()) + " s" + (process.killed() ? ", and was killed." : ".");
        }
        return plan.isEmpty() ? complaint() : text("explanation");
    }

    private String complaint() {
        int status = process.exitStatus();
        if (status > SIGNALLED && status < 2 * SIGNALLED) {
            return "The process was ended by signal " + (status - SIGNALLED) + ".";
        }
        String lines = process.errors()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith(PREFIX + "warning:"))
                .limit(2)
                .map(line -> line.replace(PREFIX, "").strip())
                .collect(Collectors.joining(" "));
        return lines.isEmpty() ? "The process ended with status " + status + ", and printed no plan." : lines;
    }

    private double gap() {
        return plan.get("objective") instanceof Double objective && plan.get("lowerBound") instanceof Double bound
                ? Math.max(0, objective - bound) / Math.max(1, Math.abs(objective))
                : Double.NaN;
    }

    private String text(String member) {
        return String.valueOf(plan.getOrDefault(member, ""));
    }
}
