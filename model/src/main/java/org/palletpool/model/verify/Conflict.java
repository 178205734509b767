package org.palletpool.model.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.feasibility.Conditions;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.rules.RowNames;
import org.palletpool.model.internal.rules.RuleLines;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.problem.Problem;

/** The rules, limits and balances that no plan can meet together. It answers a problem that added rules make infeasible. */
public final class Conflict {
    /** The name of the member that stands for the capacities and credit limits of all lanes. */
    public static final String LANE_LIMITS = "lane limits";

    /** What a member is. Later releases may add more. */
    public enum Kind {
        RULE,
        /** A bound of one of the rules' variables. */
        VARIABLE,
        /** A client's limit, a contract, or the lanes' capacities and credit limits. */
        LIMIT,
        BALANCE,
        /** The total that goes unmet in a pool that is short. */
        SHORTAGE
    }

    /**
     * One of the conditions in conflict.
     *
     * @param name as the verifier calls its row, such as {@code rule[ramp]} or {@code balance[Essen]}
     * @param description the same in words
     * @param multiplier its weight in the proof: positive on a lower bound, and negative on an upper one
     */
    public record Member(Kind kind, String name, String description, OptionalDouble multiplier) {}

    private final List<Member> members;
    private final boolean isProved;
    private final boolean isIrreducible;

    private Conflict(List<Member> members, boolean isProved, boolean isIrreducible) {
        this.members =
                members.stream().sorted(Comparator.comparing(Member::kind)).toList();
        this.isProved = isProved;
        this.isIrreducible = isIrreducible;
    }

    /** The conflict that multipliers prove, if they prove one. They are given by the {@linkplain Member#name names} of their rows. */
    public static Optional<Conflict> provedBy(Problem problem, Map<String, Double> multipliers) {
        Conditions conditions = new Conditions(problem);
        FarkasCheck check = new FarkasCheck(conditions, multipliers);
        if (!check.holds()) {
            return Optional.empty();
        }
        List<Member> members = new ArrayList<>();
        for (int row = 0; row < check.multipliers().length; row++) {
            if (check.multipliers()[row] != 0) {
                members.add(member(problem, conditions.row(row), check.multipliers()[row]));
            }
        }
        if (check.limitedLanes().size() > 0) {
            members.add(laneLimits(problem, check.limitedLanes()));
        }
        return Optional.of(new Conflict(members, true, false));
    }

    /** Rows of the rules that a solver found to conflict, though fractions could meet them. */
    @Internal
    public static Conflict inWholeNumbers(Problem problem, BitSet rows) {
        Rules rules = problem.rules();
        List<Member> members = rows.stream()
                .mapToObj(row -> new Member(
                        row < rules.limitRows() ? Kind.LIMIT : Kind.RULE,
                        RowNames.rule(rules, row),
                        ofRule(rules, row),
                        OptionalDouble.empty()))
                .toList();
        return new Conflict(members, false, false);
    }

    /** This conflict, after a solver has tried it without each of its members. */
    @Internal
    public Conflict irreducible() {
        return new Conflict(members, isProved, true);
    }

    private static Member member(Problem problem, Conditions.Condition condition, double multiplier) {
        Kind kind =
                switch (condition.kind()) {
                    case RULE -> condition.index() < problem.rules().limitRows() ? Kind.LIMIT : Kind.RULE;
                    case VARIABLE -> Kind.VARIABLE;
                    case BALANCE -> Kind.BALANCE;
                    case SENT, RECEIVED, CONTRACT -> Kind.LIMIT;
                    case SHORTAGE -> Kind.SHORTAGE;
                };
        int index = condition.index();
        String description =
                switch (condition.kind()) {
                    case RULE -> ofRule(problem.rules(), index);
                    case VARIABLE -> ofBound(problem.rules(), index, multiplier > 0);
                    case BALANCE -> ofBalance(problem, index);
                    case SENT -> PalletLimit.onSending(problem, index).toString();
                    case RECEIVED -> PalletLimit.onReceiving(problem, index).toString();
                    case CONTRACT -> ofContract(problem.pool().contracts().get(index), multiplier > 0);
                    case SHORTAGE ->
                        "the pool leaves exactly " + Phrases.count((double) problem.totalUnmet(), "pallet") + " unmet";
                };
        return new Member(kind, condition.name(), description, OptionalDouble.of(multiplier));
    }

    private static String ofRule(Rules rules, int row) {
        return row < rules.limitRows()
                ? PalletLimit.ofRow(rules, row).toString()
                : "rule '" + rules.rowName(row) + "' asks for " + new RuleLines(rules).brief(row);
    }

    private static String ofBound(Rules rules, int column, boolean lower) {
        return "variable " + rules.columnName(column)
                + (lower
                        ? " is at least " + Numbers.plain(rules.program().lower(column))
                        : " is at most " + Numbers.plain(rules.program().upper(column)));
    }

    private static String ofBalance(Problem problem, int index) {
        Client client = problem.pool().client(index);
        String balance = client.balance() < 0 ? "' needs " + client.need() : "' has " + client.balance() + " to give";
        return "'" + client.id() + balance
                + (problem.mostUnmet(index) > 0 ? ", and may go short by " + problem.mostUnmet(index) : "");
    }

    private static String ofContract(Contract contract, boolean lower) {
        return new PalletLimit(
                        lower ? PalletLimit.Kind.AT_LEAST : PalletLimit.Kind.AT_MOST,
                        contract.from(),
                        Optional.of(contract.to()),
                        lower ? contract.atLeast() : contract.atMost().orElseThrow())
                .toString();
    }

    /** They may be n², so they count as one member. */
    private static Member laneLimits(Problem problem, PairList lanes) {
        List<String> some = IntStream.range(0, Math.min(3, lanes.size()))
                .mapToObj(k -> PalletLimit.withoutContract(problem, lanes.from(k), lanes.to(k))
                        .toString())
                .toList();
        String description =
                String.join(", ", some) + (lanes.size() > some.size() ? ", and more lanes are limited" : "");
        return new Member(Kind.LIMIT, LANE_LIMITS, description, OptionalDouble.empty());
    }

    /** The rules first. */
    public List<Member> members() {
        return members;
    }

    /** Whether the verifier has checked the members' multipliers over all lanes. If not, only whole numbers or lots make them conflict, on a solver's word. */
    public boolean isProved() {
        return isProved;
    }

    /** Whether a solver found that the others can be met without any one member. In a huge conflict, that search gives up. */
    public boolean isIrreducible() {
        return isIrreducible;
    }

    /** Names the members, and says what that rests on. */
    public String explanation() {
        String named = Phrases.some(members.stream().map(Member::description).toList(), "; ");
        String proof = isProved
                ? " The verifier checked a Farkas proof of that over all lanes."
                : " Fractions could, so that is the solver's word, and has no proof.";
        return (isProved
                        ? "No plan meets all of these: "
                        : "No plan meets the pool's needs and these in whole numbers or lots: ")
                + named + "." + proof
                + (isIrreducible && members.size() > 1 ? " Without any one of them, the others can be met." : "");
    }
}
