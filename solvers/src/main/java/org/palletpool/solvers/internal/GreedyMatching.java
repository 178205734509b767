package org.palletpool.solvers.internal;

import java.util.Arrays;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.problem.Plan;

/** Serves each short client from spare ones close by on the tour, in linear time. The result is quick, not good. */
final class GreedyMatching {
    /** A client gives up after this many closed or narrow lanes, which keeps the time linear. */
    private static final int LANES_TRIED = 100;

    /** Receives the shipments. */
    interface Shipments {
        void ship(int from, int to, double pallets);
    }

    private final Lanes lanes;
    private final Plan shipped;
    private final double[] stock;
    private final Shipments shipments;

    private GreedyMatching(Lanes lanes, Plan shipped, double[] stock, Shipments shipments) {
        this.shipped = shipped;
        this.lanes = lanes;
        this.stock = stock.clone();
        this.shipments = shipments;
    }

    /** What is already shipped takes up room on lanes with a limit. */
    static void match(Lanes lanes, Plan shipped, double[] stock, Shipments shipments) {
        GreedyMatching matching = new GreedyMatching(lanes, shipped, stock, shipments);
        Waiting spare = new Waiting();
        Waiting lacking = new Waiting();
        for (int client : lanes.tour()) {
            boolean sends = stock[client] > 0;
            matching.trade(client, sends ? lacking : spare);
            if (matching.stock[client] != 0) {
                (sends ? spare : lacking).push(client);
            }
        }
    }

    private void trade(int client, Waiting partners) {
        for (int k = partners.size - 1; k >= 0 && stock[client] != 0 && partners.size - k <= LANES_TRIED; k--) {
            int partner = partners.clients[k];
            int from = stock[client] > 0 ? client : partner;
            int to = stock[client] > 0 ? partner : client;
            double room = lanes.limit(from, to) - shipped.shipped(from, to);
            if (room > 0 && lanes.roads().isOpen(from, to)) {
                double pallets = Math.min(room, Math.min(stock[from], -stock[to]));
                shipments.ship(from, to, pallets);
                stock[from] -= pallets;
                stock[to] += pallets;
            }
            if (stock[partner] == 0) {
                partners.remove(k);
            }
        }
    }

    /** A stack, so that the nearest on the tour comes first. */
    private static final class Waiting {
        int[] clients = new int[16];
        int size;

        void push(int client) {
            if (size == clients.length) {
                clients = Arrays.copyOf(clients, 2 * size);
            }
            clients[size++] = client;
        }

        void remove(int position) {
            System.arraycopy(clients, position + 1, clients, position, --size - position);
        }
    }
}
