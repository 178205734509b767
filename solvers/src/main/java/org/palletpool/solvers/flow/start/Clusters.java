package org.palletpool.solvers.flow.start;

import static org.palletpool.model.internal.network.Network.NONE;

import java.util.Arrays;
import org.palletpool.model.internal.geometry.Geometry;

/**
 * One level of aggregation: each cluster stands for one or two neighbours of a finer level. Surpluses merge only with
 * surpluses and needs with needs, so that the local traffic, which shapes the prices, does not cancel out.
 */
final class Clusters {
    /** A mate is sought among this many that follow on the tour. */
    private static final int CANDIDATES = 16;

    /** Mates stay apart if they are this many times further from each other than is usual. */
    private static final double TOO_FAR = 1.5;

    final Geometry places;
    final double[] toll;

    /** What each has to spare, or minus what it needs. */
    final long[] stock;

    /** The members in the finer level. They are the same if there is only one. */
    final int[] first;

    final int[] second;

    /** The finest level. */
    Clusters(Geometry places, double[] toll, long[] stock) {
        this.places = places;
        this.toll = toll;
        this.stock = stock;
        first = second = new int[0];
    }

    private Clusters(Clusters finer, int[] first, int[] second) {
        this.first = first;
        this.second = second;
        toll = new double[first.length];
        stock = new long[first.length];
        double[] shareOfSecond = new double[first.length];
        for (int k = 0; k < first.length; k++) {
            shareOfSecond[k] = merge(k, finer);
        }
        places = finer.places.between(first, second, shareOfSecond);
    }

    private double merge(int cluster, Clusters finer) {
        int one = first[cluster];
        int other = second[cluster];
        long more = other == one ? 0 : finer.stock[other];
        stock[cluster] = finer.stock[one] + more;
        double share = (double) more / (double) stock[cluster];
        toll[cluster] = finer.toll[one] + share * (finer.toll[other] - finer.toll[one]);
        return share;
    }

    int size() {
        return stock.length;
    }

    /** The next coarser level. It leaves out those without stock or need, and is smaller if this one has three or more. */
    Clusters coarser() {
        int[] mate = new int[size()];
        Arrays.fill(mate, NONE);
        double gaps = 0;
        int pairs = 0;
        for (int k = 0; k < mate.length; k++) {
            if (mate[k] == NONE && findMate(k, mate)) {
                gaps += places.distance(k, mate[k]);
                pairs++;
            }
        }
        return merged(mate, TOO_FAR * gaps / Math.max(1, pairs));
    }

    private boolean findMate(int cluster, int[] mate) {
        double nearest = Double.POSITIVE_INFINITY;
        long side = Long.signum(stock[cluster]);
        for (int other = cluster + 1, end = Math.min(size(), other + CANDIDATES); other < end; other++) {
            if (side * stock[other] > 0 && mate[other] == NONE) {
                double gap = places.distance(cluster, other);
                if (gap < nearest) {
                    nearest = gap;
                    mate[cluster] = other;
                }
            }
        }
        if (mate[cluster] != NONE) {
            mate[mate[cluster]] = cluster;
        }
        return mate[cluster] != NONE;
    }

    private Clusters merged(int[] mate, double widestGap) {
        int[] firsts = new int[size()];
        int[] seconds = new int[size()];
        int count = 0;
        for (int k = 0; k < mate.length; k++) {
            int other = mate[k] != NONE && places.distance(k, mate[k]) <= widestGap ? mate[k] : k;
            if (stock[k] != 0 && other >= k) {
                firsts[count] = k;
                seconds[count++] = other;
            }
        }
        return new Clusters(this, Arrays.copyOf(firsts, count), Arrays.copyOf(seconds, count));
    }
}
