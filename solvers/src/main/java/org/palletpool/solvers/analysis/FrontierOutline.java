package org.palletpool.solvers.analysis;

import java.util.BitSet;
import java.util.List;

/** A few of a frontier's points that keep its shape. Areas choose them, so the units of the axes do not matter. */
final class FrontierOutline {
    private FrontierOutline() {}

    /** Takes more points than it returns. */
    static List<Frontier.Point> of(List<Frontier.Point> points, int size) {
        BitSet chosen = new BitSet();
        chosen.set(0);
        chosen.set(points.size() - 1);
        for (int count = 2; count < size; count++) {
            int best = chosen.nextClearBit(0);
            double largest = 0;
            for (int k = best; k < points.size(); k = chosen.nextClearBit(k + 1)) {
                double area =
                        area(points.get(chosen.previousSetBit(k)), points.get(k), points.get(chosen.nextSetBit(k)));
                if (area > largest) {
                    largest = area;
                    best = k;
                }
            }
            chosen.set(best);
        }
        return chosen.stream().mapToObj(points::get).toList();
    }

    /** Twice that of the triangle. */
    private static double area(Frontier.Point a, Frontier.Point b, Frontier.Point c) {
        return Math.abs((b.transportCost() - a.transportCost()) * (c.debt() - a.debt())
                - (c.transportCost() - a.transportCost()) * (b.debt() - a.debt()));
    }
}
