package org.palletpool.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.palletpool.cli.options.ClearFirstOption;
import org.palletpool.cli.options.HorizonOptions;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.options.PeriodsOption;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.Exports;
import org.palletpool.model.export.Export;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.schedule.ScheduleProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code export} command. */
@Command(
        name = "export",
        description = {
            "Write the model for another solver, as MPS, LP or DIMACS.",
            "A CSV file beside it maps its names back to ids. To prove that solver's solution, "
                    + "give it to verify with the same options."
        },
        footer = {
            "  palletpool export instances/data/westfalen --mu 120 --out model.mps",
            "  cbc model.mps solve solution model.sol",
            "  palletpool verify instances/data/westfalen model.sol --mu 120",
            "",
            "  palletpool export instances/data/westfalen --penalty quadratic --out qp.lp.gz"
        })
@SuppressWarnings("NullAway.Init") // picocli sets what is required
final class ExportCommand implements Callable<Integer> {
    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "Ends in .mps (free MPS), .lp (CPLEX LP), or .min or .dimacs (minimum-cost flow). "
                    + "Add .gz to compress it.")
    private Path out;

    @Option(
            names = "--schedule",
            description = "Write the model of all periods, as schedule solves it. So does --horizon.")
    private boolean schedule;

    @Mixin
    private final PeriodsOption periods = new PeriodsOption();

    @Mixin
    private final HorizonOptions horizon = new HorizonOptions();

    @Mixin
    private final ModelOptions model;

    @Mixin
    private final ClearFirstOption clearFirst = new ClearFirstOption();

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
        this.model = new ModelOptions(terminal);
    }

    @Override
    public Integer call() {
        periods.nameTable(input);
        Optional<Scenario> listed =
                schedule || horizon.isGiven() ? Optional.of(input.readScenario()) : Optional.empty();
        Problem problem =
                model.problem(clearFirst.applyTo(listed.map(Scenario::pool).orElseGet(input::read)));
        Export export = UsageException.ifRefused(
                () -> listed.isPresent() ? writeSchedule(problem, listed.get()) : Exports.write(problem, out));
        SummaryBuilder page = new SummaryBuilder()
                .entry("Model", out.toString())
                .entry("", contents(export))
                .entry("Names", Exports.namesFile(out).toString());
        SummaryParts.problem(page, problem);
        terminal.print(
                page.section().entry("Warnings", problem.pool().warnings()).toString());
        return ExitStatus.DONE;
    }

    private Export writeSchedule(Problem settings, Scenario listed) {
        Scenario cleared = listed.inEveryFuture(one -> Scenario.of(settings.pool(), one.periods(), one::balances));
        return Exports.write(ScheduleProblem.of(settings, horizon.tree(cleared)), out);
    }

    private static String contents(Export export) {
        int columns = export.columns();
        int rows = export.rows();
        return switch (export.format()) {
            case MPS, LP ->
                export.format() + " with " + Formatting.count(columns, "column") + " and "
                        + Formatting.count(rows, "row");
            case DIMACS ->
                "DIMACS with " + Formatting.count(columns, "arc") + " and " + Formatting.count(rows, "node")
                        + "; add the offset in its first lines to the cost of the flow";
        };
    }
}
