package org.palletpool.model.verify;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;

/**
 * One limit on a number of pallets, of a client or of a lane.
 *
 * @param client the one that has it, or the lane's sender
 * @param partner the lane's receiver
 */
public record PalletLimit(Kind kind, String client, Optional<String> partner, long pallets) {
    /** What is limited. Later releases may add more. */
    public enum Kind {
        MAX_SENT,
        MAX_RECEIVED,
        /** The client does not relay, so it sends at most its own surplus. */
        NO_RELAY,
        AT_LEAST,
        AT_MOST,
        /** The pallets are what the lane may carry within its receiver's credit limit. */
        CREDIT_LIMIT,
        CAPACITY
    }

    /** The tighter of what a client may send, and what it may without relaying. */
    static PalletLimit onSending(Problem problem, int client) {
        long most = (long) problem.mostSent(client);
        boolean isAgreed = problem.pool().terms(client).maxSent().equals(OptionalLong.of(most));
        return new PalletLimit(
                isAgreed ? Kind.MAX_SENT : Kind.NO_RELAY,
                problem.pool().client(client).id(),
                Optional.empty(),
                most);
    }

    static PalletLimit onReceiving(Problem problem, int client) {
        return new PalletLimit(Kind.MAX_RECEIVED, problem.pool().client(client).id(), Optional.empty(), (long)
                problem.mostReceived(client));
    }

    /** The tightest of a lane's upper bounds. */
    static PalletLimit onLane(Problem problem, int from, int to) {
        Pool pool = problem.pool();
        OptionalLong agreed = pool.contract(from, to).map(Contract::atMost).orElse(OptionalLong.empty());
        PalletLimit other = withoutContract(problem, from, to);
        return agreed.isPresent() && agreed.getAsLong() <= other.pallets
                ? new PalletLimit(Kind.AT_MOST, other.client, other.partner, agreed.getAsLong())
                : other;
    }

    /** The tighter of its capacity and its receiver's credit limit. */
    static PalletLimit withoutContract(Problem problem, int from, int to) {
        Pool pool = problem.pool();
        double most = problem.lanes().limitWithoutContract(from, to);
        return new PalletLimit(
                most == pool.capacity(from, to) ? Kind.CAPACITY : Kind.CREDIT_LIMIT,
                pool.client(from).id(),
                Optional.of(pool.client(to).id()),
                (long) most);
    }

    static PalletLimit atLeast(Problem problem, int from, int to) {
        Pool pool = problem.pool();
        return new PalletLimit(
                Kind.AT_LEAST,
                pool.client(from).id(),
                Optional.of(pool.client(to).id()),
                problem.lanes().lane(from, to).lower());
    }

    /** A limit that counts all types together. Its row is named after its kind, and each of its terms is the same quantity in one type. */
    static PalletLimit ofRow(Rules rules, int row) {
        Program program = rules.program();
        PalletTypes types = rules.pool().types();
        String name = rules.rowName(row);
        Kind kind = Kind.valueOf(name.substring(0, name.indexOf('[')).toUpperCase(Locale.ROOT));
        List<String> ends = program.label(program.column(program.rowStart(row))).indexes().stream()
                .map(account -> types.merged().client(types.clientOf(account)).id())
                .toList();
        double pallets = kind == Kind.AT_LEAST ? program.rowLower(row) : program.rowUpper(row);
        return new PalletLimit(kind, ends.get(0), ends.stream().skip(1).findFirst(), (long) pallets);
    }

    /** In words, such as "'Essen' receives at most 30". */
    @Override
    public String toString() {
        String who = "'" + client + "'";
        String lane = " from " + who + " to '" + partner.orElse("") + "'";
        return switch (kind) {
            case MAX_SENT -> who + " sends at most " + pallets;
            case MAX_RECEIVED -> who + " receives at most " + pallets;
            case NO_RELAY -> who + " does not relay, so it sends " + (pallets == 0 ? "nothing" : "at most " + pallets);
            case AT_LEAST -> "the contract asks for at least " + pallets + lane;
            case AT_MOST -> "the contract allows at most " + pallets + lane;
            case CREDIT_LIMIT -> "the credit limit allows " + pallets + lane;
            case CAPACITY -> "the capacity is " + pallets + lane;
        };
    }
}
