package org.palletpool.instances.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.PlanFacts;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.schema.VersionMark;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.NextPeriod;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;

/** The tables of a plan's workbook or folder, in their order. */
public final class PlanTables {
    private static final String READS_BACK = "The clients' balances and the debts are those after this plan. "
            + "Add the new period's stock and need to the balances, and solve these tables as a pool.";
    private static final String SPLITS_PALLETS = "The plan ships fractions of a pallet, so its tables hold no pool "
            + "for the next period. Solve in whole pallets to get one.";

    private PlanTables() {}

    /** Throws {@link IllegalArgumentException} if there is no plan. */
    public static List<Sheet<?>> of(Result result, Consumer<String> warn) {
        Verdict verdict = result.verdict()
                .orElseThrow(() -> new IllegalArgumentException("there is no plan to write. " + result.explanation()));
        Optional<RuleText> rules = result.problem().ruleText();
        Optional<Pool> next =
                NextPeriod.after(verdict.plan()).map(after -> after.withRules(rules.orElse(RuleText.NONE)));
        if (next.isEmpty()) {
            warn.accept(SPLITS_PALLETS);
        }
        PlanSheets plan =
                new PlanSheets(new PlanFacts(verdict.plan(), result.problem().trucks(), Optional.of(verdict)));

        List<Sheet<?>> sheets = new ArrayList<>();
        sheets.add(SummarySheet.of(result, verdict, next.isPresent() ? READS_BACK : SPLITS_PALLETS));
        sheets.addAll(next.map(plan::leadingTo).orElseGet(plan::leadingNowhere));
        Pool pool = result.problem().pool();
        if (result.problem().hasTerms() || rules.isPresent() || pool.hasTypes()) {
            sheets.replaceAll(sheet -> sheet.name().equals(TableKind.SHIPMENTS.toString())
                    ? VersionMark.on(sheet, Column.PALLETS)
                    : sheet);
        }
        if (result.problem().hasTerms()) {
            sheets.add(LimitSheets.binding(verdict.bindingLimits(), pool));
        }
        if (rules.isPresent()) {
            sheets.add(RuleSheet.of(rules.get()));
        }
        if (result.problem().hasRows()) {
            sheets.addAll(RuleResults.sheets(verdict));
        }
        result.setOff().map(SetOffSheets::notices).ifPresent(sheets::add);
        return sheets;
    }
}
