package org.palletpool.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.palletpool.cli.study.measure.Machine;
import org.palletpool.cli.study.measure.ScratchFolder;
import org.palletpool.instances.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}, which says in system properties where the launcher and LEMON are. */
@Command(
        name = "benchmarks/run",
        description = {
            "Measure the flow backend, and print Markdown tables.",
            "The exit status is 1 if objectives disagree, a plan is not optimal, or one with trucks is beaten."
        },
        footer = "%nExample: benchmarks/run headline --families drift --clients 10000",
        abbreviateSynopsis = true,
        sortOptions = false)
public final class Main implements Callable<Integer> {
    enum Suite {
        HEADLINE,
        GROWTH,
        OBJECTIVES,
        QUADRATIC,
        TERMS,
        RULES,
        TYPES,
        SCHEDULES,
        RESOLVE,
        TRUCKS
    }

    @Parameters(
            paramLabel = "SUITE",
            description =
                    "headline, growth, objectives, quadratic, terms, rules, types, schedules, resolve or trucks. Default: all but schedules and trucks.")
    private List<Suite> suites = List.of(
            Suite.HEADLINE,
            Suite.GROWTH,
            Suite.OBJECTIVES,
            Suite.QUADRATIC,
            Suite.TERMS,
            Suite.RULES,
            Suite.TYPES,
            Suite.RESOLVE);

    @Mixin
    private final RowSelection selection = new RowSelection();

    @Mixin
    private final TrucksSuite trucks = new TrucksSuite();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws InterruptedException {
        if (!selection.isPositive()) {
            System.err.println("benchmarks: --clients and --repeats must be at least 1");
            return ExitCode.USAGE;
        }
        if (suites.contains(Suite.TRUCKS) != trucks.hasPools()) {
            System.err.println("benchmarks: the suite trucks and --pools go together");
            return ExitCode.USAGE;
        }
        AnswerChecks checks = new AnswerChecks(System.err);
        try (ScratchFolder scratch = new ScratchFolder()) {
            Path launcher = Path.of(System.getProperty("benchmarks.launcher"));
            run(new BenchmarkContext(launcher, scratch.path(), selection, new MarkdownPrinter(System.out), checks));
        } catch (IOException | InputException failure) {
            checks.fail(String.valueOf(failure.getMessage()));
        }
        return checks.passed() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void run(BenchmarkContext bench) throws IOException, InterruptedException {
        Path lemon = Path.of(System.getProperty("benchmarks.lemon"));
        // This also has the launcher build, before anything is timed.
        List<String> versions = new ArrayList<>(List.of(Programs.versionOf(bench.launcher())));
        if (suites.contains(Suite.HEADLINE)) {
            if (!Files.isExecutable(lemon)) {
                throw new IOException("the suite headline needs g++ and Debian's liblemon-dev");
            }
            versions.add(Programs.versionOf(lemon));
        }
        bench.page()
                .opening("Measured on " + Machine.current().description() + ": " + String.join(", ", versions) + ".");
        for (Suite suite : suites) {
            switch (suite) {
                case HEADLINE -> new HeadlineSuite(bench, lemon).run();
                case GROWTH -> new GrowthSuite(bench).run();
                case OBJECTIVES -> new ObjectivesSuite(bench).run();
                case QUADRATIC -> new QuadraticSuite(bench).run();
                case TERMS -> new TermsSuite(bench).run();
                case RULES -> new RulesSuite(bench).run();
                case TYPES -> new TypesSuite(bench).run();
                case SCHEDULES -> new SchedulesSuite(bench).run();
                case RESOLVE -> new ResolveSuite(bench).run();
                case TRUCKS -> trucks.run(bench);
            }
        }
    }
}
