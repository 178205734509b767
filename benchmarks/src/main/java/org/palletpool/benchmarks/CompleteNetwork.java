package org.palletpool.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Problem;

/**
 * A linear problem with no shortage and no closed lane, as a minimum-cost flow in integers. It has an arc per lane, a
 * cheaper one per debt, and one from each client to a last node that takes the surplus.
 *
 * <p>It is streamed in binary, since DIMACS text would take longer to pass on than to solve. In native byte order, as
 * 32-bit integers and doubles: the numbers of nodes and arcs, the unit of cost and the objective's offset; each node's
 * supply; then each arc's tail, head, capacity and cost.
 */
final class CompleteNetwork {
    /** A tenth of a metre: fine enough to agree within 1e-6, and coarse enough for 32 bits. */
    private static final double COST_UNIT = 1e-4;

    static final int HEADER_BYTES = 2 * Integer.BYTES + 2 * Double.BYTES;
    static final int ARC_BYTES = 4 * Integer.BYTES;

    private final Problem problem;
    private final Pool pool;

    /** Some optimal plan stays within this, since each pallet meets a need or a debt. */
    private final long unlimited;

    CompleteNetwork(Problem problem) {
        this.problem = problem;
        pool = problem.pool();
        unlimited = pool.totalDebt()
                + pool.clients().stream().mapToLong(Client::need).sum();
    }

    long arcs() {
        return (long) pool.size() * pool.size() + pool.debts().size();
    }

    void writeTo(OutputStream out) throws IOException {
        // This has room for the header and the supplies, or for all arcs from one client.
        ByteBuffer buffer =
                ByteBuffer.allocate(HEADER_BYTES + 2 * pool.size() * ARC_BYTES).order(ByteOrder.nativeOrder());
        buffer.putInt(pool.size() + 1).putInt(Math.toIntExact(arcs()));
        buffer.putDouble(COST_UNIT).putDouble(standingPenalty());
        pool.clients().forEach(client -> buffer.putInt(Math.toIntExact(client.balance())));
        buffer.putInt(Math.toIntExact(-pool.totalBalance()));
        drain(buffer, out);
        // LEMON is quicker with the debts in one run than with each beside its lane.
        for (Debt debt : pool.debts()) {
            putRepayments(pool.indexOf(debt.debtor()), pool.indexOf(debt.creditor()), buffer);
            drain(buffer, out);
        }
        for (int from = 0; from < pool.size(); from++) {
            putArcsFrom(from, buffer);
            drain(buffer, out);
        }
    }

    private double standingPenalty() {
        double penalty = 0;
        for (Debt debt : pool.debts()) {
            Lane lane = problem.lane(pool.indexOf(debt.debtor()), pool.indexOf(debt.creditor()));
            penalty += lane.weight() * (double) lane.target();
        }
        return penalty;
    }

    private void putRepayments(int debtor, int creditor, ByteBuffer buffer) {
        Lane lane = problem.lane(debtor, creditor);
        putArc(buffer, debtor, creditor, lane.target(), lane.marginalCost(0));
    }

    private void putArcsFrom(int from, ByteBuffer buffer) {
        putArc(buffer, from, pool.size(), pool.totalBalance(), 0);
        for (int to = 0; to < pool.size(); to++) {
            if (to != from) {
                Lane lane = problem.lane(from, to);
                putArc(buffer, from, to, unlimited, lane.marginalCost(lane.target()));
            }
        }
    }

    private static void putArc(ByteBuffer buffer, int tail, int head, long capacity, double cost) {
        buffer.putInt(tail).putInt(head).putInt(Math.toIntExact(capacity));
        buffer.putInt(Math.toIntExact(Math.round(cost / COST_UNIT)));
    }

    private static void drain(ByteBuffer buffer, OutputStream out) throws IOException {
        out.write(buffer.array(), buffer.arrayOffset(), buffer.position());
        buffer.clear();
    }
}
