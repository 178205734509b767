package org.palletpool.solvers.internal.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.encoding.NamedMultipliers;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.internal.feasibility.Conditions;
import org.palletpool.model.internal.rules.ProofCase;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Conflict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.internal.diagnosis.FeasibilityProgram;
import org.palletpool.solvers.internal.generation.Incumbent;
import org.palletpool.solvers.internal.generation.LaneGeneration;
import org.palletpool.solvers.internal.generation.PlanSearch;
import org.palletpool.solvers.internal.program.GeneralSolver;
import org.palletpool.solvers.internal.program.RestrictedProgram;

/**
 * Branch and price on the rules' own columns: their integer variables, and the pallets that they count. Once those are
 * whole a network is left, whose corners are whole too, so no other lane is ever branched on.
 *
 * <p>Each node is a relaxation on all lanes, solved by lane generation from the last basis. Its bound is the verifier's,
 * and its prices are kept, so the leaves of the tree are a proof that anyone can check: see {@link ProofCase}.
 */
final class BranchAndPrice {
    private static final double CEILING_GROWTH = 16;
    private static final int MOST_RAISES = 8;

    /** A value is taken for whole within the first. The second is for a large factor, which makes that matter. */
    private static final double[] WHOLE_WITHIN = {1e-6, 1e-12};

    /** The serial number settles ties, the latest first. */
    private record Node(ProofCase proof, double bound, int serial) {}

    private final Problem problem;
    private final PoolNetwork network;
    private final GeneralSolver solver;
    private final Incumbent best;
    private final RestrictedProgram restricted;
    private final Run run;

