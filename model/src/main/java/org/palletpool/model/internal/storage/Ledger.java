package org.palletpool.model.internal.storage;

import java.util.Arrays;
import org.palletpool.model.internal.graph.Pairs;

/** A pool's debts in flat arrays: positive, at most one per pair of clients, ordered by debtor and creditor. */
public final class Ledger {
    private final Pairs pairs;
    private final Builder entries;

    private Ledger(int clients, Builder entries) {
        this.pairs = new Pairs(clients, entries.debtor, entries.creditor);
        this.entries = entries;
    }

    /** Debtor and creditor of each debt. */
    public Pairs pairs() {
        return pairs;
    }

    public long pallets(int debt) {
        return entries.pallets[debt];
    }

    /** NaN if unknown. */
    public double age(int debt) {
        return entries.age[debt];
    }

    public double weight(int debt) {
        return entries.weight[debt];
    }

    /** What the debtor owes the creditor; negative if the debt runs the other way. */
    public long owed(int debtor, int creditor) {
        int debt = pairs.find(debtor, creditor);
        if (debt >= 0) {
            return pallets(debt);
        }
        int opposite = pairs.find(creditor, debtor);
        return opposite >= 0 ? -pallets(opposite) : 0;
    }

    /** Collects entries in any order, and nets them. */
    public static final class Builder {
        private int[] debtor = {};
        private int[] creditor = {};
        private long[] pallets = {};
        private double[] age = {};
        private double[] weight = {};
        private int size;

        /** Negative pallets run the other way. An unknown age is NaN. */
        public void add(int from, int to, long owed, double periods, double factor) {
            if (owed == 0) {
                return;
            }
            if (size == debtor.length) {
                resize(size + size / 2 + 16);
            }
            debtor[size] = owed > 0 ? from : to;
            creditor[size] = owed > 0 ? to : from;
            pallets[size] = Math.abs(owed);
            age[size] = periods;
            weight[size++] = factor;
        }

        public int size() {
            return size;
        }

        /** What is left of a pair's entries keeps the greatest age and weight among those in its direction. */
        public Ledger build(int clients) {
            Ledger gross = new Ledger(clients, summed(clients));
            Builder net = new Builder();
            net.resize(gross.pairs.size());
            for (int k = 0; k < gross.pairs.size(); k++) {
                int from = gross.pairs.first(k);
                int to = gross.pairs.second(k);
                int opposite = gross.pairs.find(to, from);
                long left = gross.pallets(k) - (opposite < 0 ? 0 : gross.pallets(opposite));
                net.add(from, to, Math.max(0, left), gross.age(k), gross.weight(k));
            }
            net.resize(net.size);
            return new Ledger(clients, net);
        }

        private Builder summed(int clients) {
            resize(size);
            Builder sums = new Builder();
            sums.resize(size);
            for (int k : Pairs.order(clients, debtor, creditor)) {
                int last = sums.size - 1;
                if (last >= 0 && sums.debtor[last] == debtor[k] && sums.creditor[last] == creditor[k]) {
                    sums.pallets[last] += pallets[k];
                    sums.age[last] = Double.isNaN(sums.age[last]) || age[k] > sums.age[last] ? age[k] : sums.age[last];
                    sums.weight[last] = Math.max(sums.weight[last], weight[k]);
                } else {
                    sums.add(debtor[k], creditor[k], pallets[k], age[k], weight[k]);
                }
            }
            sums.resize(sums.size);
            return sums;
        }

        private void resize(int capacity) {
            if (capacity != debtor.length) {
                debtor = Arrays.copyOf(debtor, capacity);
                creditor = Arrays.copyOf(creditor, capacity);
                pallets = Arrays.copyOf(pallets, capacity);
                age = Arrays.copyOf(age, capacity);
                weight = Arrays.copyOf(weight, capacity);
            }
        }
    }
}
