package org.palletpool.model.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Numbers;

/**
 * The table of a problem's settings. A setting's command-line option, policy key, JSON member, line in a plan's tables
 * and phrase in a summary all follow from its entry. {@link ProblemSettings} reads and sets their values.
 *
 * <p>To add a setting, give {@link Problem} its field and add an entry here. Entries are listed and applied in this
 * order. They override methods instead of holding lambdas, which would slow the start of every command.
 */
public enum Setting {
    MU(
            "mu",
            Double.class,
            "--mu=X",
            "The distance worth hauling one pallet to cancel one pallet of debt. "
                    + "Default: 50, or 1 with the quadratic penalty.",
            "Mu",
            "mu {}") {
        @Override
        Object valueIn(Problem problem) {
            return problem.objective().mu();
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return problem.withObjective(problem.objective().withMu((Double) value));
        }
    },
    PENALTY(
            "penalty",
            Penalty.class,
            "--penalty=KIND",
            "linear (default) or quadratic in each debt.",
            "Penalty",
            "{} penalty") {
        @Override
        Object valueIn(Problem problem) {
            return problem.objective().penalty().name();
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return problem; // An objective is made from its penalty, so ProblemSettings starts with it.
        }
    },
    DOMAIN(
            "domain",
            Domain.class,
            "--domain=KIND",
            "integer (default) or continuous pallets.",
            "Domain",
            "{} pallets") {
        @Override
        Object valueIn(Problem problem) {
            return word(problem.domain());
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return problem.withDomain(constant(Domain.class, value));
        }
    },
    AGE_WEIGHTED(
            "ageWeighted",
            Boolean.class,
            "--age-weighted",
            "Weigh each debt by its age. Default: off.",
            "Weighted by age",
            "") {
        @Override
        Object valueIn(Problem problem) {
            return problem.objective().isAgeWeighted();
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return (Boolean) value ? problem.withObjective(problem.objective().withAgeWeights(0)) : problem;
        }
    },
    NEW_DEBT_AGE(
            "newDebtAge",
            Double.class,
            "--new-debt-age=X",
            "With --age-weighted, the age of a debt that the plan creates. Default: 0, which is free.",
            "Age of a new debt",
            "weighted by age; a new debt has age {}") {
        @Override
        Object valueIn(Problem problem) {
            return problem.objective().newDebtAge();
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return isWorthShowing(problem)
                    ? problem.withObjective(problem.objective().withAgeWeights((Double) value))
                    : problem;
        }

        @Override
        boolean isWorthShowing(Problem problem) {
            return problem.objective().isAgeWeighted();
        }
    },
    CLASS_WEIGHTS(
            "classWeights",
            Map.class,
            "--class-weight=NAME=X",
            "Weigh the debts of a class of clients. Repeatable. Default: 1.",
            "Weight of class ",
            "") {
        @Override
        Object valueIn(Problem problem) {
            return problem.objective().classWeights();
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            Objective objective = problem.objective();
            for (Map.Entry<?, ?> weight : ((Map<?, ?>) value).entrySet()) {
                objective = objective.withClassWeight((String) weight.getKey(), (Double) weight.getValue());
            }
            return problem.withObjective(objective);
        }

        @Override
        List<String> phrases(Problem problem) {
            return problem.objective().classWeights().entrySet().stream()
                    .map(weight -> "class " + weight.getKey() + " has weight " + spell(weight.getValue()))
                    .toList();
        }
    },
    ACCOUNTING(
            "accounting",
            Accounting.class,
            "--accounting=KIND",
            "gross (default) penalises each lane, net each pair of clients.",
            "Accounting",
            "{} accounting") {
        @Override
        Object valueIn(Problem problem) {
            return word(problem.objective().accounting());
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return problem.withObjective(problem.objective().withAccounting(constant(Accounting.class, value)));
        }
    },
    SHORTAGE(
            "shortage",
            Shortage.class,
            "--shortage=MODE",
            "If the pool lacks pallets: ration (default), pro-rata, dummy, reverse or refuse.",
            "Shortage",
            "shortage mode {}") {
        @Override
        @Nullable
        Object valueIn(Problem problem) {
            return problem.shortageCost().isPresent() ? null : word(problem.shortage());
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return problem.withShortage(constant(Shortage.class, value));
        }
    },
    SHORTAGE_COST(
            "shortageCost",
            Double.class,
            "--shortage-cost=X",
            "Buy or rent missing pallets at this cost each, in km, in place of --shortage.",
            "Cost of a bought pallet",
            "pallets bought at {} each") {
        @Override
        @Nullable
        Object valueIn(Problem problem) {
            return problem.shortageCost().isPresent() ? problem.shortageCost().getAsDouble() : null;
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return problem.withShortageCost((Double) value);
        }
    },
    RELAYS(
            "relays",
            Relays.class,
            "--relays=WHO",
            "all (default) or none of the clients send more than their own surplus, unless their terms say otherwise.",
            "Relays",
            "relays {}") {
        @Override
        @Nullable
        Object valueIn(Problem problem) {
            return problem.relays() == Relays.ALL ? null : word(problem.relays());
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return problem.withRelays(constant(Relays.class, value));
        }
    },
    CREDIT_LIMIT(
            "creditLimit",
            Long.class,
            "--credit-limit=K",
            "No lane may push a debt above this many pallets. Default: none.",
            "Credit limit (pallets)",
            "credit limit {}") {
        @Override
        @Nullable
        Object valueIn(Problem problem) {
            return problem.creditLimit().isPresent() ? problem.creditLimit().getAsLong() : null;
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return problem.withCreditLimit((Long) value);
        }
    },
    TRUCK_CAPACITY(
            "truckCapacity",
            Long.class,
            "--truck-capacity=Q",
            "Ship in whole trucks of this many pallets. Needs --truck-cost.",
            "Truck capacity (pallets)",
            "") {
        @Override
        @Nullable
        Object valueIn(Problem problem) {
            return problem.trucks().isPresent() ? problem.trucks().get().capacity() : null;
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return withTrucks(problem, all);
        }

        @Override
        List<String> phrases(Problem problem) {
            return problem.trucks().stream()
                    .map(trucks -> "trucks of " + trucks.capacity() + " at " + spell(trucks.cost()) + " per km")
                    .toList();
        }
    },
    TRUCK_COST(
            "truckCost",
            Double.class,
            "--truck-cost=C",
            "What a truck costs per km, where a pallet costs 1. Needs --truck-capacity.",
            "Truck cost (per km)",
            "") {
        @Override
        @Nullable
        Object valueIn(Problem problem) {
            return problem.trucks().isPresent() ? problem.trucks().get().cost() : null;
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return withTrucks(problem, all);
        }
    },
    MIN_LOT(
            "minLot",
            Long.class,
            "--min-lot=L",
            "A lane carries nothing, or at least this many pallets. Default: 0.",
            "Minimum lot (pallets)",
            "minimum lot {}") {
        @Override
        @Nullable
        Object valueIn(Problem problem) {
            return problem.minLot() > 0 ? problem.minLot() : null;
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return problem.withMinLot((Long) value);
        }
    },
    KM_COST(
            "kmCost",
            Double.class,
            "--km-cost=EUR",
            "What hauling one pallet one km costs. Costs are then shown in euros too.",
            "Cost of a pallet-km (EUR)",
            "") {
        @Override
        @Nullable
        Object valueIn(Problem problem) {
            return problem.objective().kmCost().isPresent()
                    ? problem.objective().kmCost().getAsDouble()
                    : null;
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            return problem.withObjective(problem.objective().withKmCost((Double) value));
        }

        @Override
        List<String> phrases(Problem problem) {
            Object kmCost = valueIn(problem);
            return kmCost == null ? List.of() : List.of(spell(kmCost) + " EUR per pallet-km");
        }
    },

