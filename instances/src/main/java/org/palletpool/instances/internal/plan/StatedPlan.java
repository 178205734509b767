package org.palletpool.instances.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.SetOff;

/**
 * A plan as a file states it, with the file's claims.
 *
 * @param warnings what was skipped or guessed in the file
 */
public record StatedPlan(Path file, Plan plan, PlanClaims claims, List<String> warnings) {
    public Optional<SetOff> setOff() {
        return claims.setOff.setOff();
    }

    /** The same shipments and set-off, for judging them under other settings than they were saved with. */
    public StatedPlan withoutClaims() {
        PlanClaims few = new PlanClaims();
        few.settings = claims.settings;
        few.statesUnmet = claims.statesUnmet;
        few.setOff = claims.setOff;
        claims.truckRows.forEach(row -> few.truckRows.add(row.withoutFill()));
        return new StatedPlan(file, plan.toBuilder().build(), few, warnings);
    }

    /** Under a shortage cost, a plan that does not say what it buys, buys its deficits. */
    public StatedPlan under(Problem problem) {
        return problem.shortageCost().isEmpty() || claims.statesUnmet
                ? this
                : new StatedPlan(file, BoughtPallets.coveringDeficits(plan), claims, warnings);
    }

    /** The pool that the plan is for, given the one that it was read with. */
    public Pool after(Pool pool) {
        return setOff().filter(setOff -> setOff.before().equals(pool))
                .map(SetOff::after)
                .orElse(pool);
    }
}
