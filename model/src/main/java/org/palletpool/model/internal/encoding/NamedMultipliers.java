package org.palletpool.model.internal.encoding;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.model.internal.rules.ProofCase;
import org.palletpool.model.internal.rules.RowNames;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** A plan's prices and multipliers by {@link RowNames}, as a {@link ProofCase} holds them. Those that are 0 are left out. */
public final class NamedMultipliers {
    private NamedMultipliers() {}

    public static Map<String, Double> of(Problem problem, Plan priced) {
        Pool pool = problem.pool();
        Rules rules = problem.rules();
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < pool.size() && priced.hasPrices(); i++) {
            named.put(RowNames.balance(pool, i), priced.price(i));
            if (problem.hasTerms()) {
                named.put(RowNames.sent(pool, i), -priced.priceOfSending(i));
                named.put(RowNames.received(pool, i), -priced.priceOfReceiving(i));
            }
        }
        for (int row = 0; row < rules.program().rows(); row++) {
            named.put(RowNames.rule(rules, row), priced.multiplier(rules.rowName(row)));
        }
        boundNames(rules).forEach(name -> named.put(name, priced.multiplier(name)));
        named.values().removeIf(multiplier -> multiplier == 0);
        return named;
    }

    /** The plan with these in place of its own. */
    public static Plan applied(Problem problem, Plan plan, Map<String, Double> named) {
        Pool pool = problem.pool();
        Rules rules = problem.rules();
        Map<String, Double> ofRules = new HashMap<>();
        for (int row = 0; row < rules.program().rows(); row++) {
            ofRules.put(rules.rowName(row), named.getOrDefault(RowNames.rule(rules, row), 0.0));
        }
        boundNames(rules).forEach(name -> ofRules.put(name, named.getOrDefault(name, 0.0)));
        Plan priced = plan.withPrices(each(pool, i -> named.getOrDefault(RowNames.balance(pool, i), 0.0)), ofRules);
        return problem.hasTerms()
                ? priced.withLimitPrices(
                        each(pool, i -> -named.getOrDefault(RowNames.sent(pool, i), 0.0)),
                        each(pool, i -> -named.getOrDefault(RowNames.received(pool, i), 0.0)))
                : priced;
    }

    private static Stream<String> boundNames(Rules rules) {
        return IntStream.range(0, rules.program().columns())
                .filter(rules::isBoundedLink)
                .mapToObj(column -> RowNames.variable(rules, column));
    }

    private static double[] each(Pool pool, IntToDoubleFunction ofClient) {
        return IntStream.range(0, pool.size()).mapToDouble(ofClient).toArray();
    }
}
