package org.palletpool.cli;

import java.util.List;
import org.palletpool.instances.Audit;
import org.palletpool.model.verify.Violation;

/** What {@code verify} prints for people. */
final class AuditSummary {
    private static final int VIOLATIONS_SHOWN = 20;

    private AuditSummary() {}

    static String of(Audit audit) {
        Page page = new Page();
        page.entry("Verdict", List.of(Text.word(audit.outcome()), audit.explanation()));
        Sections.problem(page, audit.problem());
        violations(page, audit.verdict().violations());
        Sections.costs(page, audit.problem(), audit.verdict());
        page.section().entry("Warnings", audit.warnings());
        return page.toString();
    }

    private static void violations(Page page, List<Violation> violations) {
        List<String> shown = violations.stream()
                .limit(VIOLATIONS_SHOWN)
                .map(Violation::toString)
                .toList();
        page.section().entry("Violations", shown);
        if (violations.size() > shown.size()) {
            page.entry("", "and " + Figures.amount(violations.size() - shown.size()) + " more; --json lists them all");
        }
    }
}
