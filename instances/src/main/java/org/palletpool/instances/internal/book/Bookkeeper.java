package org.palletpool.instances.internal.book;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.palletpool.instances.internal.atomic.FolderSnapshot;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.locate.TableLocator;
import org.palletpool.instances.internal.locate.TableNames;
import org.palletpool.instances.internal.plan.StatedNotices;
import org.palletpool.instances.internal.pool.AddedRows;
import org.palletpool.instances.internal.pool.PoolReadSettings;
import org.palletpool.instances.internal.pool.PoolReader;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Conventions;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.model.internal.storage.Roads;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.NextPeriod;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.verify.SetOff;

/** The booking of one period: the set-off, then the shipments, then the new period's stock and need. */
public final class Bookkeeper {
    private final PoolReadSettings options;
    private final BookSettings settings;
    private final ReadContext context;
    private final Errors errors;

    /** The plan keeps its own headings, so that it may share a table with a column of what really moved. */
    private final ReadContext ofPlan;

    private Bookkeeper(PoolReadSettings options, Conventions planConventions, BookSettings settings) {
        this.options = options;
        this.settings = settings;
        context = new ReadContext(options.conventions());
        errors = context.errors();
        ofPlan = new ReadContext(planConventions);
    }

    /** The user's tables are read in one context, so that an option for reading may mean any of them. */
    public static PeriodAccounts book(
            Path pool, Path shipments, PoolReadSettings options, Conventions planConventions, BookSettings settings) {
        return FolderSnapshot.read(pool, TableNames.CLIENTS_FILE, () -> {
            try {
                return new Bookkeeper(options, planConventions, settings).book(pool, shipments);
            } catch (IllegalArgumentException outOfRange) {
                throw new BadInputException(shipments + ": cannot be booked: " + outOfRange.getMessage());
            }
        });
    }

