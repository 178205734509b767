package org.palletpool.cli.verify;

import java.util.List;
import java.util.Optional;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Conflict;

/** What {@code verify} prints for a document that claims a conflict, in place of a plan. It is empty if the proof fails. */
record ConflictVerdict(Problem problem, Optional<Conflict> conflict) {
    /** Returns the exit status. */
    int print(Terminal terminal, boolean asJson) {
        String verdict = conflict.isPresent() ? "infeasible" : "rejected";
        String explanation = conflict.map(Conflict::explanation)
                .orElse("The file claims that no plan exists, but its multipliers do not prove that.");
        if (asJson) {
            terminal.printDocument(stream -> JsonDocument.write("palletpool-verdict", stream, json -> {
                json.writeStringProperty("verdict", verdict).writeStringProperty("explanation", explanation);
                JsonDocument.settings(json, problem);
                JsonDocument.texts(json, "warnings", problem.pool().warnings());
            }));
        } else {
            SummaryBuilder page = new SummaryBuilder().entry("Verdict", List.of(verdict, explanation));
            SummaryParts.problem(page, problem);
            terminal.print(
                    page.section().entry("Warnings", problem.pool().warnings()).toString());
        }
        return conflict.isPresent() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }
}
