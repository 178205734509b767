package org.palletpool.model.internal.syntax;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.algebra.Variable;

/** The tree of a rule text. Whatever can be refused later has {@code at}, its offset in the text. */
public final class Syntax {
    private Syntax() {}

    /** One line of rules. */
    public sealed interface Line {
        int at();
    }

    /** A variable for each turn of the loop. A bound that is null has its default. */
    public record Declaration(
            int at,
            Variable.Kind kind,
            String name,
            Loop loop,
            @Nullable Term lower,
            @Nullable Term upper) implements Line {}

    /** A term of the objective. */
    public record Goal(int at, Term term) implements Line {}

    /** A row for each turn of the loop. */
    public record Requirement(int at, @Nullable String name, Loop loop, Inequality row) implements Line {}

    /** Clients for each index, and the filters that a choice of them must pass. Without indexes it has one turn. */
    public record Loop(List<Index> indexes, List<Filter> filters) {
        static final Loop ONCE = new Loop(List.of(), List.of());
    }

    /** It runs over the types, over a class, over the listed clients, or else over all clients. */
    public record Index(
            int at,
            String name,
            boolean isOverTypes,
            @Nullable String className,
            List<Reference> listed) {}

    /** An index, a client's id or a type's name. In quotes it is no index. */
    public record Reference(int at, String text, boolean isQuoted) {}

    /** A test after {@code where}. */
    public sealed interface Filter {}

    /** Two numbers, or the two sides of a row. */
    public record Inequality(Term left, Relation relation, Term right) implements Filter {}

    /** Whether two references mean the same client or type, or two different ones. */
    public record Identity(Reference left, boolean isSame, Reference right) implements Filter {}

    /** Those with a longer symbol come first. */
    public enum Relation {
        AT_MOST("<="),
        AT_LEAST(">="),
        UNEQUAL("!="),
        BELOW("<"),
        ABOVE(">"),
        EQUAL("=");

        final String symbol;

        Relation(String symbol) {
            this.symbol = symbol;
        }

        public boolean holds(double left, double right) {
            return switch (this) {
                case AT_MOST -> left <= right;
                case AT_LEAST -> left >= right;
                case UNEQUAL -> left != right;
                case BELOW -> left < right;
                case ABOVE -> left > right;
                case EQUAL -> left == right;
            };
        }
    }

    /** A part of an expression. */
    public sealed interface Term {
        int at();
    }

    /** A number, which may be infinite. */
    public record Literal(int at, double value) implements Term {}

    /** One of the rules' own variables. */
    public record Named(int at, String name, List<Reference> indexes) implements Term {}

    /** A quantity of the plan, or a fact of the pool. */
    public record Call(int at, Quantity quantity, List<Reference> clients, List<Reference> types) implements Term {}

    /** A chain of terms is one node, so that its length needs no stack. */
    public record Addition(int at, List<Term> terms) implements Term {}

    /** The same for factors. */
    public record Product(int at, List<Term> factors) implements Term {}

    /** Minus a term. */
    public record Negation(int at, Term term) implements Term {}

    /** One over a term. */
    public record Reciprocal(int at, Term term) implements Term {}

    /** A term times itself. */
    public record Squared(int at, Term term) implements Term {}

    /** A term added up over a loop. */
    public record Summation(int at, Term term, Loop loop) implements Term {}

    /** What a rule can ask about one client, or two. */
    public enum Quantity {
        SHIPPED(2),
        SENT(1),
        RECEIVED(1),
        UNMET(1),
        BALANCE(1),
        NEED(1),
        SURPLUS(1),
        OWED(2),
        DISTANCE(2),
        CONVERTED(1);

        final int clients;

        Quantity(int clients) {
            this.clients = clients;
        }

        /** Whether this many types may follow the clients. */
        boolean takesTypes(int count) {
            return this == CONVERTED ? count == 2 : count == 0 || (count == 1 && this != DISTANCE);
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
