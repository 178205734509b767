package org.palletpool.instances.internal.generate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;

/**
 * Generator of made-up terms for a pool whose lanes are all open. It first lays out a plan without relaying, and draws no
 * term that this plan would break, so the pool stays feasible.
 */
public final class TermsGenerator {
    private static final int DEBTS_PER_CONTRACT = 10;
    private static final double[] RISKS = {0.5, 2, 4};

    /** The plan's loads are this small where they can be, so that they leave room for tight credit limits. */
    private static final int SMALL_LOAD = 10;

    private final Pool pool;
    private final Random random;
    private final Plan.Builder witness;

    /** The balances that the plan has left so far. */
    private final long[] left;

    public TermsGenerator(Pool pool, long seed) {
        this.pool = pool;
        // The pool was drawn from the seed itself.
        random = new Random(~seed);
        witness = Plan.builder(pool);
        left = pool.clients().stream().mapToLong(Client::balance).toArray();
    }

    public Pool pool() {
        List<Debt> debts = new ArrayList<>(pool.debts());
        Collections.shuffle(debts, random);
        List<Contract> minimums = debts.stream()
                .limit((debts.size() + DEBTS_PER_CONTRACT - 1) / DEBTS_PER_CONTRACT)
                .map(this::minimum)
                .toList();
        serveNeeds();
        Plan plan = witness.build();
        long[] mostOwed = mostOwed(plan);
        return pool.withTerms(client -> terms(pool.client(client).balance(), mostOwed[client]))
                .withContracts(minimums.stream()
                        .map(contract -> contract.atLeast() > 0 ? contract : maximumOrSurcharge(contract, plan))
                        .toList());
    }

    /** It asks for nothing unless the debtor has pallets that the creditor needs. */
    private Contract minimum(Debt debt) {
        long pallets =
                ship(pool.indexOf(debt.debtor()), pool.indexOf(debt.creditor()), Math.min(SMALL_LOAD, debt.pallets()));
        return Contract.on(debt.debtor(), debt.creditor()).withAtLeast(pallets);
    }

    private long ship(int from, int to, long most) {
        long pallets = Math.max(0, Math.min(most, Math.min(left[from], -left[to])));
        if (pallets > 0) {
            witness.ship(from, to, (double) pallets);
            left[from] -= pallets;
            left[to] += pallets;
        }
        return pallets;
    }

    /** The clients with pallets to spare take turns. */
    private void serveNeeds() {
        Deque<Integer> senders = new ArrayDeque<>();
        for (int i = 0; i < left.length; i++) {
            if (left[i] > 0) {
                senders.add(i);
            }
        }
        for (int to = 0; to < left.length; to++) {
            while (left[to] < 0 && !senders.isEmpty()) {
                int from = senders.remove();
                ship(from, to, SMALL_LOAD);
                if (left[from] > 0) {
                    senders.add(from);
                }
            }
        }
    }

    /** For each client, no less than it owes any partner that the plan has send to it. */
    private long[] mostOwed(Plan plan) {
        long[] most = new long[pool.size()];
        for (int k = 0; k < plan.lanes().size(); k++) {
            int from = plan.lanes().first(k);
            int to = plan.lanes().second(k);
            most[to] = Math.max(most[to], Math.round(plan.load(k)) + pool.owed(to, from));
        }
        return most;
    }

    private ClientTerms terms(long balance, long mostOwed) {
        ClientTerms terms = ClientTerms.NONE;
        if (random.nextInt(3) == 0) {
            terms = terms.withMaxSent(Math.max(0, balance) + between(0, 20));
        }
        if (random.nextInt(3) == 0) {
            terms = terms.withMaxReceived(Math.max(0, -balance) + between(10, 30));
        }
        if (random.nextInt(4) == 0) {
            terms = terms.withRisk(RISKS[random.nextInt(RISKS.length)]);
        }
        return random.nextInt(5) == 0 ? terms.withCreditLimit(Math.max(mostOwed, between(10, 40))) : terms;
    }

    private Contract maximumOrSurcharge(Contract lane, Plan plan) {
        long load = Math.round(plan.shipped(pool.indexOf(lane.from()), pool.indexOf(lane.to())));
        return random.nextBoolean()
                ? lane.withAtMost(Math.max(load, between(0, 10)))
                : lane.withSurcharge(between(5, 80));
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