    /** It is set when the pool is read, so it has no option here, and another value than the pool's is refused. */
    DETOUR("detour", Double.class, "", "", "", "") {
        @Override
        @Nullable
        Object valueIn(Problem problem) {
            return problem.pool().detour() != 1 ? problem.pool().detour() : null;
        }

        @Override
        Problem apply(Problem problem, Object value, Map<Setting, Object> all) {
            double detour = (Double) value;
            if (detour != problem.pool().detour()) {
                throw new IllegalArgumentException(
                        "the plan was made for other distances; read the pool with --detour " + Numbers.plain(detour));
            }
            return problem;
        }
    };

    /** The type of a setting's values. */
    public enum ValueType {
        /** A {@code Double} that is not negative. */
        NUMBER,
        /** A {@code Long} that is not negative. */
        PALLETS,
        /** A {@code Boolean}. */
        FLAG,
        /** A {@code String}: one of the setting's choices, or the name of a custom penalty. */
        WORD,
        /** A {@code Map<String, Double>}. */
        NUMBERS_BY_NAME
    }

    private final String key;
    private final Class<?> type;
    private final String option;
    private final String help;
    private final String label;
    private final String phrase;

    /** An empty text leaves the setting out of that place. The value stands for {@code {}} in the phrase. */
    Setting(String key, Class<?> type, String option, String help, String label, String phrase) {
        this.key = key;
        this.type = type;
        this.option = option;
        this.help = help;
        this.label = label;
        this.phrase = phrase;
    }

