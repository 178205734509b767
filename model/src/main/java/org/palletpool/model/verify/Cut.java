package org.palletpool.model.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.encoding.ClientNodes;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.Network;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.problem.Problem;

/**
 * A cut through a problem's clients, and the most pallets that can end up behind it. It may pass between a client and
 * its own limits. It is measured on the problem, and owes nothing to the search that found it, which may be wrong.
 */
final class Cut {
    /** The clients behind the cut. */
    final BitSet members = new BitSet();

    /** The limits that the cut passes through, apart from those on lanes without a debt or a contract. */
    final List<PalletLimit> limits = new ArrayList<>();

    /** The most that can come in, and the least that contracts take out. */
    double mostInflow;

    double leastOutflow;

    /** The most that can be converted from the accounts before the cut. */
    double mostConverted;

    private final Problem problem;

    /** The clients whose lanes start behind the cut, and those at which they end behind it. */
    private final BitSet senders = new BitSet();

    private final BitSet receivers = new BitSet();

    /** Takes the nodes behind the cut. A limit of 0 has none, and is always cut. */
    Cut(PoolNetwork network, BitSet nodes) {
        problem = network.problem();
        ClientNodes clients = network.clients();
        for (int i = 0; i < clients.size(); i++) {
            members.set(i, nodes.get(clients.home(i)));
            senders.set(i, clients.sender(i) == Network.NONE || nodes.get(clients.sender(i)));
            receivers.set(i, clients.receiver(i) != Network.NONE && nodes.get(clients.receiver(i)));
        }
        measureClients();
        measureLanes();
        for (ConversionArcs.Step step : problem.pool().types().arcs().steps()) {
            mostConverted += members.get(step.to()) && !members.get(step.from()) ? step.capacity() : 0;
        }
    }

    private void measureClients() {
        for (int i = members.nextSetBit(0); i >= 0; i = members.nextSetBit(i + 1)) {
            if (!receivers.get(i)) {
                cut(problem.mostReceived(i), PalletLimit.onReceiving(problem, i));
            }
        }
        // If no lane ends behind the cut, it does not matter who may send.
        for (int i = senders.nextSetBit(0); i >= 0; i = senders.nextSetBit(i + 1)) {
            if (!members.get(i) && (problem.mostSent(i) > 0 || !receivers.isEmpty())) {
                cut(problem.mostSent(i), PalletLimit.onSending(problem, i));
            }
        }
    }

    private void measureLanes() {
        LaneCosts lanes = problem.lanes();
        Pairs listed = lanes.listedLanes();
        for (int k = 0; k < listed.size(); k++) {
            int from = listed.first(k);
            int to = listed.second(k);
            ArcCost lane = lanes.listedLane(k);
            if (!senders.get(from) && receivers.get(to) && lane.isOpen()) {
                cut(lane.limit(), PalletLimit.onLane(problem, from, to));
            } else if (senders.get(from) && !receivers.get(to) && lane.lower() > 0) {
                leastOutflow += (double) lane.lower();
                limits.add(PalletLimit.atLeast(problem, from, to));
            }
        }
        receivers.stream()
                .forEach(to -> lanes.forEachPlainSender(to, senders, from -> {
                    ArcCost lane = lanes.plainLane(from, to);
                    mostInflow += lane.isOpen() ? lane.limit() : 0;
                }));
    }

    private void cut(double most, PalletLimit limit) {
        mostInflow += most;
        limits.add(limit);
    }
}
