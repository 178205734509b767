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
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;

/** Reader of a whole pool, which takes its tables in turn, whichever formats they are in. */
public final class PoolReader {
    private PoolReader() {}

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
        Errors errors = context.errors();
        warnOfMissingTables(path, errors);
        TableLocator tables = new TableLocator(path, wanted, options.tables(), options.otherFiles(), context);
        AgeRule ageRule = options.ageRule();

        ClientRows clients = new ClientRows(options, context);
        RowSource clientTable =
                tables.source(TableKind.CLIENTS).orElseThrow(() -> errors.fatal(FileOrSheet.of(path), ClientRows.NONE));
        PartialPool partial = clients.read(clientTable);
        tables.source(TableKind.DEBTS).ifPresent(new DebtRows(partial, ageRule, errors)::read);
        Optional<RowSource> opening = tables.source(TableKind.OPENING_DEBTS);
        tables.source(TableKind.BOOKINGS)
                .ifPresentOrElse(
                        ledger -> new BookingRows(partial, ageRule, errors).read(ledger, opening),
                        () -> opening.ifPresent(new DebtRows(partial, ageRule, errors)::read));
        DistanceRows distances = new DistanceRows(partial, errors);
        tables.routerMatrix()
                .ifPresentOrElse(
                        file -> new RouterMatrix(context.text(file), distances, partial.index(), errors).read(),
                        () -> tables.source(TableKind.DISTANCES).ifPresent(distances::read));
        ContractRows contracts = new ContractRows(partial, errors);
        tables.source(TableKind.CONTRACTS).ifPresent(contracts::read);
        PeriodRows balances = new PeriodRows(partial, errors);
        tables.source(TableKind.PERIODS).ifPresent(balances::read);

        Optional<RuleText> rules = rules(path, tables, options, context);
        errors.throwIfAny();
        checkHeadings.run();
        clients.finish(distances.hasLanes(), FileOrSheet.of(path));
        errors.warnings().forEach(partial.pool()::warning);
        Pool pool = clients.balances.check(contracts.addTo(partial.pool().build()), clientTable.place(), errors);
        tables.place(TableKind.CLIENTS).ifPresent(place -> EditedPlanCheck.require(place, pool, context));
        return balances.scenario(rules.isEmpty() ? pool : withRules(pool, rules.get()));
    }

    private static Optional<RuleText> rules(
            Path pool, TableLocator tables, PoolReadSettings options, ReadContext context) {
        if (!options.readsRules() || (options.rules().isEmpty() && !tables.hasRules())) {
            return Optional.empty();
        }
        RuleSource source = new RuleSource(context);
        return options.rules().isPresent()
                ? Optional.of(source.ofFile(options.rules().get()))
                : source.within(pool);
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
