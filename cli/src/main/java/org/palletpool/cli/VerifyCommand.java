package org.palletpool.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.palletpool.instances.Plans;
import org.palletpool.instances.Pools;
import org.palletpool.instances.SavedPlan;
import org.palletpool.model.pool.Pool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = {
            "Check a plan: its balances, its objective and its proof.",
            "The plan's own settings hold, except where an option overrides them."
        },
        footer = {
            "  palletpool verify instances/data/westfalen plan.json",
            "  palletpool verify instances/data/westfalen plan.csv --mu 120 --json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets what is required
final class VerifyCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "POOL", description = "The pool that the plan is for.")
    private Path poolPath;

    @Parameters(index = "1", paramLabel = "PLAN", description = "A .json or .csv file, as solve writes them.")
    private Path planPath;

    @Mixin
    private final ModelOptions model;

    @Option(names = "--json", description = "Print the verdict as JSON, with every violation.")
    private boolean json;

    private final Terminal terminal;

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
        this.model = new ModelOptions(terminal);
    }

    @Override
    public Integer call() {
        Pool pool = Pools.read(poolPath);
        SavedPlan saved = Plans.read(planPath, pool);
        Audit audit = Audit.of(model.override(saved.problem(pool)), saved);
        if (json) {
            printJson(audit);
        } else {
            terminal.print(AuditSummary.of(audit));
        }
        return audit.isAccepted() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }

    private void printJson(Audit audit) {
        terminal.printDocument(stream -> AuditJson.write(audit, stream));
        audit.warnings().forEach(terminal::warn);
        if (!audit.isAccepted()) {
            String example = audit.verdict().violations().stream()
                    .findFirst()
                    .map(violation -> " The first is " + violation + ".")
                    .orElse("");
            terminal.error(audit.explanation() + example);
        }
    }
}
