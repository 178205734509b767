package org.palletpool.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
        footer = "%nExample: benchmarks/run peers --families drift --clients 10000 --peers lemon",
        abbreviateSynopsis = true,
        sortOptions = false)
public final class Main implements Callable<Integer> {
    enum Suite {
        PEERS,
        GROWTH,
        OBJECTIVES,
        RESOLVE,
        TRUCKS
    }

    enum PeerName {
        LEMON,
        ORTOOLS,
        HIGHS
    }

    @Parameters(
            paramLabel = "SUITE",
            description = "peers, growth, objectives, resolve or trucks. Default: all but trucks.")
    private List<Suite> suites = List.of(Suite.PEERS, Suite.GROWTH, Suite.OBJECTIVES, Suite.RESOLVE);

    @Mixin
    private final Selection selection = new Selection();

    @Option(names = "--peers", split = ",", paramLabel = "NAME", description = "lemon, ortools or highs. Default: all.")
    private List<PeerName> peerNames = List.of(PeerName.values());

    @Option(
            names = "--cap",
            paramLabel = "SECONDS",
            description = "The time that a peer has for a solve. Default: ${DEFAULT-VALUE}.")
    private int capSeconds = 120;

    @Option(
            names = "--pivot-rule",
            paramLabel = "RULE",
            description = "LEMON's: block_search (default), candidate_list or altering_list.")
    private String pivotRule = "block_search";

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
        if (capSeconds < 1 || !selection.isPositive()) {
            System.err.println("benchmarks: --clients, --repeats and --cap must be at least 1");
            return ExitCode.USAGE;
        }
        if (suites.contains(Suite.TRUCKS) != trucks.hasPools()) {
            System.err.println("benchmarks: the suite trucks and --pools go together");
            return ExitCode.USAGE;
        }
        Checks checks = new Checks(System.err);
        try {
            Path launcher = Path.of(System.getProperty("benchmarks.launcher"));
            run(new Bench(launcher, Scratch.create(), selection, new Markdown(System.out), checks));
        } catch (IOException | InputException failure) {
            checks.fail(String.valueOf(failure.getMessage()));
        }
        return checks.passed() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void run(Bench bench) throws IOException, InterruptedException {
        List<Peer> peers = suites.contains(Suite.PEERS) ? peers() : List.of();
        // This also has the launcher build, before anything is timed.
        List<String> versions =
                new ArrayList<>(List.of(Job.versionOf(List.of(bench.launcher().toString()))));
        for (Peer peer : peers) {
            versions.add(peer.version());
        }
        bench.page().opening("Measured on " + Machine.description() + ": " + String.join(", ", versions) + ".");
        for (Suite suite : suites) {
            switch (suite) {
                case PEERS -> new PeersSuite(bench, peers, capSeconds).run();
                case GROWTH -> new GrowthSuite(bench).run();
                case OBJECTIVES -> new ObjectivesSuite(bench).run();
                case RESOLVE -> new ResolveSuite(bench).run();
                case TRUCKS -> trucks.run(bench);
            }
        }
    }

    private List<Peer> peers() {
        Path lemon = Path.of(System.getProperty("benchmarks.lemon"));
        List<Peer> peers = new ArrayList<>();
        for (PeerName name : peerNames) {
            if (name == PeerName.LEMON && !Files.isExecutable(lemon)) {
                System.err.println("benchmarks: LEMON is left out, since it needs g++ and Debian's liblemon-dev");
            } else {
                peers.add(
                        switch (name) {
                            case LEMON -> NetworkPeer.lemon(lemon, pivotRule);
                            case ORTOOLS -> NetworkPeer.orTools();
                            case HIGHS -> new HighsPeer();
                        });
            }
        }
        return peers;
    }
}
