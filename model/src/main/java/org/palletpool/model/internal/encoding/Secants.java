package org.palletpool.model.internal.encoding;

import static org.palletpool.model.internal.naming.Symbol.PIECE;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.cost.ArcCost;

/**
 * Any convex penalty as straight pieces between whole loads. The load is the sum of the pieces, and the cheaper ones fill
 * first by themselves. So this needs no rows, and a network stays a network, with whole pallets at its corners.
 */
public record Secants(Breakpoints breakpoints) implements Encoding {
    /** As a last breakpoint, it lets the last piece run on for ever at its first slope. */
    public static final long ENDLESS = Long.MAX_VALUE;

    /** Gives the loads at which a lane's pieces end, rising. The first starts at 0, and the lane's limit cuts them off. */
    public interface Breakpoints {
        long[] of(int from, int to, ArcCost lane);
    }

    @Override
    public Encoded encode(Program program, Variable.Kind kind, int from, int to, ArcCost lane) {
        int firstColumn = program.columns();
        ArcCost shape = lane.shape();
        List<Variable> pieces = new ArrayList<>();
        List<Expression> penalty = new ArrayList<>(List.of(Expression.constant(shape.penalty(0))));
        long begin = 0;
        for (long end : breakpoints.of(from, to, lane)) {
            double length =
                    Math.min(lane.limit(), end == ENDLESS ? Double.POSITIVE_INFINITY : (double) end) - (double) begin;
            if (length <= 0) {
                break;
            }
            Variable piece = PIECE.in(program, kind)
                    .between(Math.max(0, Math.min(length, (double) (lane.lower() - begin))), length)
                    .add(from, to, pieces.size());
            double reach = end == ENDLESS ? 1 : length;
            pieces.add(piece);
            penalty.add(piece.times(shape.penaltyChange((double) begin, (double) begin + reach) / reach));
            begin = end;
        }
        return new Encoded(Expression.sum(pieces), Expression.sum(penalty), firstColumn, pieces.size());
    }
}
