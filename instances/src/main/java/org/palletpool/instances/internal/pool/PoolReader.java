package org.palletpool.instances.internal.pool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.palletpool.instances.internal.atomic.FolderSnapshot;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.locate.OutputChecksums;
import org.palletpool.instances.internal.locate.RuleSource;
import org.palletpool.instances.internal.locate.TableLocator;
import org.palletpool.instances.internal.locate.TableNames;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.instances.internal.table.Typing;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;

/** Reader of a whole pool, which takes its tables in turn, whichever formats they are in. */
public final class PoolReader {
    private final Path path;
    private final PoolReadSettings options;
    private final ReadContext context;
    private final Errors errors;
    private final TableLocator tables;

    private PoolReader(Path path, List<TableKind> wanted, PoolReadSettings options, ReadContext context) {
        this.path = path;
        this.options = options;
        this.context = context;
        errors = context.errors();
        warnOfMissingTables(path, errors);
        tables = new TableLocator(path, wanted, options.tables(), options.otherFiles(), context);
    }

    /** The scenario has no periods unless their table is wanted, and is there. */
    public static Scenario read(Path path, List<TableKind> wanted, PoolReadSettings options) {
        return Files.isDirectory(path)
                ? FolderSnapshot.read(path, TableNames.CLIENTS_FILE, () -> readOnce(path, wanted, options))
                : readOnce(path, wanted, options);
    }

    private static Scenario readOnce(Path path, List<TableKind> wanted, PoolReadSettings options) {
        ReadContext context = new ReadContext(options.conventions());
        return read(path, wanted, options, context, () -> context.requireNamedHeadings(FileOrSheet.of(path)));
    }

    /** For a caller that reads further tables in the same context, and so checks the named headings later. */
    public static Scenario read(
            Path path, List<TableKind> wanted, PoolReadSettings options, ReadContext context, Runnable checkHeadings) {
        return new PoolReader(path, wanted, options, context).read(checkHeadings);
    }

    private Scenario read(Runnable checkHeadings) {
        ClientRows clients = new ClientRows(options, context);
        RowSource clientTable = tables.source(TableKind.CLIENTS, tables.typingOfClients())
                .orElseThrow(() -> errors.fatal(FileOrSheet.of(path), ClientRows.NONE));
        PartialPool partial = clients.read(clientTable, tables.typingOfClients());
        PartialPool accounts = readTypes(clients.typed, partial);
        Typing typing = accounts.index().hasTypes() ? Typing.TYPED : Typing.NONE;
        readDebts(accounts, typing);
        DistanceRows distances = new DistanceRows(partial, errors);
        tables.routerMatrix()
                .ifPresentOrElse(
                        file -> new RouterMatrix(context.text(file), distances, partial.index(), errors).read(),
                        () -> tables.source(TableKind.DISTANCES).ifPresent(distances::read));
        ContractRows contracts = new ContractRows(partial, errors);
        tables.source(TableKind.CONTRACTS).ifPresent(contracts::read);
        ConversionRows conversions = readConversions(accounts.index());
        PeriodRows balances = new PeriodRows(accounts, errors);
        tables.source(TableKind.PERIODS, typing).ifPresent(balances::read);

        Optional<RuleText> rules = rules();
        errors.throwIfAny();
        checkHeadings.run();
        clients.finish(distances.hasLanes(), FileOrSheet.of(path));
        errors.warnings().forEach(partial.pool()::warning);
        Pool pool = clients.balances.check(contracts.addTo(partial.pool().build()), clientTable.place(), errors);
        FileOrSheet ofBalances = tables.place(TableKind.BALANCES).orElse(clientTable.place());
        if (typing == Typing.TYPED) {
            PalletTypes.Builder typed = clients.typed.addTo(pool, clientTable.place(), ofBalances);
            conversions.addTo(typed);
            pool = withDebts(typed, accounts.pool().build());
        }
        EditedPlanCheck.require(ofBalances, pool, context);
        return balances.scenario(rules.isEmpty() ? pool : withRules(pool, rules.get()));
    }

