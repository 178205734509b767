package org.palletpool.cli.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.palletpool.cli.options.HorizonOptions;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.ScheduleSummary;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.SavedSchedule;
import org.palletpool.instances.Schedules;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.ProblemSettings;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.model.verify.ScheduleVerifier;
import org.palletpool.model.verify.Violation;
import tools.jackson.core.JsonGenerator;

/** What {@code verify} finds and prints for a saved schedule. */
final class ScheduleAudit {
    private final SavedSchedule saved;
    private final ScheduleProblem problem;
    private final ScheduleVerdict verdict;
    private final List<Violation> violations;

    /** The file's claims count only under its own settings. */
    ScheduleAudit(PoolOptions input, Path file, ModelOptions model) {
        Scenario listed = input.readScenario();
        saved = Schedules.read(file, listed.pool(), input.options());
        ScenarioTree tree = HorizonOptions.tree(listed, saved.horizon(), saved.drawing());
        Problem asSaved = saved.settings();
        Problem settings = model.override(input.choosesRules() ? asSaved.withRulesOfPool() : asSaved);
        problem = UsageException.ifRefused(() -> ScheduleProblem.of(settings, tree));
        verdict = ScheduleVerifier.verify(saved.schedule(problem));
        boolean isAsSaved = ProblemSettings.of(settings).equals(ProblemSettings.of(asSaved)) && !input.choosesRules();
        violations = Stream.concat(
                        verdict.violations().stream(), isAsSaved ? saved.falseClaims(verdict).stream() : Stream.empty())
                .toList();
    }

    private String word() {
        if (!violations.isEmpty()) {
            return "rejected";
        }
        return verdict.isOptimal() ? "optimal" : "feasible";
    }

    private String explanation() {
        if (!violations.isEmpty()) {
            return "The schedule or its claims fail " + Formatting.count(violations.size(), "check") + ". The first is "
                    + violations.get(0) + ".";
        }
        if (verdict.isOptimal()) {
            return "Every period holds, and the prices prove over all pairs that no schedule is cheaper.";
        }
        return Double.isFinite(verdict.lowerBound())
                ? "Every period holds, and the prices prove that no schedule is more than "
                        + Formatting.percentAtMost(verdict.gap()) + " cheaper."
                : "Every period holds, but the prices give no bound.";
    }

    /** Returns the exit status. */
    int print(Terminal terminal, boolean asJson) {
        if (asJson) {
            terminal.printDocument(stream -> JsonDocument.write("palletpool-verdict", stream, this::writeMembers));
            if (!violations.isEmpty()) {
                terminal.error(explanation());
            }
        } else {
            SummaryBuilder page = new SummaryBuilder().entry("Verdict", List.of(word(), explanation()));
            ScheduleSummary.problem(page, problem, saved.drawing());
            ScheduleSummary.costs(page, verdict);
            page.section()
                    .entry(
                            "Violations",
                            violations.stream()
                                    .limit(SummaryBuilder.ROWS_SHOWN)
                                    .map(Violation::toString)
                                    .toList());
            terminal.print(page.section()
                    .entry("Warnings", problem.tree().pool().warnings())
                    .toString());
        }
        return violations.isEmpty() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }

    private void writeMembers(JsonGenerator json) {
        json.writeStringProperty("verdict", word()).writeStringProperty("explanation", explanation());
        JsonDocument.settings(json, problem.settings());
        JsonDocument.texts(json, "warnings", problem.tree().pool().warnings());
        JsonDocument.number(json, "objective", verdict.objective());
        JsonDocument.number(json, "lowerBound", verdict.lowerBound());
        json.writeArrayPropertyStart("violations");
        for (Violation violation : violations) {
            json.writeStartObject().writeStringProperty("row", violation.row());
            JsonDocument.number(json, "amount", violation.amount());
            json.writeStringProperty("message", violation.message()).writeEndObject();
        }
        json.writeEndArray();
    }
}
