package org.palletpool.instances.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Verdict;

/** The totals that a saved plan states: what its forms call them, and how each follows from the verdict. */
public enum PlanFigure {
    OBJECTIVE("objective", "Objective"),
    TRANSPORT_COST("transportCost", "Transport (pallet-km)"),
    TRUCK_COST("truckCost", "Cost of the trucks"),
    SURCHARGES("surcharges", "Surcharges less rebates"),
    PURCHASE_COST("purchaseCost", "Cost of the bought pallets"),
    CONVERSION_COST("conversionCost", "Cost of the conversions"),
    RULE_COST("ruleCost", "Cost of the added rules"),
    DEBT_PENALTY("debtPenalty", "Debt penalty"),
    LOWER_BOUND("lowerBound", "Lower bound"),
    OBJECTIVE_IN_EUROS("euros.objective", "Objective (EUR)"),
    TRANSPORT_IN_EUROS("euros.transportCost", "Transport (EUR)"),
    TRUCKS_IN_EUROS("euros.truckCost", "Cost of the trucks (EUR)"),
    SURCHARGES_IN_EUROS("euros.surcharges", "Surcharges less rebates (EUR)"),
    PURCHASES_IN_EUROS("euros.purchaseCost", "Cost of the bought pallets (EUR)"),
    CONVERSIONS_IN_EUROS("euros.conversionCost", "Cost of the conversions (EUR)"),
    RULES_IN_EUROS("euros.ruleCost", "Cost of the added rules (EUR)"),
    PENALTY_IN_EUROS("euros.debtPenalty", "Debt penalty (EUR)"),
    DEBT_COST("euros.debtCost", "Cost of an open pallet of debt (EUR)"),
    DEBT_BEFORE_SET_OFF("setOff.debtBefore", "Debt before the set-off (pallets)"),
    SET_OFF("setOff.cancelled", "Debt set off first (pallets)"),
    TRANSPORT_SAVED("setOff.transportSaved", "Transport saved by it (pallet-km)"),
    OBJECTIVE_SAVED("setOff.objectiveSaved", "Objective saved by it"),
    CLIENTS("clients", "Clients"),
    SHIPMENTS("shipments", "Shipments"),
    WAVES("waves", "Waves"),
    PALLETS_MOVED("palletsMoved", "Pallets moved"),
    UNMET("unmet", "Unmet need (pallets)"),
    DEBT_BEFORE("setOff.debtAfter", "Debt before (pallets)"),
    DEBT_AFTER("debtAfter", "Debt after (pallets)"),
    TRUCKS("trucks", "Trucks"),
    FILL("fill", "Fill of the trucks");

    private static final Set<PlanFigure> IN_JSON =
            EnumSet.complementOf(EnumSet.of(CLIENTS, SHIPMENTS, PALLETS_MOVED, UNMET, DEBT_AFTER));

    /** In a JSON plan. A point leads into a member's own members. */
    public final String member;

    /** In a summary. */
    final String item;

    PlanFigure(String member, String item) {
        this.member = member;
        this.item = item;
    }

    public static Optional<PlanFigure> ofMember(String member) {
        return IN_JSON.stream().filter(figure -> figure.member.equals(member)).findAny();
    }

    public static Optional<PlanFigure> ofItem(String item) {
        return Arrays.stream(values())
                .filter(figure -> Spelling.key(figure.item).equals(Spelling.key(item)))
                .findAny();
    }

    /** The parts of the objective that only this problem's terms, types and rules bring. */
    static List<PlanFigure> ofTerms(Problem problem) {
        List<PlanFigure> figures = new ArrayList<>();
        if (problem.pool().types().merged().contracts().stream().anyMatch(contract -> contract.surcharge() != 0)) {
            figures.add(SURCHARGES);
        }
        problem.shortageCost().ifPresent(cost -> figures.add(PURCHASE_COST));
        if (problem.pool().hasTypes()) {
            figures.add(CONVERSION_COST);
        }
        if (problem.hasAddedRules()) {
            figures.add(RULE_COST);
        }
        return figures;
    }