    /** Returns what takes the debts: the accounts if there are types, and otherwise the clients. */
    private PartialPool readTypes(BalanceRows balances, PartialPool clients) {
        if (tables.typingOfClients() == Typing.ELSEWHERE) {
            tables.source(TableKind.BALANCES, Typing.TYPED).ifPresent(source -> balances.read(source, clients.index()));
        }
        if (balances.names().isEmpty()) {
            if (tables.typingOfClients() == Typing.TYPED) {
                errors.throwIfAny();
            }
            return clients;
        }
        try {
            return PartialPool.forDebts(clients.index().withTypes(balances.names()));
        } catch (IllegalArgumentException clash) {
            throw errors.fatal(
                    FileOrSheet.of(path),
                    "two pairs of id and type make one account, so " + clash.getMessage() + "; rename one");
        }
    }

    private void readDebts(PartialPool accounts, Typing typing) {
        AgeRule ageRule = options.ageRule();
        tables.source(TableKind.DEBTS, typing).ifPresent(new DebtRows(accounts, ageRule, errors)::read);
        Optional<RowSource> opening = tables.source(TableKind.OPENING_DEBTS, typing);
        tables.source(TableKind.BOOKINGS, typing)
                .ifPresentOrElse(
                        ledger -> new BookingRows(accounts, ageRule, errors).read(ledger, opening),
                        () -> opening.ifPresent(new DebtRows(accounts, ageRule, errors)::read));
    }

    private ConversionRows readConversions(ClientIndex accounts) {
        ConversionRows conversions =
                new ConversionRows(accounts, options.conventions().selection());
        tables.source(TableKind.CONVERSIONS, Typing.TYPED).ifPresent(source -> {
            if (accounts.hasTypes()) {
                conversions.read(source);
            } else if (options.tables().containsKey(TableKind.CONVERSIONS)) {
                throw errors.fatal(source.place(), "conversions need types; give the balances by type, as --balances");
            } else {
                errors.warn("The conversions in " + source.place().name()
                        + " were ignored, since the balances have no types.");
            }
        });
        return conversions;
    }

    private Pool withDebts(PalletTypes.Builder typed, Pool scratch) {
        Ledger debts = scratch.ledger();
        try {
            for (int k = 0; k < debts.pairs().size(); k++) {
                typed.debt(
                        debts.pairs().first(k),
                        debts.pairs().second(k),
                        debts.pallets(k),
                        debts.age(k),
                        debts.weight(k));
            }
        } catch (IllegalArgumentException tooMany) {
            throw errors.fatal(FileOrSheet.of(path), String.valueOf(tooMany.getMessage()));
        }
        Pool pool = typed.build();
        for (String warning : scratch.warnings()) {
            pool = pool.withWarning(warning);
        }
        return pool;
    }

    private Optional<RuleText> rules() {
        if (!options.readsRules() || (options.rules().isEmpty() && !tables.hasRules())) {
            return Optional.empty();
        }
        RuleSource source = new RuleSource(context);
        return options.rules().isPresent()
                ? Optional.of(source.ofFile(options.rules().get()))
                : source.within(path);
    }

    /** States them once, so that a wrong id is an error of the input, whichever command reads it. */
    private static Pool withRules(Pool plain, RuleText rules) {
        Pool pool = plain.withRules(rules);
        try {
            return Problem.of(pool, Objective.linear(0)).pool();
        } catch (IllegalArgumentException mistake) {
            throw new BadInputException(String.valueOf(mistake.getMessage()));
        }
    }

    private static void warnOfMissingTables(Path folder, Errors errors) {
        try {
            for (String table : OutputChecksums.missing(folder)) {
                errors.warn("The folder lacks " + table + ", which its checksums in " + OutputChecksums.NAME
                        + " list. Unless it was removed on purpose, restore it or write the folder again.");
            }
        } catch (IOException unreadable) {
            errors.warn(
                    "The checksums in " + OutputChecksums.NAME + " cannot be read, so a missing table would not show.");
        }
    }
}
