package org.palletpool.model.export;

import static org.palletpool.model.export.LineWriter.number;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;

/**
 * The linear model as a DIMACS minimum-cost flow, streamed without being built. Client i is node i + 1, and a last node
 * takes the pool's surplus or hands out its shortage. Each lane is an arc at its distance plus its weight. A debt adds
 * a parallel arc at the distance less the weight, as wide as the debt. A lane's limit narrows them.
 * A client's limit is an arc to or from a further node.
 */
final class DimacsExport extends Export {
    /** About 7 GB of text. */
    private static final long MOST_ARCS = 200_000_000;

    private final Problem problem;
    private final Pool pool;
    private final List<ArcCost> debts;
    private final long arcs;
    private final int lastNode;

    /** By client. It is the client's own node, unless it has such a limit. */
    private final int[] sender;

    private final int[] receiver;
    private int nodes;

    /** The format has no infinity. Some optimal plan stays within this, since each pallet meets a need or a debt. */
    private final long unlimited;

    DimacsExport(Problem problem) {
        super(Format.DIMACS);
        LaneCosts lanes = problem.lanes();
        if (!lanes.phi().isLinear() || problem.hasRules()) {
            throw new IllegalArgumentException(
                    "DIMACS holds only the linear penalty without trucks, lots or added rules; export as MPS or LP");
        }
        this.problem = problem;
        pool = problem.pool();
        if (problem.shortageCost().isEmpty() && handsOut() && takesIn()) {
            throw new IllegalArgumentException(
                    "DIMACS has no place for a pool that is short of one type and has another to spare; export as MPS or LP");
        }
        lastNode = pool.size() + 1;
        unlimited = pool.clients().stream().mapToLong(Client::need).sum()
                + pool.totalDebt()
                + 2 * pool.contracts().stream().mapToLong(Contract::atLeast).sum();
        nodes = lastNode;
        sender = new int[pool.size()];
        receiver = new int[pool.size()];
        for (int i = 0; i < pool.size(); i++) {
            sender[i] = Double.isFinite(problem.mostSent(i)) ? ++nodes : node(i);
            receiver[i] = Double.isFinite(problem.mostReceived(i)) ? ++nodes : node(i);
        }
        debts = IntStream.range(0, lanes.listedLanes().size())
                .mapToObj(lanes::listedLane)
                .filter(lane -> lane.target() > 0)
                .toList();
        arcs = new WholeModel(problem).openLanes()
                + debts.stream().filter(ArcCost::isOpen).count()
                + ((handsOut() ? 1L : 0) + (takesIn() ? 1 : 0)) * pool.size()
                + pool.types().arcs().steps().size()
                + (nodes - lastNode);
        if (arcs > MOST_ARCS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "the network has %,d arcs on all lanes, and an export holds %,d", arcs, MOST_ARCS));
        }
    }

    @Override
    public int columns() {
        return (int) arcs;
    }

    @Override
    public int rows() {
        return nodes;
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        LineWriter text = new LineWriter(out);
        writeComments(text);
        text.line("p min " + nodes + " " + arcs);
        for (int i = 0; i < pool.size(); i++) {
            text.line("n " + node(i) + " " + pool.client(i).balance());
        }
        text.line("n " + lastNode + " " + -pool.totalBalance());
        for (int i = 0; i < pool.size(); i++) {
            writeLanes(text, i);
            writeOwnArcs(text, i);
        }
        for (ConversionArcs.Step step : pool.types().arcs().steps()) {
            text.line(arc(
                    node(step.from()), node(step.to()), 0, Math.min(unlimited, (long) step.capacity()), step.cost()));
        }
    }

    /** Whether the last node hands out pallets. */
    private boolean handsOut() {
        return problem.shortageCost().isPresent() || pool.types().shortage() > 0;
    }

    /** Whether it takes them in. With types, one can be short while another has pallets to spare. */
    private boolean takesIn() {
        return problem.shortageCost().isPresent()
                || pool.totalBalance() + pool.types().shortage() > 0
                || !handsOut();
    }

    private void writeOwnArcs(LineWriter text, int i) throws IOException {
        if (handsOut()) {
            text.line(arc(
                    lastNode,
                    node(i),
                    0,
                    problem.mostUnmet(i),
                    problem.shortageCost().orElse(0)));
        }
        if (takesIn()) {
            text.line(arc(node(i), lastNode, 0, pool.totalBalance() + problem.mostUnmet(), 0));
        }
        if (sender[i] != node(i)) {
            text.line(arc(node(i), sender[i], 0, (long) problem.mostSent(i), 0));
        }
        if (receiver[i] != node(i)) {
            text.line(arc(receiver[i], node(i), 0, (long) problem.mostReceived(i), 0));
        }
    }

    private void writeComments(LineWriter text) throws IOException {
        LaneCosts lanes = problem.lanes();
        double offset = IntStream.range(0, lanes.listedLanes().size())
                .mapToDouble(k -> lanes.idlePenalty(k))
                .sum();
        text.line("c A Pallet Pooling Problem. Its objective is the cost of the flow plus this offset,");
        text.line("c the penalty on all debts as they stand:");
        text.line("c offset " + number(offset));
        text.line("c The nodes are the clients in the pool's order. The last takes the surplus, or hands out");
        text.line("c the shortage. A lane's load is the sum of its parallel arcs.");
        if (nodes > lastNode) {
            text.line("c Nodes beyond those start or end the lanes of clients with limits.");
        }
        text.line("c Costs are exact, so they may be negative or fractional. For a reader that wants integers,");
        text.line("c multiply them by a large factor and round; then divide its optimum by that factor.");
    }

    private void writeLanes(LineWriter text, int from) throws IOException {
        for (int to : pool.roads().partners(from).toArray()) {
            if (pool.roads().isOpen(from, to)) {
                ArcCost lane = problem.lanes().lane(from, to);
                long owed = Math.max(0, lane.target());
                long repayable = Math.min(owed, (long) lane.limit());
                if (owed > 0) {
                    text.line(arc(
                            sender[from],
                            receiver[to],
                            Math.min(lane.lower(), repayable),
                            repayable,
                            lane.marginalCost(0)));
                }
                long beyond = Math.min(unlimited, (long) lane.limit() - repayable);
                text.line(arc(
                        sender[from],
                        receiver[to],
                        Math.max(0, lane.lower() - repayable),
                        beyond,
                        lane.marginalCost(owed)));
            }
        }
    }

    private static int node(int client) {
        return client + 1;
    }

    private static String arc(int tail, int head, long lower, long capacity, double cost) {
        return "a " + tail + " " + head + " " + lower + " " + capacity + " " + number(cost);
    }
}
