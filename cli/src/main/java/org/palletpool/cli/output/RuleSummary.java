package org.palletpool.cli.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.verify.RuleRow;
import org.palletpool.model.verify.Verdict;

/** The part of a summary that lists the added rules that bind a plan, and the values of their variables. */
public final class RuleSummary {

    /** Those without room come first, by the size of their multipliers. */
    public static final Comparator<RuleRow> DEAREST_FIRST = Comparator.comparing((RuleRow row) -> !row.isTight())
            .thenComparingDouble(row -> -Math.abs(row.multiplier().orElse(0)));

    private RuleSummary() {}

    /** The rows of the added rules, without those of the limits that count all types together. */
    public static List<RuleRow> addedRows(Verdict verdict) {
        List<RuleRow> rows = verdict.ruleRows();
        return rows.subList(verdict.jointLimits().size(), rows.size());
    }

    /** Adds nothing for a problem without added rules. */
    public static void add(SummaryBuilder page, Verdict verdict) {
        List<RuleRow> tight = addedRows(verdict).stream()
                .filter(RuleRow::isTight)
                .sorted(DEAREST_FIRST)
                .toList();
        boolean isPriced = tight.stream().anyMatch(row -> row.multiplier().isPresent());
        TextTable rows = new TextTable(List.of("Rule"), isPriced ? List.of("Bound", "Multiplier") : List.of("Bound"));
        for (RuleRow row : tight.subList(0, Math.min(SummaryBuilder.ROWS_SHOWN, tight.size()))) {
            List<String> cells =
                    new ArrayList<>(List.of(row.name(), row.relation() + " " + Formatting.amount(row.bound())));
            row.multiplier().ifPresent(multiplier -> cells.add(Formatting.cost(multiplier)));
            rows.row(cells);
        }
        page.firstRows("Rules without room", rows, tight.size());

        TextTable variables = new TextTable(List.of("Variable"), List.of("Value"));
        Map<String, Double> values = verdict.variables();
        List<Map.Entry<String, Double>> used = values.entrySet().stream()
                .filter(variable -> variable.getValue() != 0 || values.size() <= SummaryBuilder.ROWS_SHOWN)
                .toList();
        used.stream()
                .limit(SummaryBuilder.ROWS_SHOWN)
                .forEach(variable -> variables.row(variable.getKey(), Formatting.amount(variable.getValue())));
        page.firstRows("The rules' variables", variables, used.size());
    }
}
