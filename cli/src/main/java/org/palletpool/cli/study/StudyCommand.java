package org.palletpool.cli.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.study.grid.PlannedRun;
import org.palletpool.cli.study.grid.Shard;
import org.palletpool.cli.study.grid.Study;
import org.palletpool.cli.study.grid.StudyFile;
import org.palletpool.cli.study.result.StudyJson;
import org.palletpool.cli.study.result.StudyResults;
import org.palletpool.cli.study.result.StudySummary;
import org.palletpool.cli.study.run.Installation;
import org.palletpool.cli.study.run.RunOutcome;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code study} command. */
@Command(
        name = "study",
        description = {
            "Run a grid of pools, models and backends, and write a paper's tables.",
            "Ctrl-C keeps the finished runs, and the same command goes on from there."
        },
        footer = {
            "  palletpool study examples/study.json --out results",
            "  palletpool study paper.json --dry-run",
            "  palletpool study paper.json --shard 3/8",
            "  palletpool study paper.json --retry crashed,refused"
        })
@SuppressWarnings("NullAway.Init") // picocli sets what is required
public final class StudyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "STUDY", description = "A JSON file with the pools, models and backends.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Where the results go. Default: NAME-results beside the study file.")
    private @Nullable Path out;

    @Option(names = "--shard", paramLabel = "K/N", description = "Run only the Kth of N parts. Parts may run at once.")
    private String shard = "1/1";

    @Option(names = "--merge", description = "Run nothing, and write the tables from the finished runs.")
    private boolean merge;

    @Option(names = "--dry-run", description = "Check the file, and list the runs that are still to be made.")
    private boolean dryRun;

    @Option(
            names = "--retry",
            paramLabel = "OUTCOME",
            split = ",",
            description = "Make the runs again that ended so, such as crashed.")
    private final List<String> retry = new ArrayList<>();

    @Option(names = "--mix-builds", description = "Go on although another build of palletpool made earlier runs.")
    private boolean mixBuilds;

    @Option(
            names = "--solver-command",
            paramLabel = "COMMAND",
            description = "The program of the backend 'command', as for solve. A study file may name none.")
    private @Nullable String solverCommand;

    @Option(names = "--json", description = "Print a JSON document, in place of the summary.")
    private boolean json;

    private final Terminal terminal;
    private final Class<?> main;
    private final Function<Terminal, Object> newSolve;

    /**
     * Takes what only the main class knows.
     *
     * @param main the class that starts palletpool
     * @param newSolve makes the command {@code solve}, for the sake of its options
     */
    public StudyCommand(Terminal terminal, Class<?> main, Function<Terminal, Object> newSolve) {
        this.terminal = terminal;
        this.main = main;
        this.newSolve = newSolve;
    }

    @Override
    public Integer call() {
        Shard part = Shard.parse(shard);
        Set<RunOutcome> again = outcomesToRetry();
        if (merge && (dryRun || !again.isEmpty() || !part.equals(Shard.WHOLE))) {
            throw new UsageException("--merge runs nothing, so it does not go with --shard, --retry or --dry-run");
        }
        Study study = StudyFile.read(file, newSolve, solverCommand);
        if (solverCommand != null
                && study.runs().stream()
                        .allMatch(run -> run.option("solver-command").isEmpty())) {
            throw new UsageException("--solver-command is for the backend 'command', which " + file + " does not list");
        }
        Path folder = out == null ? file.resolveSibling(study.name() + "-results") : out;
        try {
            StudySession session = new StudySession(study, folder, terminal);
            List<PlannedRun> pending = merge ? List.of() : session.pending(part, again);
            return dryRun ? list(session, pending) : run(session, pending, folder);
        } catch (IOException cause) {
            throw new UncheckedIOException("cannot go on with the study in " + folder + ": " + cause, cause);
        }
    }

    private Set<RunOutcome> outcomesToRetry() {
        List<String> words =
                Stream.of(RunOutcome.values()).map(Formatting::word).toList();
        return retry.stream()
                .map(word -> RunOutcome.named(word)
                        .orElseThrow(() ->
                                new UsageException("--retry '" + word + "' is not one of " + String.join(", ", words))))
                .collect(Collectors.toSet());
    }

    private int list(StudySession session, List<PlannedRun> pending) {
        if (!json) {
            terminal.print(pending.stream()
                    .map(run -> run.name() + "\n")
                    .collect(Collectors.joining("", "", pending.isEmpty() ? "" : "\n")));
        }
        print(session.earlierResults(), 0, Optional.empty());
        return ExitStatus.DONE;
    }

    private int run(StudySession session, List<PlannedRun> pending, Path folder) throws IOException {
        int made = pending.isEmpty() ? 0 : session.run(pending, new Installation(main), mixBuilds);
        StudyResults results = session.writeResults();
        print(results, made, Optional.of(folder));
        boolean stopped = made < pending.size() || (merge && !results.isComplete());
        int status = !results.agree() ? ExitStatus.CHECK_FAILED : stopped ? ExitStatus.STOPPED : ExitStatus.DONE;
        if (json && status != ExitStatus.DONE) {
            terminal.error(results.explanation());
        }
        return status;
    }

    private void print(StudyResults results, int made, Optional<Path> folder) {
        if (json) {
            terminal.printDocument(stream -> StudyJson.write(results, made, folder, stream));
            results.warnings().forEach(terminal::warn);
        } else {
            terminal.print(StudySummary.of(results, folder));
        }
    }
}
