package org.palletpool.solvers.internal.diagnosis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.feasibility.Conditions;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.rules.RuleChange;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Conflict;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.internal.program.GeneralSolver;

/** The search for an irreducible {@link Conflict} in a problem that added rules make infeasible. */
public final class ConflictSearch {
    /** In columns and rows that the solver gets. It is no time, so that each run names the same conflict. */
    private static final long MOST_WORK = 3_000_000;

    /** Each is a search for a plan in whole numbers. */
    private static final int MOST_SOLVES = 100;

    private static final Duration PER_SOLVE = Duration.ofSeconds(10);

    private final Problem problem;
    private final Run run;
    private @Nullable Conflict smallest;
    private int solves;

    public ConflictSearch(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
    }

    /**
     * Empty if the run is stopped early, or the solver fails.
     *
     * @param lanes some that a plan without the rules would use
     * @param search looks for any plan, where it is whole numbers that conflict
     */
    public Optional<Conflict> find(GeneralSolver solver, Pairs lanes, BiFunction<Problem, Run, Claim> search) {
        FeasibilityProgram relaxation = new FeasibilityProgram(new Conditions(problem), lanes, solver, run);
        // Rules that contradict each other tell the user most.
        FeasibilityProgram.Answer answer = relaxation.test(
                condition -> condition.kind() == Conditions.Kind.RULE || condition.kind() == Conditions.Kind.VARIABLE,
                false);
        if (answer.isMet()) {
            answer = relaxation.testAll();
        }
        if (answer.isMet()) {
            return inWholeNumbers(search);
        }
        return membersOf(answer).map(members -> {
            boolean isIrreducible = new DeletionFilter<>(members)
                    .shrink(some -> relaxation.work() > MOST_WORK
                            ? Optional.empty()
                            : membersOf(relaxation.test(
                                    condition -> some.contains(condition.name()),
                                    some.contains(Conflict.LANE_LIMITS))));
            Conflict conflict = Objects.requireNonNull(smallest);
            return isIrreducible ? conflict.irreducible() : conflict;
        });
    }

    /** With the rules last, so that they are the last to be dropped. */
    private Optional<Set<String>> membersOf(FeasibilityProgram.Answer answer) {
        if (answer.isMet()) {
            return Optional.of(Set.of());
        }
        return answer.proof()
                .flatMap(proof -> Conflict.provedBy(problem, proof))
                .map(conflict -> {
                    smallest = conflict;
                    List<String> names = new ArrayList<>();
                    conflict.members().forEach(member -> names.add(member.name()));
                    Collections.reverse(names);
                    return new LinkedHashSet<>(names);
                });
    }

    private Optional<Conflict> inWholeNumbers(BiFunction<Problem, Run, Claim> search) {
        DeletionFilter<Integer> filter = new DeletionFilter<>(
                IntStream.range(0, problem.rules().program().rows()).boxed().toList());
        // A search without any row shows whether the rules are to blame at all.
        if (status(Set.of(), search) == Status.INFEASIBLE) {
            return Optional.empty();
        }
        boolean isIrreducible = filter.shrink(rows -> switch (status(rows, search)) {
            case INFEASIBLE -> Optional.of(rows);
            case OPTIMAL, FEASIBLE -> Optional.of(Set.of());
            case UNKNOWN -> Optional.empty();
        });
        BitSet rows = new BitSet();
        filter.members().forEach(rows::set);
        Conflict conflict = Conflict.inWholeNumbers(problem, rows);
        return rows.isEmpty() ? Optional.empty() : Optional.of(isIrreducible ? conflict.irreducible() : conflict);
    }

    private Status status(Set<Integer> rows, BiFunction<Problem, Run, Claim> search) {
        if (++solves > MOST_SOLVES || run.mustStop()) {
            return Status.UNKNOWN;
        }
        Rules some = new RuleChange(problem.rules())
                .drop(row -> !rows.contains(row))
                .withoutCosts()
                .build();
        return search.apply(
                        problem.withRules(some),
                        run.part(SolveOptions.defaults().withGap(1).withTimeLimit(PER_SOLVE)))
                .status();
    }
}