    /** Null if the problem does without it. */
    abstract @Nullable Object valueIn(Problem problem);

    /** The problem with this value. {@code all} has the values of the other settings too. */
    abstract Problem apply(Problem problem, Object value, Map<Setting, Object> all);

    /** Whether summaries for people name it. JSON has every value. */
    boolean isWorthShowing(Problem problem) {
        return true;
    }

    List<String> phrases(Problem problem) {
        Object value = valueIn(problem);
        return value == null || phrase.isEmpty() || !isWorthShowing(problem)
                ? List.of()
                : List.of(phrase.replace("{}", spell(value)));
    }

    /** Its member of {@code settings} in JSON documents. */
    public String key() {
        return key;
    }

    public ValueType valueType() {
        if (type == Double.class) {
            return ValueType.NUMBER;
        }
        if (type == Long.class) {
            return ValueType.PALLETS;
        }
        if (type == Boolean.class) {
            return ValueType.FLAG;
        }
        return type == Map.class ? ValueType.NUMBERS_BY_NAME : ValueType.WORD;
    }

    /** The words that it takes, or none if its values are no words. */
    public List<String> choices() {
        if (type == Penalty.class) {
            return List.of(Penalty.LINEAR.name(), Penalty.QUADRATIC.name());
        }
        List<String> words = new ArrayList<>();
        if (type.isEnum()) {
            for (Object constant : type.getEnumConstants()) {
                words.add(word((Enum<?>) constant));
            }
        }
        return List.copyOf(words);
    }

    /** Its option as the help shows it, such as {@code --mu=X} or {@code --age-weighted}. Empty if it has none. */
    public String option() {
        return option;
    }

    /** What the help says of its option. */
    public String help() {
        return help;
    }

    /** Its item in the summary of a plan's tables, or how the items of its names start. Empty if it has none. */
    @Internal
    public String label() {
        return label;
    }

    private static Problem withTrucks(Problem problem, Map<Setting, Object> all) {
        if (all.get(TRUCK_CAPACITY) instanceof Long capacity && all.get(TRUCK_COST) instanceof Double cost) {
            return problem.withTrucks(capacity, cost);
        }
        throw new IllegalArgumentException("the settings 'truckCapacity' and 'truckCost' go together; give both");
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <E extends Enum<E>> E constant(Class<E> type, Object word) {
        return Enum.valueOf(type, ((String) word).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static String spell(Object value) {
        return value instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : value.toString();
    }
}
