package org.palletpool.cli.verify;

import java.util.List;
import org.palletpool.cli.output.LimitSummary;
import org.palletpool.cli.output.RuleSummary;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.output.TypeSummary;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.instances.Audit;
import org.palletpool.model.verify.Violation;

/** The summary that {@code verify} prints for people. */
final class AuditSummary {
    private static final int VIOLATIONS_SHOWN = 20;

    private AuditSummary() {}

    static String of(Audit audit) {
        SummaryBuilder page = new SummaryBuilder();
        page.entry("Verdict", List.of(Formatting.word(audit.outcome()), audit.explanation()));
        SummaryParts.problem(page, audit.problem());
        violations(page, audit.verdict().violations());
        SummaryParts.costs(page, audit.problem(), audit.verdict());
        if (audit.verdict().isFeasible()) {
            TypeSummary.add(page, audit.problem(), audit.verdict());
        }
        LimitSummary.add(page, audit.problem(), audit.verdict());
        RuleSummary.add(page, audit.verdict());
        page.section().entry("Warnings", audit.warnings());
        return page.toString();
    }

    private static void violations(SummaryBuilder page, List<Violation> violations) {
        List<String> shown = violations.stream()
                .limit(VIOLATIONS_SHOWN)
                .map(Violation::toString)
                .toList();
        page.section().entry("Violations", shown);
        if (violations.size() > shown.size()) {
            page.entry(
                    "", "and " + Formatting.amount(violations.size() - shown.size()) + " more; --json lists them all");
        }
    }
}
