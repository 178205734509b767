package org.palletpool.model.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.graph.LoadList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.schedule.WaveSchedule;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;

/**
 * The order in which a plan runs. In wave 1 clients send from their own stock, and later waves pass on what has arrived.
 *
 * <p>A client's own stock is its surplus, and whatever it goes short by beyond its need. A shipment leaves whole, unless
 * it lies on a ring that would stand still otherwise. The order is one that works if the plan is feasible, and need not
 * be the shortest. A conversion takes a wave, as a shipment does.
 */
public final class Waves {
    /** The wave of pallets that cannot move, since they lie on a {@link Ring}. */
    public static final int NEVER = 0;

    /** The pallets of one shipment that move in one wave. */
    public record Part(int wave, String from, String to, double pallets) {}

    /**
     * Clients whose shipments to each other cannot all be carried out. Leaving those out changes nobody's closing stock.
     *
     * @param pallets the sum of the parts that never move
     * @param starts false if no pallet ever reaches the ring, and true if so few do that a lane would take over 50 waves
     */
    public record Ring(List<Client> clients, double pallets, boolean starts) {}

    /** What moves in one wave: so many shipments or parts of one, with so many pallets in all. */
    public record Total(int wave, int shipments, double pallets) {}

    private final Pool pool;

    /** The used lanes, and the pairs of accounts between which pallets are converted. */
    private final Pairs lanes;

    private final WaveSchedule schedule;

    Waves(Plan plan) {
        pool = plan.pool();
        LoadList.Sums moves = moves(plan);
        lanes = moves.pairs();
        double[] stock = new double[pool.size()];
        for (int client = 0; client < stock.length; client++) {
            stock[client] = Math.max(0, (double) pool.client(client).balance() + plan.unmet(client));
        }
        schedule = new WaveSchedule(lanes, moves.loads(), stock);
    }

    private static LoadList.Sums moves(Plan plan) {
        double[] loads = new double[plan.lanes().size()];
        for (int lane = 0; lane < loads.length; lane++) {
            loads[lane] = plan.load(lane);
        }
        Pairs conversions = plan.pool().types().arcs().pairs();
        if (conversions.size() == 0) {
            return new LoadList.Sums(plan.lanes(), loads);
        }
        LoadList all = new LoadList();
        for (int lane = 0; lane < loads.length; lane++) {
            all.add(plan.lanes().first(lane), plan.lanes().second(lane), loads[lane]);
        }
        for (int pair = 0; pair < conversions.size(); pair++) {
            all.add(conversions.first(pair), conversions.second(pair), plan.converted(pair));
        }
        return all.summed(plan.pool().size());
    }

    private boolean isShipment(int lane) {
        return pool.types().typeOf(lanes.first(lane)) == pool.types().typeOf(lanes.second(lane));
    }

    /** The number of waves, which is 0 if nothing moves. */
    public int count() {
        return schedule.waves();
    }

    /** One for each wave with a shipment, after one for {@link #NEVER} if any pallets cannot move. */
    public List<Total> totals() {
        int[] shipments = new int[count() + 1];
        double[] pallets = new double[count() + 1];
        for (int lane = 0; lane < lanes.size(); lane++) {
            for (int part = schedule.lastPart(lane); part >= 0 && isShipment(lane); part = schedule.earlierPart(part)) {
                shipments[schedule.wave(part)]++;
                pallets[schedule.wave(part)] += schedule.load(part);
            }
        }
        return IntStream.rangeClosed(0, count())
                .filter(wave -> shipments[wave] > 0)
                .mapToObj(wave -> new Total(wave, shipments[wave], pallets[wave]))
                .toList();
    }

    /** The parts of all shipments, in the order of {@link Plan#shipments}. */
    public Stream<Part> parts() {
        return IntStream.range(0, lanes.size())
                .filter(this::isShipment)
                .mapToObj(this::partsOf)
                .flatMap(List::stream);
    }

    /** The parts of a lane's shipment by wave, with any that never moves last. An unused lane has none. Two accounts of one client give those of a conversion. */
    public List<Part> parts(String from, String to) {
        int lane = lanes.find(pool.indexOf(from), pool.indexOf(to));
        return lane < 0 ? List.of() : partsOf(lane);
    }

    /** The wave in which a lane's first pallets move, or {@link #NEVER}. */
    @Internal
    public int firstWave(int from, int to) {
        int lane = lanes.find(from, to);
        int first = NEVER;
        for (int part = lane < 0 ? -1 : schedule.lastPart(lane); part >= 0; part = schedule.earlierPart(part)) {
            first = schedule.wave(part) == NEVER ? first : schedule.wave(part);
        }
        return first;
    }

    /** The parts of the shipments that have more than one. */
    public Stream<Part> splitParts() {
        List<Part> parts = new ArrayList<>();
        for (int lane = 0; lane < lanes.size(); lane++) {
            if (schedule.earlierPart(schedule.lastPart(lane)) >= 0 && isShipment(lane)) {
                parts.addAll(partsOf(lane));
            }
        }
        return parts.stream();
    }

    private List<Part> partsOf(int lane) {
        String from = pool.client(lanes.first(lane)).id();
        String to = pool.client(lanes.second(lane)).id();
        List<Part> parts = new ArrayList<>(1);
        for (int part = schedule.lastPart(lane); part >= 0; part = schedule.earlierPart(part)) {
            parts.add(new Part(schedule.wave(part), from, to, schedule.load(part)));
        }
        // They were listed latest first, and a part that never moves may have any place among them.
        Collections.reverse(parts);
        parts.sort((one, other) -> Boolean.compare(one.wave() == NEVER, other.wave() == NEVER));
        return parts;
    }

    /** The rings that cannot be carried out, with their clients in the pool's order. */
    public List<Ring> blockedRings() {
        double[] blocked = new double[pool.size()];
        for (int lane = 0; lane < lanes.size(); lane++) {
            for (int part = schedule.lastPart(lane); part >= 0; part = schedule.earlierPart(part)) {
                blocked[lanes.first(lane)] += schedule.wave(part) == NEVER ? schedule.load(part) : 0;
            }
        }
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int client = 0; client < blocked.length; client++) {
            if (blocked[client] > 0) {
                members.computeIfAbsent(schedule.component(client), ring -> new ArrayList<>())
                        .add(client);
            }
        }
        List<Ring> rings = new ArrayList<>();
        for (List<Integer> ring : members.values()) {
            rings.add(new Ring(
                    ring.stream().map(pool::client).toList(),
                    ring.stream().mapToDouble(client -> blocked[client]).sum(),
                    schedule.isSupplied(ring.get(0))));
        }
        return List.copyOf(rings);
    }
}
