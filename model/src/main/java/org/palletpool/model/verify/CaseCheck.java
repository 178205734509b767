package org.palletpool.model.verify;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.encoding.NamedMultipliers;
import org.palletpool.model.internal.feasibility.Conditions;
import org.palletpool.model.internal.rules.ProofCase;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** The check of a proof by branching: that its {@link ProofCase}s leave no plan out, and what bound each one gives. */
final class CaseCheck {
    private final Problem problem;
    private final Plan plan;
    private final List<ProofCase> cases;

    /** The plan must be feasible. */
    CaseCheck(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
        cases = plan.cases();
    }

    /** Negative infinity if the cases prove nothing. */
    double lowerBound() {
        if (cases.isEmpty() || !splitOnWholeNumbers() || !coverAllPlans()) {
            return Double.NEGATIVE_INFINITY;
        }
        return cases.stream().mapToDouble(this::lowerBound).min().orElseThrow();
    }

    private boolean splitOnWholeNumbers() {
        Rules rules = problem.rules();
        Set<String> whole = IntStream.range(0, rules.program().columns())
                .filter(column -> rules.isWhole(column, problem.domain() == Domain.INTEGER))
                .mapToObj(rules::columnName)
                .collect(Collectors.toSet());
        return cases.stream()
                .flatMap(one -> Stream.concat(one.atLeast().entrySet().stream(), one.atMost().entrySet().stream()))
                .allMatch(bound -> whole.contains(bound.getKey())
                        && bound.getValue() == Math.rint(bound.getValue())
                        && Math.abs(bound.getValue()) <= (double) Numbers.LARGEST);
    }

    /** A region, and the cases that are to cover it. */
    private record Part(ProofCase region, List<ProofCase> cases) {}

    /** Rebuilds the tree: each part is one case, or some bound divides its cases in two. */
    private boolean coverAllPlans() {
        Deque<Part> open = new ArrayDeque<>(List.of(new Part(ProofCase.WHOLE, cases)));
        while (!open.isEmpty()) {
            Part part = open.pop();
            if (part.cases().stream().noneMatch(one -> contains(one, part.region()))) {
                List<Part> halves = halves(part);
                if (halves.isEmpty()) {
                    return false;
                }
                halves.forEach(open::push);
            }
        }
        return true;
    }

    private static boolean contains(ProofCase outer, ProofCase inner) {
        return outer.atLeast().keySet().stream().allMatch(column -> least(outer, column) <= least(inner, column))
                && outer.atMost().keySet().stream().allMatch(column -> most(outer, column) >= most(inner, column));
    }

    private static List<Part> halves(Part part) {
        for (ProofCase one : part.cases()) {
            for (String column : one.atMost().keySet()) {
                double value = most(one, column);
                if (part.cases().stream()
                        .allMatch(other -> most(other, column) <= value || least(other, column) > value)) {
                    Map<Boolean, List<ProofCase>> isBelow = part.cases().stream()
                            .collect(Collectors.partitioningBy(other -> most(other, column) <= value));
                    List<ProofCase> above = isBelow.getOrDefault(false, List.of());
                    if (!above.isEmpty()) {
                        return List.of(
                                new Part(part.region().upTo(column, value), isBelow.getOrDefault(true, List.of())),
                                new Part(part.region().from(column, value + 1), above));
                    }
                }
            }
        }
        return List.of();
    }

    private static double least(ProofCase one, String column) {
        return one.atLeast().getOrDefault(column, Double.NEGATIVE_INFINITY);
    }

    private static double most(ProofCase one, String column) {
        return one.atMost().getOrDefault(column, Double.POSITIVE_INFINITY);
    }

    private double lowerBound(ProofCase one) {
        Optional<Problem> within = one.restrict(problem.rules()).map(problem::withRules);
        if (within.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        if (one.isInfeasible()) {
            return new FarkasCheck(new Conditions(within.get()), one.multipliers()).holds()
                    ? Double.POSITIVE_INFINITY
                    : Double.NEGATIVE_INFINITY;
        }
        return Verifier.lowerBound(within.get(), NamedMultipliers.applied(within.get(), plan, one.multipliers()));
    }
}
