package org.palletpool.instances.internal.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.palletpool.instances.internal.content.PlanFigure;
import org.palletpool.instances.internal.plan.PlanClaims;
import org.palletpool.instances.internal.plan.StatedPlan;
import org.palletpool.instances.internal.schema.ShipmentColumn;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.encoding.RuleBounds;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Trucks;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.model.verify.Violation;

/** Check of a saved plan's {@link PlanClaims} against the verdict on it. */
public final class ClaimCheck {
    private static final double TOLERANCE = 1e-6;

    private final Problem problem;
    private final StatedPlan saved;
    private final PlanClaims claims;
    private final Verdict verdict;
    private final SavingCheck savings;
    private final List<Violation> violations = new ArrayList<>();
    private final Set<String> unchecked = new LinkedHashSet<>();

    /** Without a solver, what a set-off saved stays unchecked. */
    public ClaimCheck(Problem problem, StatedPlan saved, Verdict verdict, Optional<Function<Problem, Result>> solver) {
        this.problem = problem;
        this.saved = saved;
        this.claims = saved.claims();
        this.verdict = verdict;
        savings = new SavingCheck(problem, saved, verdict, solver);
        problem.trucks().ifPresent(this::checkTruckRows);
        // After a set-off that does not hold, every figure would be off.
        if (claims.setOff.violations().isEmpty()) {
            claims.totals.forEach(total -> check(total.figure(), total.value()));
            checkPalletWorth();
            checkBindingLimits();
            violations.addAll(claims.rules.differencesFrom(verdict));
            violations.addAll(claims.violations);
        }
    }

    /** Whether the problem is no network, and the file does not say that prices prove its bound. */
    public static boolean mayRestOnSolver(Problem problem, StatedPlan saved) {
        boolean isNetwork = !problem.hasTrucksOrLots()
                && (!problem.hasRows() || RuleBounds.of(problem).isComplete());
        return !isNetwork && (!saved.plan().hasPrices() || saved.claims().boundFromSolver);
    }

    public List<Violation> violations() {
        return violations;
    }

    /** A sentence for each claim that nothing here can prove or refute. */
    public Set<String> unchecked() {
        return unchecked;
    }

    private void check(PlanFigure figure, double stated) {
        AllowedRange range =
                switch (figure) {
                    case LOWER_BOUND -> rangeOfBound(stated);
                    case OBJECTIVE_SAVED, TRANSPORT_SAVED -> savings.rangeOf(figure, stated, unchecked::add);
                    default ->
                        AllowedRange.at(figure.of(
                                problem,
                                verdict,
                                saved.setOff().map(SetOff::cancelled).orElse(0L)));
                };
        double right = Math.max(range.least(), Math.min(range.most(), stated));
        if (!(Math.abs(stated - right) <= tolerance(figure, right))) {
            double off = Math.abs(stated - right);
            violations.add(new Violation(figure.member, Double.isFinite(off) ? off : 1, range.complaint(stated)));
        }
    }

    /** Differences and bounds are as exact as the objective that they come from. */
    private double tolerance(PlanFigure figure, double value) {
        double size =
                switch (figure) {
                    case LOWER_BOUND, OBJECTIVE_SAVED, TRANSPORT_SAVED ->
                        Math.abs(verdict.objective()) + Math.abs(value);
                    default -> figure.isCount() && problem.domain() == Domain.INTEGER ? 1 : Math.abs(value);
                };
        return Double.isFinite(size) ? TOLERANCE * Math.max(1, size) : 0;
    }

    private AllowedRange rangeOfBound(double stated) {
        double least = claims.isOptimal() ? verdict.objective() : Double.NEGATIVE_INFINITY;
        if (!verdict.isFeasible()) {
            return AllowedRange.ANY;
        }
        if (mayRestOnSolver(problem, saved)) {
            if (!verdict.isOptimal()) {
                unchecked.add("Its lower bound of " + Numbers.rounded(stated) + " is the solver's word.");
            }
            return new AllowedRange(least, verdict.objective());
        }
        if (!saved.plan().hasPrices()) {
            return new AllowedRange(Math.min(least, verdict.lowerBound()), verdict.lowerBound());
        }
        if (stated > verdict.lowerBound() + tolerance(PlanFigure.LOWER_BOUND, stated)) {
            double derived =
                    Verifier.verify(problem, saved.plan().toBuilder().build()).lowerBound();
            return new AllowedRange(verdict.lowerBound(), Math.max(derived, verdict.lowerBound()));
        }
        return AllowedRange.at(verdict.lowerBound());
    }

    /** The verifier counts its own trucks, but a dispatcher orders these. */
    private void checkTruckRows(Trucks trucks) {
        Plan loads = saved.plan().merged();
        Map<List<Integer>, Long> listed = new LinkedHashMap<>();
        for (PlanClaims.TruckRow row : claims.truckRows) {
            listed.merge(lane(row), row.trucks(), Long::sum);
        }
        boolean statesTotal = claims.totals.stream()
                .anyMatch(total -> total.figure() == PlanFigure.TRUCKS || total.figure() == PlanFigure.TRUCK_COST);
        listed.forEach((lane, count) -> {
            double pallets = loads.shipped(lane.get(0), lane.get(1));
            long needed = trucks.count(pallets);
            if (count < needed || (count > needed && statesTotal)) {
                String message = "is " + count + ", but " + Numbers.plain(pallets) + " pallets need " + needed;
                violations.add(new Violation(
                        name(ShipmentColumn.TRUCKS, lane.get(0), lane.get(1)),
                        (double) Math.abs(needed - count),
                        message));
            }
        });
        for (PlanClaims.TruckRow row : claims.truckRows) {
            List<Integer> lane = lane(row);
            // Types share their lane's trucks, whichever row lists them.
            boolean isShared = problem.pool().hasTypes();
            long count = isShared ? listed.getOrDefault(lane, 0L) : row.trucks();
            double pallets = isShared ? loads.shipped(lane.get(0), lane.get(1)) : row.pallets();
            double fill = count == 0 ? 0 : Math.min(1, pallets / ((double) count * (double) trucks.capacity()));
            if (!row.fill().isEmpty() && !row.fill().rounds(fill)) {
                violations.add(row.fill().differsFrom(fill, name(ShipmentColumn.FILL, lane.get(0), lane.get(1))));
            }
        }
    }

    private List<Integer> lane(PlanClaims.TruckRow row) {
        PalletTypes types = problem.pool().types();
        return List.of(types.clientOf(row.from()), types.clientOf(row.to()));
    }

    private String name(ShipmentColumn column, int from, int to) {
        Pool clients = problem.pool().types().merged();
        return column + "[" + clients.client(from).id() + ","
                + clients.client(to).id() + "]";
    }

    private void checkBindingLimits() {
        if (problem.hasTerms() && verdict.isFeasible()) {
            claims.bindingLimits.ifPresent(
                    stated -> violations.addAll(stated.differencesFrom(verdict.bindingLimits())));
        }
    }

    private void checkPalletWorth() {
        if (!verdict.isFeasible()) {
            return;
        }
        claims.palletWorth.forEach((client, cell) -> {
            OptionalDouble worth = verdict.worthOfOneMorePallet(client);
            Double right = worth.isPresent() ? worth.getAsDouble() : null;
            if (!cell.holds(right, Sheet.Kind.MEASURE)) {
                violations.add(cell.differsFrom(
                        right, "clients[" + problem.pool().client(client).id() + "].price"));
            }
        });
    }
}
