package org.palletpool.cli;

import java.util.List;
import java.util.Optional;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.Verdict;

/** What {@code solve --clear-first} adds to the summary. */
final class SavingSummary {
    private SavingSummary() {}

    static void add(Page page, Result result) {
        result.setOff().ifPresent(setOff -> page.section().entry("Set-off", paragraphs(setOff, result)));
    }

    private static List<String> paragraphs(SetOff setOff, Result result) {
        if (setOff.cancelled() == 0) {
            return List.of("No debts run in a ring, so there was nothing to cancel or save.");
        }
        return List.of(
                "Cancels " + SetOffSummary.share(setOff) + ". All other figures are for the debts that are left.",
                comparison(result));
    }

    static String comparison(Result result) {
        Status statusWithout = result.withoutSetOff().map(Result::status).orElse(Status.UNKNOWN);
        Optional<Verdict> with = result.verdict();
        Optional<Verdict> without = result.withoutSetOff().flatMap(Result::verdict);
        if (with.isEmpty() || without.isEmpty()) {
            return "There are no two plans to compare: without it, the status is " + Text.word(statusWithout) + ".";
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
                ? "saves " + Figures.cost(saved) + " pallet-km"
                : "takes " + Figures.cost(-saved) + " pallet-km more";
    }

    private static String objective(double saved) {
        if (isNothing(saved)) {
            return "stays the same";
        }
        return (saved > 0 ? "falls by " : "rises by ") + Figures.cost(Math.abs(saved));
    }

    private static boolean isNothing(double saved) {
        return Figures.cost(saved).equals(Figures.cost(0));
    }
}
