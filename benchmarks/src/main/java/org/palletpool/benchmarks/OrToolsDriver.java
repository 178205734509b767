package org.palletpool.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase.Status;
import com.google.ortools.init.OrToolsVersion;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Solves the {@link CompleteNetwork} on standard input with OR-Tools' min-cost flow, and reports in JSON. */
final class OrToolsDriver {
    private OrToolsDriver() {}

    public static void main(String[] args) throws IOException {
        Loader.loadNativeLibraries();
        boolean version = List.of(args).contains("--version");
        System.out.println(
                version
                        ? "OR-Tools " + OrToolsVersion.getVersionString()
                        : solve(System.in).toJson());
    }

    static Report solve(InputStream in) throws IOException {
        ByteBuffer header = next(in, CompleteNetwork.HEADER_BYTES);
        long started = System.nanoTime();
        int nodes = header.getInt();
        int arcs = header.getInt();
        double costUnit = header.getDouble();
        double offset = header.getDouble();
        MinCostFlow flow = new MinCostFlow(nodes, arcs);
        for (int node = 0; node < nodes; node++) {
            flow.setNodeSupply(node, next(in, Integer.BYTES).getInt());
        }
        for (int left = arcs; left > 0; left -= nodes) {
            ByteBuffer batch = next(in, Math.min(left, nodes) * CompleteNetwork.ARC_BYTES);
            while (batch.hasRemaining()) {
                flow.addArcWithCapacityAndUnitCost(batch.getInt(), batch.getInt(), batch.getInt(), batch.getInt());
            }
        }

        long built = System.nanoTime();
        Status status = flow.solve();
        long solved = System.nanoTime();

        return new Report(
                status == Status.OPTIMAL ? Report.OPTIMAL : status.name(),
                offset + costUnit * (double) flow.getOptimalCost(),
                new Report.Seconds((double) (built - started) / 1e9, (double) (solved - built) / 1e9, 0));
    }

    private static ByteBuffer next(InputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        if (in.readNBytes(bytes, 0, length) < length) {
            throw new EOFException("the network ends early");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }
}
