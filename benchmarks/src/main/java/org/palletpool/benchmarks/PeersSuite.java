package org.palletpool.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The flow backend beside other solvers. */
final class PeersSuite {
    private final Bench bench;
    private final List<Contender> peers;
    private final List<Long> seeds;
    private final List<List<String>> overheadRows = new ArrayList<>();

    PeersSuite(Bench bench, List<Peer> peers, int capSeconds) {
        this.bench = bench;
        this.peers = peers.stream().map(peer -> new Contender(peer, capSeconds)).toList();
        seeds = bench.selection().seedsOr(1L, 2L);
    }

    void run() throws IOException, InterruptedException {
        bench.page().section("Beside other solvers");
        bench.page()
                .table(
                        "Solve time, and its ratio to that of `flow`. HiGHS runs behind our lane generation, and the other peers"
                                + " on all lanes. " + bench.selection().describe(seeds),
                        columns(List.of("`flow`"), "Ratio"));
        for (PoolKind kind : bench.selection().familiesOr(List.of(PoolKind.values()))) {
            for (int clients : bench.selection().clientsOr(kind, 1_000, 10_000)) {
                race(kind, clients);
            }
        }
        bench.page()
                .table(
                        "The time before the solve, to read the pool or build the graph, and the peak resident memory.",
                        columns(List.of("`flow`", "Memory"), "Memory"));
        overheadRows.forEach(bench.page()::row);
    }

    private List<String> columns(List<String> ours, String afterEachPeer) {
        List<String> columns = new ArrayList<>(List.of("Pool", "Clients"));
        columns.addAll(ours);
        peers.forEach(peer -> columns.addAll(List.of(peer.name(), afterEachPeer)));
        return columns;
    }

    private void race(PoolKind kind, int clients) throws IOException, InterruptedException {
        List<Measurement> ours = new ArrayList<>();
        List<PeerRecord> theirs = peers.stream().map(PeerRecord::new).toList();
        for (long seed : seeds) {
            Sample sample = Sample.save(kind, seed, kind.generate(clients, seed), bench.scratch());
            Measurement flow = bench.measureFlow(sample, List.of(), "");
            ours.add(flow);
            for (PeerRecord peer : theirs) {
                peer.race(sample, flow, bench);
            }
        }

        List<String> times = new ArrayList<>(List.of(kind.label(), Figures.count(clients)));
        List<String> overheads = new ArrayList<>(times);
        times.add(Figures.seconds(Median.of(ours, Measurement::solve)));
        overheads.addAll(overheadCells(ours));
        for (PeerRecord peer : theirs) {
            times.addAll(peer.timeCells());
            overheads.addAll(overheadCells(peer.runs()));
        }
        bench.page().row(times);
        overheadRows.add(overheads);
    }

    private static List<String> overheadCells(List<Measurement> runs) {
        if (runs.isEmpty()) {
            return List.of("", "");
        }
        Measurement median = Measurement.median(runs);
        return List.of(Figures.seconds(median.read()), Figures.memory(median.peakBytes()));
    }
}