    /** It is within the lanes' bounds, so that bounds can be worked out at it. */
    private final Plan start;

    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.serial()));
    private final List<Node> leaves = new ArrayList<>();
    private double lowestLeaf = Double.POSITIVE_INFINITY;
    private int serials;
    private int solved;
    private Plan relaxation;
    private Optional<String> failure = Optional.empty();

    BranchAndPrice(Problem problem, Plan start, GeneralSolver solver, Incumbent best, Run run) {
        this.problem = problem;
        this.start = start;
        this.solver = solver;
        this.best = best;
        this.run = run;
        relaxation = start;
        network = PoolNetwork.of(problem);
        restricted = new RestrictedProgram(network, run, solver);
        restricted.startFrom(start);
        if (run.options().allLanes()) {
            PlanSearch.addAllLanes(network, restricted);
        }
        Program rules = problem.rules().program();
        restricted.setCeiling(2
                * IntStream.range(0, rules.columns())
                        .mapToDouble(column -> Math.abs(rules.cost(column)))
                        .max()
                        .orElse(0));
        open.add(new Node(
                ProofCase.WHOLE.provedBy(NamedMultipliers.of(problem, start), false),
                Verifier.lowerBound(problem, start),
                0));
    }

    /** Goes on until the gap is closed, or this says to pause. It dives into each branch, and then takes the lowest bound. */
    void search(IntPredicate pausesAfter) {
        Optional<Node> dive = Optional.empty();
        while (dive.isPresent() || !open.isEmpty()) {
            Node node = dive.orElseGet(open::remove);
            best.raiseBound(Math.min(node.bound(), bound()));
            if (best.isWithin(run.options().gap()) || run.mustStop() || pausesAfter.test(solved)) {
                open.add(node);
                break;
            }
            dive = isHopeless(node.bound()) ? close(node) : explore(node);
        }
        best.raiseBound(Math.min(bound(), best.objective()));
    }

    /** Returns the branch to dive into. */
    private Optional<Node> explore(Node node) {
        Optional<Problem> branch = node.proof().restrict(problem.rules()).map(problem::withRules);
        if (branch.isEmpty()) {
            return close(infeasible(node, Map.of()));
        }
        solved++;
        restricted.restate(branch.get());
        Node priced = node;
        boolean mayBeInfeasible = true;
        for (int raises = 0; raises <= MOST_RAISES; raises++) {
            // Rules that are far from being met take the relaxation very long, so the root is tested at once.
            if (mayBeInfeasible
                    && (raises > 0 || (node.serial() == 0 && best.plan().isEmpty()))) {
                Optional<Map<String, Double>> proof = farkasProof(branch.get());
                if (proof.isPresent()) {
                    return close(infeasible(node, proof.get()));
                }
                mayBeInfeasible = false;
            }
            Optional<LaneGeneration.Round> ending = generateLanes();
            if (run.mustStop()) {
                open.add(priced);
                return Optional.empty();
            }
            if (ending.isPresent()) {
                priced = priced(priced, branch.get());
                if (ending.get() == LaneGeneration.Round.OPTIMAL) {
                    return settle(priced);
                }
                if (isHopeless(priced.bound())) {
                    return close(priced);
                }
            }
            restricted.setCeiling(CEILING_GROWTH * restricted.ceiling());
        }
        failure = failure.or(() -> Optional.of("no plan that meets the added rules was found"));
        return close(priced);
    }

    /** Empty if the solver fails, as it does while a reward is above the price of breaking a rule. */
    private Optional<LaneGeneration.Round> generateLanes() {
        LaneGeneration generation = new LaneGeneration(network.network(), restricted, run);
        try {
            LaneGeneration.Round round;
            do {
                round = generation.nextRound();
            } while (round == LaneGeneration.Round.UNFINISHED);
            return Optional.of(round);
        } catch (RestrictedProgram.SolverFailure stuck) {
            failure = Optional.of(stuck.reason());
            return Optional.empty();
        }
    }

    private Optional<Map<String, Double>> farkasProof(Problem branch) {
        return new FeasibilityProgram(
                        new Conditions(branch), restricted.solution().lanes(), solver, run)
                .testAll()
                .proof()
                .filter(proof -> Conflict.provedBy(branch, proof).isPresent());
    }

    /** The node with the prices of the last solution, if they prove more. */
    private Node priced(Node node, Problem branch) {
        Plan plan = restricted.solution();
        // Squares are priced at their tangent, which must be the solution's. Other bounds are sharpest at whole loads.
        double bound =
                Verifier.lowerBound(branch, problem.rules().program().hasSquares() ? plan : start.withPricesOf(plan));
        if (!(bound > node.bound())) {
            return node;
        }
        relaxation = node.serial() == 0 ? plan : relaxation;
        return new Node(node.proof().provedBy(NamedMultipliers.of(branch, plan), false), bound, node.serial());
    }

    private Optional<Node> settle(Node node) {
        Plan plan = restricted.solution();
        boolean isFeasible = Double.isFinite(best.offer(plan));
        if (!isFeasible && (node.serial() == 0 || best.plan().isEmpty())) {
            RuleStart.offer(problem, plan, best, solver, run);
        }
        double[] values = restricted.ruleValues();
        OptionalInt column =
                isFeasible || isHopeless(node.bound()) ? OptionalInt.empty() : fractionalColumn(node, values);
        if (column.isEmpty()) {
            return close(node);
        }
        String name = problem.rules().columnName(column.getAsInt());
        double value = values[column.getAsInt()];
        Node down = new Node(node.proof().upTo(name, Math.floor(value)), node.bound(), ++serials);
        Node up = new Node(node.proof().from(name, Math.ceil(value)), node.bound(), ++serials);
        boolean goesUp = Math.rint(value) > value;
        open.add(goesUp ? down : up);
        return Optional.of(goesUp ? up : down);
    }

    /** The rules' own variables first, and of those the one that is furthest from a whole number. */
    private OptionalInt fractionalColumn(Node node, double[] values) {
        Rules rules = node.proof().restrict(problem.rules()).orElseThrow();
        IntToDoubleFunction fraction = column -> Math.abs(values[column] - Math.rint(values[column]));
        for (double within : WHOLE_WITHIN) {
            OptionalInt column = IntStream.range(0, values.length)
                    .filter(k ->
                            fraction.applyAsDouble(k) > within && rules.isWhole(k, problem.domain() == Domain.INTEGER))
                    .filter(k -> Math.ceil(values[k]) > rules.program().lower(k)
                            && Math.floor(values[k]) < rules.program().upper(k))
                    .boxed()
                    .max(Comparator.comparingDouble(k -> fraction.applyAsDouble(k) + (rules.isOwn(k) ? 1 : 0)))
                    .map(OptionalInt::of)
                    .orElse(OptionalInt.empty());
            if (column.isPresent()) {
                return column;
            }
        }
        return OptionalInt.empty();
    }

    private boolean isHopeless(double bound) {
        return best.plan().isPresent() && !Incumbent.exceeds(best.objective(), bound);
    }

    private static Node infeasible(Node node, Map<String, Double> proof) {
        return new Node(node.proof().provedBy(proof, true), Double.POSITIVE_INFINITY, node.serial());
    }

    private Optional<Node> close(Node node) {
        leaves.add(node);
        lowestLeaf = Math.min(lowestLeaf, node.bound());
        return Optional.empty();
    }

    /** No plan costs less. It is infinite if there is none. */
    double bound() {
        return Math.min(
                lowestLeaf,
                open.isEmpty() ? Double.POSITIVE_INFINITY : open.peek().bound());
    }

    boolean isExhausted() {
        return open.isEmpty();
    }

    /** Why a node could not be solved, if one could not. */
    Optional<String> failure() {
        return failure;
    }

    /** The program on the lanes so far, for a solver to branch on. */
    Scope scope() {
        return restricted.wholeNumberScope();
    }

    /** The plan with the prices of the relaxation, and with the tree as its proof unless that is too large to save. */
    Plan proved(Plan plan) {
        Plan priced = plan.withPricesOf(relaxation);
        List<ProofCase> cases = Stream.concat(leaves.stream(), open.stream())
                .sorted(Comparator.comparingInt(Node::serial))
                .map(Node::proof)
                .toList();
        boolean isNeeded =
                cases.size() > 1 && Incumbent.exceeds(best.objective(), Verifier.lowerBound(problem, priced));
        return isNeeded && cases.stream().mapToLong(ProofCase::numbers).sum() <= ProofCase.MOST_NUMBERS
                ? priced.withCases(cases)
                : priced;
    }
}
