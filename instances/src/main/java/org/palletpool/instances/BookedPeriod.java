package org.palletpool.instances;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.palletpool.instances.internal.book.Bookkeeper;
import org.palletpool.instances.internal.book.PeriodAccounts;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.verify.SetOff;

/**
 * A period whose real shipments have been booked, and the pool that follows from it.
 *
 * <p>The next pool's balances add up to those before, plus the {@link #added} pallets, less those that went {@link
 * #toFormerClients}. What a client owes on balance changes by what it received less what it sent, and by nothing else.
 */
public final class BookedPeriod {
    /** A lane that carried another load than the plan had. With types, it runs between two accounts. */
    public record Deviation(String from, String to, double planned, double moved) {
        /** Positive if more moved than was planned. */
        public double difference() {
            return moved - planned;
        }
    }

    private static final double SAME_LOAD = 1e-6;

    private final PeriodAccounts accounts;

    private BookedPeriod(PeriodAccounts accounts) {
        this.accounts = accounts;
    }

    /**
     * Books shipments against a pool, also those that no plan could have had. Writes nothing; {@link
     * Pools#writeCopy(Scenario, Path, CsvStyle)} saves the {@link #next} pool.
     *
     * @param shipments a table, a ledger, {@code FILE.xlsx#SHEET}, or a plan in any form, whose other figures do not count
     * @param reading holds for the pool, the shipments and the added table
     * @throws InputException if a file cannot be read, names an unknown client, or splits a pallet
     */
    public static BookedPeriod book(Path pool, Path shipments, ReadOptions reading, BookOptions options) {
        return new BookedPeriod(InputException.call(
                () -> Bookkeeper.book(pool, shipments, reading.ofPool(), reading.ofPlan(), options.settings())));
    }

    /** The pool as it was read. */
    public Pool before() {
        return accounts.before();
    }

    /** The set-off that was booked before the shipments. */
    public Optional<SetOff> setOff() {
        return accounts.setOff();
    }

    /** What moved, summed up by lane, and what was converted. It need not be feasible. */
    public Plan moved() {
        return accounts.moved();
    }

    /** The shipments of the plan, if one was given. */
    public Optional<Plan> planned() {
        return accounts.planned();
    }

    /** The lanes that differ from the plan, the largest difference first. Empty without a plan. */
    public List<Deviation> deviations() {
        return planned().map(this::deviationsFrom).orElse(List.of());
    }

    private List<Deviation> deviationsFrom(Plan plan) {
        Pool pool = plan.pool();
        return Stream.concat(plan.shipments().stream(), moved().shipments().stream())
                .map(lane -> {
                    int from = pool.indexOf(lane.from());
                    int to = pool.indexOf(lane.to());
                    return new Deviation(lane.from(), lane.to(), plan.shipped(from, to), moved().shipped(from, to));
                })
                .filter(lane -> Math.abs(lane.difference()) > SAME_LOAD)
                .distinct()
                .sorted(Comparator.comparingDouble(lane -> -Math.abs(lane.difference())))
                .toList();
    }

    /** The new period's stock less its need. */
    public long added() {
        return accounts.added();
    }

    /** The pallets that left the pool for former clients, less those that came from them. Their balances stay 0. */
    public long toFormerClients() {
        return accounts.toFormerClients();
    }

    /** The next pool, with any new clients after the others, and with the periods table as it was. */
    public Scenario next() {
        return accounts.next();
    }

    /** What was skipped or guessed in the files, and what was booked though the pool did not allow for it. */
    public List<String> warnings() {
        return accounts.warnings();
    }
}