    /** Those that a plan for this problem states in euros. */
    static List<PlanFigure> inEuros(Problem problem) {
        if (problem.objective().kmCost().isEmpty()) {
            return List.of();
        }
        List<PlanFigure> figures = new ArrayList<>(List.of(OBJECTIVE_IN_EUROS, TRANSPORT_IN_EUROS));
        problem.trucks().ifPresent(trucks -> figures.add(TRUCKS_IN_EUROS));
        ofTerms(problem)
                .forEach(term -> figures.add(ofMember("euros." + term.member).orElseThrow()));
        figures.addAll(List.of(PENALTY_IN_EUROS, DEBT_COST));
        return figures;
    }

    /** NaN for the savings, which take a second plan. The pallets that were set off first are given. */
    public double of(Problem problem, Verdict verdict, long setOff) {
        Plan plan = verdict.plan();
        return switch (this) {
            case OBJECTIVE -> verdict.objective();
            case TRANSPORT_COST -> verdict.transportCost();
            case TRUCK_COST -> verdict.truckCost();
            case SURCHARGES -> verdict.surcharges();
            case PURCHASE_COST -> verdict.purchaseCost();
            case CONVERSION_COST -> verdict.conversionCost();
            case RULE_COST -> verdict.ruleCost();
            case DEBT_PENALTY -> verdict.debtPenalty();
            case LOWER_BOUND -> verdict.lowerBound();
            case OBJECTIVE_IN_EUROS -> problem.objective().inEuros(verdict.objective());
            case TRANSPORT_IN_EUROS -> problem.objective().inEuros(verdict.transportCost());
            case TRUCKS_IN_EUROS -> problem.objective().inEuros(verdict.truckCost());
            case SURCHARGES_IN_EUROS -> problem.objective().inEuros(verdict.surcharges());
            case PURCHASES_IN_EUROS -> problem.objective().inEuros(verdict.purchaseCost());
            case CONVERSIONS_IN_EUROS -> problem.objective().inEuros(verdict.conversionCost());
            case RULES_IN_EUROS -> problem.objective().inEuros(verdict.ruleCost());
            case PENALTY_IN_EUROS -> problem.objective().inEuros(verdict.debtPenalty());
            case DEBT_COST -> problem.objective().inEuros(problem.objective().mu());
            case WAVES -> plan.waves().count();
            case DEBT_BEFORE_SET_OFF -> (double) (plan.pool().totalDebt() + setOff);
            case SET_OFF -> (double) setOff;
            case TRANSPORT_SAVED, OBJECTIVE_SAVED -> Double.NaN;
            case CLIENTS -> plan.pool().types().merged().size();
            case SHIPMENTS -> plan.shipments().size();
            case PALLETS_MOVED -> plan.palletsMoved();
            case UNMET ->
                IntStream.range(0, plan.pool().size()).mapToDouble(plan::unmet).sum();
            case DEBT_BEFORE -> (double) plan.pool().totalDebt();
            case DEBT_AFTER -> plan.debtAfter();
            case TRUCKS ->
                problem.trucks().map(trucks -> (double) trucks.count(plan)).orElse(0.0);
            case FILL -> problem.trucks().map(trucks -> trucks.fill(plan)).orElse(0.0);
        };
    }

    /** Whether it counts things, so that a whole one is right only exactly, however large. */
    public boolean isCount() {
        return switch (this) {
            case DEBT_BEFORE_SET_OFF,
                    SET_OFF,
                    CLIENTS,
                    SHIPMENTS,
                    WAVES,
                    PALLETS_MOVED,
                    UNMET,
                    DEBT_BEFORE,
                    DEBT_AFTER,
                    TRUCKS -> true;
            default -> false;
        };
    }
}
