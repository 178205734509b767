package org.palletpool.cli.output;

import java.util.List;
import java.util.Optional;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.Verdict;

/** The sentences on what a set-off cancels and saves, for summaries and reports. */
public final class SetOffSavings {
    private SetOffSavings() {}

    public static void add(SummaryBuilder page, Result result) {
        result.setOff().ifPresent(setOff -> page.section().entry("Set-off", paragraphs(setOff, result)));
    }

    private static List<String> paragraphs(SetOff setOff, Result result) {
        if (setOff.cancelled() == 0) {
            return List.of("No debts run in a ring, so there was nothing to cancel or save.");
        }
        return List.of(
                "Cancels " + share(setOff) + ". All other figures are for the debts that are left.",
                comparison(result));
    }

    public static String comparison(Result result) {
        Status statusWithout = result.withoutSetOff().map(Result::status).orElse(Status.UNKNOWN);
        Optional<Verdict> with = result.verdict();
        Optional<Verdict> without = result.withoutSetOff().flatMap(Result::verdict);
        if (with.isEmpty() || without.isEmpty()) {
            return "There are no two plans to compare: without it, the status is " + Formatting.word(statusWithout)
                    + ".";
        }
        boolean proved = result.status() == Status.OPTIMAL && statusWithout == Status.OPTIMAL;
        return "Against the plan without it, that "
                + transport(without.get().transportCost() - with.get().transportCost())
                + ", and the objective "
                + objective(without.get().objective() - with.get().objective())
                + (proved ? "." : ". The two plans are not both proved optimal, so the true saving may differ.");
    }

    private static String transport(double saved) {
        if (isNothing(saved)) {
            return "saves no pallet-km";
        }
        return saved > 0
                ? "saves " + Formatting.cost(saved) + " pallet-km"
                : "takes " + Formatting.cost(-saved) + " pallet-km more";
    }

    private static String objective(double saved) {
        if (isNothing(saved)) {
            return "stays the same";
        }
        return (saved > 0 ? "falls by " : "rises by ") + Formatting.cost(Math.abs(saved));
    }

    private static boolean isNothing(double saved) {
        return Formatting.cost(saved).equals(Formatting.cost(0));
    }

    public static String share(SetOff setOff) {
        return Formatting.amount((double) setOff.cancelled()) + " of the "
                + Formatting.amount((double) setOff.before().totalDebt()) + " pallets owed";
    }
}