    private PeriodAccounts book(Path poolPath, Path shipments) {
        Scenario scenario = PoolReader.read(poolPath, TableKind.OF_A_SCENARIO, options, context, () -> {});
        Pool before = scenario.pool();
        ShipmentFiles files = ShipmentFiles.at(shipments, context);
        requireUnbooked(poolPath, files);

        AddedRows additions = new AddedRows(before, options, context);
        settings.added()
                .ifPresent(path -> additions.read(context.about(before)
                        .source(TableKind.CLIENTS, ShipmentFiles.table(path, TableKind.CLIENTS, context))));
        errors.throwIfAny();
        Pool joined = additions.newClients().isEmpty() ? before : before.withClients(additions.newClients());
        ClientIndex clients = ClientIndex.of(joined);

        Optional<ShipmentFiles> plan = settings.plan().map(path -> ShipmentFiles.at(path, ofPlan));
        Optional<SetOff> setOff =
                setOff(files.notices().or(() -> plan.flatMap(ShipmentFiles::notices)), joined, clients);
        Pool opening = setOff.map(SetOff::after).orElse(joined);
        Plan moved = new ShipmentRows(opening, clients, files, context.ofShipments()).moved(settings);
        Optional<Plan> planned = plan.map(saved -> new ShipmentRows(opening, clients, saved, ofPlan).planned());
        context.requireNamedHeadings(FileOrSheet.of(poolPath), ofPlan);
        long[] bought = PlannedPurchases.of(files, joined, ofPlan);
        long[] toBuy = files.isPlan()
                ? bought
                : plan.map(saved -> PlannedPurchases.of(saved, joined, ofPlan)).orElse(bought);
        BookingWarnings.aboutPurchases(Arrays.stream(toBuy).sum(), files.isPlan(), errors);
        files.clients()
                .or(() -> plan.flatMap(ShipmentFiles::clients))
                .ifPresent(place -> BookingWarnings.aboutPlanClients(place, joined, toBuy, ofPlan));

        boolean[] isFormer = formerClients(opening);
        BookingWarnings.aboutShipments(moved, bought, isFormer, errors);
        Pool closing = NextPeriod.after(moved, age -> age + settings.elapsed()).orElseThrow();
        long[] balances = new long[closing.size()];
        long added = 0;
        long toFormerClients = 0;
        for (int i = 0; i < balances.length; i++) {
            Client client = closing.client(i);
            // Stock or need at a client without lanes could never be planned for.
            long outside = isFormer[closing.types().clientOf(i)] ? client.balance() : 0;
            balances[i] = client.balance() - outside + bought[i] + additions.added(client.id());
            added += bought[i] + additions.added(client.id());
            toFormerClients += outside;
        }
        Pool nextPool = closing.withBalances(balances);
        Scenario next = scenario.inEveryFuture(one ->
                Scenario.of(nextPool, one.periods(), period -> renumbered(one.balances(period), before, joined)));
        List<String> warnings = Stream.of(
                        before.warnings(), errors.warnings(), ofPlan.errors().warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
        return new PeriodAccounts(before, setOff, moved, planned, added, toFormerClients, next, warnings);
    }

    /** New clients come after the others in each type. */
    private static long[] renumbered(long[] balances, Pool before, Pool joined) {
        long[] all = new long[joined.size()];
        for (int i = 0; i < balances.length; i++) {
            all[
                    joined.types()
                            .account(before.types().clientOf(i), before.types().typeOf(i))] = balances[i];
        }
        return all;
    }

    /** A saved plan has its own shipments in its balances already, and a pool has its ledger in its debts. */
    private void requireUnbooked(Path pool, ShipmentFiles files) {
        FileOrSheet shipments = files.shipments();
        TableLocator tables = new TableLocator(
                pool,
                TableKind.OF_A_POOL,
                options.tables(),
                options.otherFiles(),
                new ReadContext(options.conventions()));
        if (isSame(tables.place(TableKind.BOOKINGS), Optional.of(shipments))) {
            throw errors.fatal(
                    shipments,
                    "this is the pool's own ledger, which its debts hold already; give the period's bookings in a table outside the pool");
        }
        if (files.isPlan()
                && isSame(
                        tables.place(TableKind.BALANCES).or(() -> tables.place(TableKind.CLIENTS)), files.clients())) {
            throw errors.fatal(
                    shipments,
                    "the pool is this very plan, whose balances hold its shipments already; give the pool that it was made for");
        }
    }

    private boolean isSame(Optional<FileOrSheet> one, Optional<FileOrSheet> other) {
        if (one.isEmpty()
                || other.isEmpty()
                || !Objects.equals(one.get().sheet(), other.get().sheet())) {
            return false;
        }
        try {
            return Files.isSameFile(one.get().file(), other.get().file());
        } catch (IOException cause) {
            throw errors.unreadable(other.get(), cause);
        }
    }

    private Optional<SetOff> setOff(Optional<FileOrSheet> notices, Pool pool, ClientIndex clients) {
        return notices.filter(place -> settings.booksSetOff())
                .map(place -> StatedNotices.read(place, pool, clients, ofPlan.about(pool)))
                .or(() -> settings.clearing().map(clearing -> clearing.apply(pool)));
    }

    /** Where a table gives all distances, a former client is one without a balance that it does not list. */
    private static boolean[] formerClients(Pool pool) {
        Pool clients = pool.types().merged();
        boolean[] hasBalance = new boolean[clients.size()];
        for (int account = 0; account < pool.size(); account++) {
            hasBalance[pool.types().clientOf(account)] |= pool.client(account).balance() != 0;
        }
        boolean[] isFormer = new boolean[clients.size()];
        Roads roads = clients.roads();
        for (int i = 0; i < isFormer.length; i++) {
            isFormer[i] = roads.geometry() != null
                    ? roads.placeless().get(i)
                    : !hasBalance[i] && roads.table().listed(i) == 0;
        }
        return isFormer;
    }
}
