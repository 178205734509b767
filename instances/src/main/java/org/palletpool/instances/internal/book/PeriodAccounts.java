package org.palletpool.instances.internal.book;

import java.util.List;
import java.util.Optional;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.verify.SetOff;

/**
 * A booked period.
 *
 * @param before the pool as it was read
 * @param moved the shipments, for the pool with its new clients and after any set-off
 * @param added the sum of the new period's balances, and of the pallets that a booked plan buys
 * @param toFormerClients the pallets that former clients received, less those that they sent
 */
public record PeriodAccounts(
        Pool before,
        Optional<SetOff> setOff,
        Plan moved,
        Optional<Plan> planned,
        long added,
        long toFormerClients,
        Scenario next,
        List<String> warnings) {}
