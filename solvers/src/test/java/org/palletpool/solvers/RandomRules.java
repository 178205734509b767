package org.palletpool.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.pool.RuleText;

/** Seeded rules as text for a pool of {@link RandomProblems}, and the same rules in a {@link PlainTermsModel}. */
final class RandomRules {
    private final Random random;
    private final PlainTermsModel plain;
    private final int clients;
    private final int pallets;
    private final List<String> lines = new ArrayList<>();

    private record Quantity(String text, Expression inModel) {}

    RandomRules(PlainTermsModel plain, int pallets, Random random) {
        this.plain = plain;
        this.pallets = pallets;
        this.random = random;
        clients = plain.x.length;
    }

    RuleText text() {
        return RuleText.parse(String.join("\n", lines));
    }

    /** One that a network can take. */
    RandomRules bound() {
        return bound(false);
    }

    /** Or one that takes a network with floors. */
    RandomRules bound(boolean mayBeAFloor) {
        int kind = random.nextInt(5);
        double factor = new double[] {1, 1, 3, 0.5}[random.nextInt(4)];
        Quantity quantity = times(factor, quantity(Math.min(kind, 3)));
        if (kind < 3) {
            boolean isFloor = mayBeAFloor && random.nextBoolean();
            return row(
                    quantity,
                    isFloor ? oneOf(">=", ">=", "=") : "<=",
                    random.nextInt(isFloor && kind == 2 ? 3 : 2 * pallets));
        }
        return row(quantity, oneOf("<=", ">=", "="), random.nextInt(pallets / 2));
    }

    /** Any row, or a variable with a cost or a reward. */
    RandomRules any() {
        Quantity one = quantity(random.nextInt(4));
        Quantity other = quantity(random.nextInt(4));
        return switch (random.nextInt(6)) {
            case 0 -> bound();
            case 1 -> row(one, ">=", random.nextInt(pallets));
            case 2 ->
                row(
                        plus(times(2, one), times(random.nextInt(-3, 4), other)),
                        oneOf("<=", "<=", ">=", "="),
                        random.nextInt(2 * pallets));
            case 3 -> row(plus(one, times(-3, variable("integer", 4, random.nextInt(90)))), "<=", random.nextInt(3));
            case 4 ->
                row(
                        plus(one, times(-random.nextInt(1, pallets), variable("binary", 1, -random.nextInt(400)))),
                        ">=",
                        0);
            default ->
                row(
                        plus(plus(one, other), times(-1, variable("continuous", 5, random.nextInt(40)))),
                        "<=",
                        random.nextInt(pallets));
        };
    }

    private Quantity variable(String kind, int upper, int cost) {
        String name = "v" + lines.size();
        Variable variable = plain.variable(!kind.equals("continuous"), upper);
        plain.program.minimise(variable.times(cost));
        lines.addAll(List.of(kind + " " + name + " to " + upper, "minimise " + cost + " * " + name));
        return new Quantity(name, variable);
    }

    private Quantity quantity(int kind) {
        int i = random.nextInt(clients);
        int j = (i + 1 + random.nextInt(clients - 1)) % clients;
        return switch (kind) {
            case 0 -> new Quantity("sent(C" + i + ")", Expression.sum(List.of(plain.x[i])));
            case 1 ->
                new Quantity(
                        "received(C" + i + ")",
                        Expression.sum(Arrays.stream(plain.x).map(row -> row[i]).toList()));
            case 2 -> new Quantity("unmet(C" + i + ")", plain.unmet.get(i));
            default -> new Quantity("shipped(C" + i + ", C" + j + ")", plain.x[i][j]);
        };
    }

    private static Quantity times(double factor, Quantity quantity) {
        return new Quantity(factor + " * " + quantity.text, quantity.inModel.times(factor));
    }

    private static Quantity plus(Quantity one, Quantity other) {
        return new Quantity(one.text + " + " + other.text, one.inModel.plus(other.inModel));
    }

    private RandomRules row(Quantity left, String relation, int bound) {
        lines.add("r" + lines.size() + ": " + left.text + " " + relation + " " + bound);
        plain.require(
                switch (relation) {
                    case "<=" -> left.inModel.atMost(bound);
                    case ">=" -> left.inModel.atLeast(bound);
                    default -> left.inModel.equalTo(bound);
                });
        return this;
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
