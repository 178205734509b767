package org.palletpool.cli.study.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.study.grid.PlannedRun;
import org.palletpool.cli.study.grid.Study;
import org.palletpool.cli.study.grid.StudyPool;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.cli.study.measure.FinishedProcess;
import org.palletpool.cli.study.measure.Machine;
import org.palletpool.cli.study.measure.ScratchFolder;
import org.palletpool.cli.study.measure.TimedProcess;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;

/** The maker of a study's runs, each in a fresh process of {@code palletpool solve}. It saves each as soon as it ends. */
public final class StudyRunner implements AutoCloseable {
    /** The time limit covers only the search, and a process needs longer to print its best plan and bound. */
    private static final double GRACE_SECONDS = 5;

    private static final double GRACE_SHARE = 0.1;

    /** A signal for the whole job may end the child before this process hears of it. */
    private static final long SIGNAL_DELAY_MILLIS = 200;

    private final Study study;
    private final Installation installation;
    private final RunStore store;
    private final Machine machine = Machine.current();
    private final Map<String, String> solverVersions = new HashMap<>();
    private final ScratchFolder scratch = new ScratchFolder();
    private StudyPool.@Nullable Generated lastGenerated;

    public StudyRunner(Study study, Installation installation, RunStore store) throws IOException {
        this.study = study;
        this.installation = installation;
        this.store = store;
    }

    /**
     * Makes the run, and saves its record.
     *
     * @throws InterruptedException if Ctrl-C or another signal came first; the run then leaves no record
     */
    public RunRecord run(PlannedRun run) throws IOException, InterruptedException {
        Path pool = pathOf(run.instance().pool());
        // This also unpacks a native solver, which the first run would otherwise pay for.
        solverVersion(run.backendName());
        Instant started = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        Caps withGrace = run.caps().withSeconds((1 + GRACE_SHARE) * run.caps().seconds() + GRACE_SECONDS);
        FinishedSolve solve = FinishedSolve.of(run, execute(solveArguments(run, pool), withGrace));
        if (solve.wasInterrupted()) {
            throw new InterruptedException();
        }
        RunRecord result = recordOf(solve, started);
        store.save(run, result, solve.process().errors());
        return result;
    }

    private static List<String> solveArguments(PlannedRun run, Path pool) {
        List<String> arguments = new ArrayList<>(List.of("solve", pool.toString(), "--json"));
        run.arguments().forEach(argument -> arguments.add(argument.word()));
        if (run.option("time-limit").isEmpty()) {
            arguments.add("--time-limit=" + Formatting.exact(run.caps().seconds()));
        }
        return arguments;
    }

    private FinishedProcess execute(List<String> arguments, Caps caps) throws IOException, InterruptedException {
        if (Thread.interrupted() || scratch.isAbandoned()) {
            throw new InterruptedException();
        }
        FinishedProcess process =
                TimedProcess.run(installation.process(arguments, caps, scratch.path()), caps, scratch.path());
        if (process.exitStatus() != ExitStatus.DONE) {
            requireNoOutsideCause();
        }
        return process;
    }

    private void requireNoOutsideCause() throws InterruptedException {
        Thread.sleep(SIGNAL_DELAY_MILLIS);
        if (scratch.isAbandoned()) {
            throw new InterruptedException();
        }
        if (!installation.isUnchanged()) {
            throw new UsageException("palletpool was rebuilt or removed during the study; the finished runs are kept");
        }
    }

    /** The runs of a pool follow each other, so one generated pool at a time is on disk. */
    private Path pathOf(StudyPool pool) throws IOException, InterruptedException {
        if (pool.source() instanceof StudyPool.Saved saved) {
            return saved.path();
        }
        StudyPool.Generated wanted = (StudyPool.Generated) pool.source();
        Path folder = scratch.path().resolve("pool");
        if (!wanted.equals(lastGenerated)) {
            ScratchFolder.delete(folder);
            FinishedProcess process = execute(generateArguments(wanted, folder), Caps.NONE);
            if (process.exitStatus() != ExitStatus.DONE) {
                throw new UsageException("cannot generate " + pool.name() + ": "
                        + process.errors().strip());
            }
            lastGenerated = wanted;
        }
        return folder;
    }

    private static List<String> generateArguments(StudyPool.Generated pool, Path folder) {
        List<String> arguments = new ArrayList<>(List.of(
                "generate",
                Formatting.word(pool.family()),
                "--clients=" + pool.clients(),
                "--seed=" + pool.seed(),
                "--out=" + folder));
        if (pool.terms()) {
            arguments.add("--terms");
        }
        return arguments;
    }

    private RunRecord recordOf(FinishedSolve solve, Instant started) {
        Map<RunField, Object> fields = solve.fields();
        String solver =
                fields.getOrDefault(RunField.SOLVER, solve.run().backendName()).toString();
        fields.put(RunField.SOLVER, solver);
        fields.put(RunField.SOLVER_VERSION, solverVersion(solver));
        fields.put(RunField.VERSION, installation.version());
        fields.put(RunField.BUILD, installation.build());
        fields.put(RunField.STUDY_CHECKSUM, study.checksum());
        fields.put(RunField.HOST, machine.host());
        fields.put(RunField.MACHINE, machine.description());
        fields.put(RunField.SYSTEM, machine.system());
        fields.put(RunField.STARTED, started.toString());
        return new RunRecord(fields);
    }

    /** Empty for a backend that is unavailable, and for {@code auto}. */
    private String solverVersion(String name) {
        return solverVersions.computeIfAbsent(name, unused -> Backends.all().stream()
                .filter(backend ->
                        backend.name().equals(name) && backend.whyUnavailable().isEmpty())
                .map(Backend::version)
                .findFirst()
                .orElse(""));
    }

    @Override
    public void close() {
        scratch.close();
    }
}
