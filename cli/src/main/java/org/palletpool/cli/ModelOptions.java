package org.palletpool.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shortage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which problem a pool poses. One that is not given is null. */
final class ModelOptions {
    record ClassWeight(String className, double factor) {}

    record Pallets(long count) {}

    @Option(
            names = "--mu",
            paramLabel = "X",
            description = "The distance worth hauling one pallet to cancel one pallet of debt. "
                    + "Default: 50, or 1 with the quadratic penalty.")
    private @Nullable Double mu;

    @Option(names = "--penalty", paramLabel = "KIND", description = "linear (default) or quadratic in each debt.")
    private @Nullable Penalty penalty;

    @Option(names = "--domain", paramLabel = "KIND", description = "integer (default) or continuous pallets.")
    private @Nullable Domain domain;

    @Option(names = "--age-weighted", negatable = true, description = "Weigh each debt by its age. Default: off.")
    private @Nullable Boolean ageWeighted;

    @Option(
            names = "--new-debt-age",
            paramLabel = "X",
            description = "With --age-weighted, the age of a debt that the plan creates. Default: 0, which is free.")
    private @Nullable Double newDebtAge;

    @Option(
            names = "--class-weight",
            paramLabel = "NAME=X",
            description = "Weigh the debts of a class of clients. Repeatable. Default: 1.")
    private final List<ClassWeight> classWeights = new ArrayList<>();

    @Option(
            names = "--accounting",
            paramLabel = "KIND",
            description = "gross (default) penalises each lane, net each pair of clients.")
    private @Nullable Accounting accounting;

    @Option(
            names = "--shortage",
            paramLabel = "MODE",
            description = "If the pool lacks pallets: ration (default), dummy, reverse or refuse.")
    private @Nullable Shortage shortage;

    @Option(
            names = "--credit-limit",
            paramLabel = "K",
            description = "No lane may push a debt above this many pallets. Default: none.")
    private @Nullable Pallets creditLimit;

    @Mixin
    private final DispatchOptions dispatch = new DispatchOptions();

    private final Terminal terminal;

    ModelOptions(Terminal terminal) {
        this.terminal = terminal;
    }

    boolean hasMu() {
        return mu != null;
    }

    /** The problem with the defaults for what is not given. */
    Problem problem(Pool pool) {
        return override(Problem.of(pool, Objective.linear(Penalty.LINEAR.defaultMu())));
    }

    /** The problem with each given option in place of its own setting. */
    Problem override(Problem base) {
        Problem problem = UsageException.ifRefused(
                () -> dispatch.override(withLimits(base.withObjective(override(base.objective())))));
        if (newDebtAge != null && !problem.objective().isAgeWeighted()) {
            terminal.warn("--new-debt-age has no effect without --age-weighted.");
        }
        return problem.withDomain(requireNonNullElse(domain, base.domain()))
                .withShortage(requireNonNullElse(shortage, base.shortage()));
    }

    private Problem withLimits(Problem problem) {
        return creditLimit == null ? problem : problem.withCreditLimit(creditLimit.count());
    }

    private Objective override(Objective base) {
        Penalty phi = requireNonNullElse(penalty, base.penalty());
        // Each penalty gives mu another unit, so mu does not carry over from one to the other.
        double usualMu = phi.equals(base.penalty()) ? base.mu() : phi.defaultMu();
        Objective objective = Objective.of(phi, requireNonNullElse(mu, usualMu))
                .withAccounting(requireNonNullElse(accounting, base.accounting()));
        if (requireNonNullElse(ageWeighted, base.isAgeWeighted())) {
            objective = objective.withAgeWeights(requireNonNullElse(newDebtAge, base.newDebtAge()));
        }
        Map<String, Double> factors = new TreeMap<>(base.classWeights());
        classWeights.forEach(weight -> factors.put(weight.className(), weight.factor()));
        for (Map.Entry<String, Double> factor : factors.entrySet()) {
            objective = objective.withClassWeight(factor.getKey(), factor.getValue());
        }
        return objective;
    }
}
