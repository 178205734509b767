package org.palletpool.solvers.command;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.UnsupportedProblemException;

/**
 * A backend made of any solver that reads an MPS or LP file and writes a solution file.
 *
 * <pre>{@code
 * Backend gurobi = CommandBackend.of("gurobi_cl MIPGap={gap} ResultFile={solution.json} {model}").named("gurobi");
 * Result result = gurobi.solve(problem);
 * }</pre>
 *
 * <p>The command is started without a shell, once for each round of lane generation, after these are filled in:
 *
 * <ul>
 *   <li>{@code {model}}: the MPS file to read, or with {@code {model.lp}} the LP file.
 *   <li>{@code {solution}}: the file to write. It ends in {@code .sol}, or as in {@code {solution.json}}. It may hold
 *       lines of {@code name value}, or have the format of Gurobi, CPLEX, CBC, GLPK, HiGHS or SCIP.
 *   <li>{@code {seconds}}, optional: the time that is left, as a whole number.
 *   <li>{@code {gap}}, optional: the relative gap at which to stop branching.
 * </ul>
 *
 * <p>It runs with this program's rights, so never take a command from a source that you do not trust.
 */
public final class CommandBackend extends Backend {
    private static final Set<Ability> WITH_INTEGERS =
            Set.of(Ability.TRUCKS_AND_LOTS, Ability.INTEGER_RULES, Ability.INTEGER_QUADRATIC_RULES);
    private static final Set<Ability> WITH_SQUARES =
            Set.of(Ability.CONTINUOUS_QUADRATIC_PENALTY, Ability.QUADRATIC_RULES, Ability.INTEGER_QUADRATIC_RULES);

    private final String name;
    private final CommandTemplate command;

    private CommandBackend(String name, CommandTemplate command) {
        this.name = name;
        this.command = command;
    }

    /**
     * Takes a command line, which is split at blanks outside single or double quotes.
     *
     * @throws IllegalArgumentException if a quote is not closed, or a placeholder is missing or unknown
     */
    public static CommandBackend of(String commandLine) {
        return of(CommandTemplate.split(commandLine));
    }

    /**
     * Takes the program and its arguments.
     *
     * @throws IllegalArgumentException if a placeholder is missing or unknown
     */
    public static CommandBackend of(List<String> words) {
        return new CommandBackend("command", new CommandTemplate(words));
    }

    /** The same under another name than {@code command}, to tell several apart in results. */
    public CommandBackend named(String name) {
        return new CommandBackend(name, command);
    }

    @Override
    public String name() {
        return name;
    }

    /** All of them. What the solver can really do is tried when a problem needs it. */
    @Override
    public Set<Ability> abilities() {
        return EnumSet.allOf(Ability.class);
    }

    /** The program's name, since there is no one way to ask a program for its version. */
    @Override
    public String version() {
        return command.program().name();
    }

    @Override
    public Optional<String> whyUnavailable() {
        return command.program().whyUnavailable();
    }

    @Override
    public boolean isExternal() {
        return true;
    }

    @Override
    protected Claim search(Problem problem, Run run) {
        if (!run.options().solverOptions().isEmpty()) {
            throw new UnsupportedProblemException("backend " + name + " takes no solver options; put "
                    + String.join(" and ", run.options().solverOptions().keySet()) + " into its command");
        }
        CommandSolver untried = new CommandSolver(name, command);
        Trial linear = Trial.linear();
        Solution solution = linear.solveWith(untried, run);
        return linear.fault(solution).map(Claim::failed).orElseGet(() -> triedFor(
                        problem, solution.duals().isPresent() ? untried.withDuals() : untried, run)
                .claim(problem, run));
    }

    /** The solver with what the problem needs beyond linear programs, once it has shown that it has it. */
    private CommandSolver triedFor(Problem problem, CommandSolver solver, Run run) {
        Set<Ability> needed = Ability.neededFor(problem);
        boolean integers = !Collections.disjoint(needed, WITH_INTEGERS);
        Optional<String> fault = integers ? Trial.ofIntegers().faultOf(solver, run) : Optional.empty();
        if (fault.isEmpty() && !Collections.disjoint(needed, WITH_SQUARES)) {
            fault = Trial.ofSquares(integers).faultOf(solver, run);
            if (fault.isEmpty()) {
                return solver.withSquares();
            }
            // Secants can stand for the squares of whole pallets.
            fault = fault.filter(any -> solver.refusal(problem).isPresent());
        }
        if (fault.isPresent()) {
            throw new UnsupportedProblemException("backend " + name + " cannot take this problem: " + fault.get());
        }
        return solver;
    }
}
