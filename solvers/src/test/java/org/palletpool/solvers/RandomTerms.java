package org.palletpool.solvers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;
import org.palletpool.model.problem.Shortage;

/** Seeded mixes of terms, contracts and shortage modes on top of any problem. They often bind, or cannot be met. */
public final class RandomTerms {
    private RandomTerms() {}

    public static Problem on(Problem plain, int pallets, Random random) {
        Pool pool = plain.pool().withTerms(client -> terms(plain.pool().client(client), pallets, random));
        Map<List<Integer>, Contract> contracts = new LinkedHashMap<>();
        for (int k = random.nextInt(pool.size() + 1); k > 0; k--) {
            int from = random.nextInt(pool.size());
            int to = random.nextInt(pool.size());
            for (int way = random.nextInt(3) == 0 ? 2 : 1; way > 0; way--) {
                int sender = way == 1 ? from : to;
                int receiver = way == 1 ? to : from;
                if (pool.distance(sender, receiver) < Pool.CLOSED) {
                    contracts.put(List.of(sender, receiver), contract(pool, sender, receiver, pallets, random));
                }
            }
        }
        Problem problem = plain.withPool(pool.withContracts(List.copyOf(contracts.values())))
                .withRelays(random.nextInt(6) == 0 ? Relays.NONE : Relays.ALL);
        return switch (random.nextInt(4)) {
            case 0 -> problem.withShortage(Shortage.PRO_RATA);
            case 1 -> problem.withShortageCost(new double[] {0, 30, 150.5, 1e5}[random.nextInt(4)]);
            default -> problem;
        };
    }

    private static ClientTerms terms(Client client, int pallets, Random random) {
        ClientTerms terms = ClientTerms.NONE;
        if (random.nextInt(4) == 0) {
            terms = terms.withMaxSent(Math.max(0, client.balance() + random.nextInt(-2, pallets / 2)));
        }
        if (random.nextInt(4) == 0) {
            terms = terms.withMaxReceived(Math.max(0, client.need() + random.nextInt(-1, pallets / 2)));
        }
        if (random.nextInt(5) == 0) {
            terms = terms.withRelays(random.nextInt(3) == 0);
        }
        if (random.nextInt(6) == 0) {
            terms = terms.withCreditLimit(random.nextInt(2 * pallets));
        }
        return random.nextInt(3) == 0 ? terms.withRisk(random.nextInt(9) / 2.0) : terms;
    }

    private static Contract contract(Pool pool, int from, int to, int pallets, Random random) {
        long least =
                random.nextInt(3) == 0 ? (long) Math.min(pool.capacity(from, to), random.nextInt(1 + pallets / 3)) : 0;
        Contract contract =
                Contract.on(pool.client(from).id(), pool.client(to).id()).withAtLeast(least);
        if (random.nextBoolean()) {
            contract = contract.withAtMost(least + random.nextInt(1 + pallets / 2));
        }
        return contract.withSurcharge(
                new double[] {0, 0, 12.5, -pool.distance(from, to), -pool.distance(from, to) / 3}[random.nextInt(5)]);
    }
}
