package org.palletpool.model.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.NearestName;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.syntax.Syntax.Addition;
import org.palletpool.model.internal.syntax.Syntax.Call;
import org.palletpool.model.internal.syntax.Syntax.Declaration;
import org.palletpool.model.internal.syntax.Syntax.Filter;
import org.palletpool.model.internal.syntax.Syntax.Goal;
import org.palletpool.model.internal.syntax.Syntax.Identity;
import org.palletpool.model.internal.syntax.Syntax.Index;
import org.palletpool.model.internal.syntax.Syntax.Inequality;
import org.palletpool.model.internal.syntax.Syntax.Line;
import org.palletpool.model.internal.syntax.Syntax.Literal;
import org.palletpool.model.internal.syntax.Syntax.Loop;
import org.palletpool.model.internal.syntax.Syntax.Named;
import org.palletpool.model.internal.syntax.Syntax.Negation;
import org.palletpool.model.internal.syntax.Syntax.Product;
import org.palletpool.model.internal.syntax.Syntax.Quantity;
import org.palletpool.model.internal.syntax.Syntax.Reciprocal;
import org.palletpool.model.internal.syntax.Syntax.Reference;
import org.palletpool.model.internal.syntax.Syntax.Relation;
import org.palletpool.model.internal.syntax.Syntax.Requirement;
import org.palletpool.model.internal.syntax.Syntax.Squared;
import org.palletpool.model.internal.syntax.Syntax.Summation;
import org.palletpool.model.internal.syntax.Syntax.Term;

/**
 * The parser of rules as text, by recursive descent.
 *
 * <pre>
 * line    = ("continuous" | "integer" | "binary") name [loop] ["from" sum] ["to" sum]
 *         | ("minimise" | "maximise") sum
 *         | [[name ["over" "periods"]] [loop] ":"] sum ("&lt;=" | "&gt;=" | "=") sum
 * loop    = "for" index {"," index} ["where" filter {"and" filter}]
 * index   = word "in" ("clients" | "types" | "class" id | "{" id {"," id} "}")
 * filter  = id ("=" | "!=") id | sum relation sum
 * sum     = product {("+" | "-") product}
 * product = factor {("*" | "/") factor}
 * factor  = ("+" | "-") factor | atom ["^" "2"]
 * atom    = number | "inf" | "(" sum ")" | "sum" "(" sum loop ")" | quantity "(" ids ")" | name ["[" ids "]"]
 * </pre>
 */
public final class RuleParser {
    /** Ends the name of a row that a schedule adds up over its periods. */
    public static final String OVER_PERIODS = " over periods";

    private static final int MOST_CHARACTERS = 20_000_000;
    private static final int DEEPEST = 50;
    private static final int MOST_INDEXES = 4;

    private final SourceText source;
    private final RuleScanner scanner;
    private int depth;

    private RuleParser(SourceText source) {
        this.source = source;
        scanner = new RuleScanner(source);
    }

    /** Throws {@link IllegalArgumentException} at the first mistake. */
    public static List<Line> parse(SourceText source) {
        requireLength(source.origin(), source.text().length());
        return new RuleParser(source).lines();
    }

    public static void requireLength(String origin, long characters) {
        if (characters > MOST_CHARACTERS) {
            throw new IllegalArgumentException(
                    origin + ": has more than " + MOST_CHARACTERS + " characters, the most that rules may have");
        }
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        while (!scanner.isAtEnd()) {
            if (!scanner.takes("\n")) {
                lines.add(line());
                if (!scanner.isAtEnd()) {
                    scanner.require("\n", "+, -, *, / or the end of the line");
                }
            }
        }
        return List.copyOf(lines);
    }

    private Line line() {
        int at = scanner.position();
        String first = scanner.word();
        return switch (first == null || scanner.sees(":") ? "" : first) {
            case "continuous" -> declaration(Variable.Kind.CONTINUOUS);
            case "integer" -> declaration(Variable.Kind.INTEGER);
            case "binary" -> declaration(Variable.Kind.BINARY);
            case "minimise", "minimize" -> new Goal(at, sum());
            case "maximise", "maximize" -> new Goal(at, new Negation(at, sum()));
            default -> {
                scanner.returnTo(at);
                yield requirement(at);
            }
        };
    }

    private Declaration declaration(Variable.Kind kind) {
        int at = scanner.position();
        String name = name("the variable's name");
        Loop loop = loop();
        Term lower = scanner.takesWord("from") ? sum() : null;
        Term upper = scanner.takesWord("to") ? sum() : null;
        if (upper == null && !scanner.isAtEnd() && !scanner.sees("\n")) {
            throw scanner.expected((lower == null ? "'from', " : "") + "'to' or the end of the line");
        }
        return new Declaration(at, kind, name, loop, lower, upper);
    }

    private Requirement requirement(int at) {
        String name = rowName();
        if (name != null && scanner.takesWord("over")) {
            if (!scanner.takesWord("periods")) {
                throw scanner.expected("'periods'");
            }
            name += OVER_PERIODS;
        }
        Loop loop = loop();
        if (name != null || !loop.equals(Loop.ONCE)) {
            scanner.require(":", "':' before the row");
        }
        Term left = sum();
        int sign = scanner.position();
        Relation relation = relation();
        if (relation != Relation.AT_MOST && relation != Relation.AT_LEAST && relation != Relation.EQUAL) {
            scanner.returnTo(sign);
            throw scanner.expected(
                    name == null && left instanceof Named ? "':' after a rule's name, or <=, >= or =" : "<=, >= or =");
        }
        Inequality row = new Inequality(left, relation, sum());
        sign = scanner.position();
        if (relation() != null) {
            throw source.error(sign, "expected the end of the line; a range takes two rules, one for each side");
        }
        return new Requirement(at, name, loop, row);
    }

    /** Null, with nothing taken, unless a colon, a loop or "over" follows. */
    private @Nullable String rowName() {
        int start = scanner.position();
        String name = scanner.sees("\"") ? scanner.quoted() : scanner.id();
        int end = scanner.position();
        boolean isName = name != null && (scanner.sees(":") || scanner.takesWord("for") || scanner.takesWord("over"));
        scanner.returnTo(isName ? end : start);
        return isName ? name : null;
    }

    private @Nullable Relation relation() {
        if (scanner.takes("==")) {
            return Relation.EQUAL;
        }
        for (Relation relation : Relation.values()) {
            if (scanner.takes(relation.symbol)) {
                return relation;
            }
        }
        return null;
    }

    private Loop loop() {
        if (!scanner.takesWord("for")) {
            return Loop.ONCE;
        }
        List<Index> indexes = new ArrayList<>();
        do {
            if (indexes.size() == MOST_INDEXES) {
                throw source.error(scanner.position(), "a loop has at most " + MOST_INDEXES + " indexes");
            }
            indexes.add(index());
        } while (scanner.takes(",") || scanner.takesWord("for"));
        List<Filter> filters = new ArrayList<>();
        while (scanner.takesWord(filters.isEmpty() ? "where" : "and")) {
            filters.add(filter());
        }
        return new Loop(indexes, filters);
    }

    private Index index() {
        int at = scanner.position();
        String name = name("an index such as c");
        if (!scanner.takesWord("in")) {
            throw scanner.expected("'in'");
        }
        if (scanner.takesWord("clients")) {
            return new Index(at, name, false, null, List.of());
        }
        if (scanner.takesWord("types")) {
            return new Index(at, name, true, null, List.of());
        }
        if (scanner.takesWord("class")) {
            Reference className = reference("the name of a class");
            return new Index(className.at(), name, false, className.text(), List.of());
        }
        scanner.require("{", "'clients', 'class', 'types' or a list such as {A, B}");
        return new Index(at, name, false, null, references("}"));
    }

    private Filter filter() {
        int start = scanner.position();
        if (scanner.word() != null && (scanner.sees("=") || scanner.sees("!="))) {
            scanner.returnTo(start);
            return new Identity(
                    reference("an index"), relation() == Relation.EQUAL, reference("an index or a client's id"));
        }
        scanner.returnTo(start);
        Term left = sum();
        Relation relation = relation();
        if (relation == null) {
            throw scanner.expected("<, <=, =, !=, >= or >");
        }
        return new Inequality(left, relation, sum());
    }

    private Term sum() {
        List<Term> terms = new ArrayList<>(List.of(product()));
        while (scanner.sees("+") || scanner.sees("-")) {
            terms.add(product());
        }
        return terms.size() == 1 ? terms.get(0) : new Addition(terms.get(0).at(), terms);
    }

    private Term product() {
        List<Term> factors = new ArrayList<>(List.of(factor()));
        while (scanner.sees("*") || scanner.sees("/")) {
            int at = scanner.position();
            factors.add(scanner.takes("/") ? new Reciprocal(at, factor()) : factorAfter("*"));
        }
        return factors.size() == 1 ? factors.get(0) : new Product(factors.get(0).at(), factors);
    }

    private Term factorAfter(String sign) {
        scanner.require(sign, sign);
        return factor();
    }

    private Term factor() {
        int at = scanner.position();
        if (++depth > DEEPEST) {
            throw source.error(at, "signs, sums and parentheses nest at most " + DEEPEST + " deep");
        }
        Term factor = scanner.sees("+") ? factorAfter("+") : scanner.takes("-") ? new Negation(at, factor()) : power();
        depth--;
        return factor;
    }

    private Term power() {
        Term atom = atom();
        if (!scanner.takes("^")) {
            return atom;
        }
        int exponent = scanner.position();
        if (!Objects.equals(scanner.number(), 2.0)) {
            scanner.returnTo(exponent);
            throw scanner.expected("2, the only power");
        }
        return new Squared(atom.at(), atom);
    }

    private Term atom() {
        int at = scanner.position();
        Double number = scanner.number();
        if (number != null || scanner.takesWord("inf")) {
            return new Literal(at, number == null ? Double.POSITIVE_INFINITY : number);
        }
        if (scanner.takes("(")) {
            Term inner = sum();
            scanner.require(")", "')'");
            return inner;
        }
        if (scanner.takesWord("sum")) {
            return summation(at);
        }
        String name = name("a number, a variable or a quantity such as sent(A)");
        if (scanner.takes("(")) {
            return call(at, name);
        }
        return new Named(at, name, scanner.takes("[") ? references("]") : List.of());
    }

    private Summation summation(int at) {
        scanner.require("(", "'(', as in sum(sent(c) for c in clients)");
        Summation summation = new Summation(at, sum(), loop());
        if (summation.loop().equals(Loop.ONCE)) {
            throw scanner.expected("'for', as in sum(sent(c) for c in clients)");
        }
        scanner.require(")", "')'");
        return summation;
    }

    private Call call(int at, String name) {
        List<String> words =
                Arrays.stream(Quantity.values()).map(Quantity::word).toList();
        if (!words.contains(name)) {
            throw source.error(
                    at,
                    "expected one of " + String.join(", ", words) + ", but found '" + name + "'"
                            + NearestName.hint(name, words));
        }
        Quantity quantity = List.of(Quantity.values()).get(words.indexOf(name));
        List<Reference> given = references(")");
        // Rules that were written out row by row give a conversion by its two accounts.
        int clients = quantity == Quantity.CONVERTED && given.size() == 2 ? 2 : quantity.clients;
        if (clients == quantity.clients && !quantity.takesTypes(given.size() - clients)) {
            String types = quantity == Quantity.CONVERTED
                    ? " and 2 types"
                    : quantity.takesTypes(1) ? " and perhaps a type" : "";
            throw source.error(
                    at,
                    "expected " + Phrases.count(clients, "client") + types + " in " + name + "(), but found "
                            + given.size());
        }
        return new Call(at, quantity, given.subList(0, clients), given.subList(clients, given.size()));
    }

    private List<Reference> references(String closing) {
        List<Reference> references = new ArrayList<>();
        do {
            references.add(reference("a client's id"));
        } while (scanner.takes(","));
        scanner.require(closing, "',' or '" + closing + "' (an id with spaces or signs goes in double quotes)");
        return references;
    }

    private Reference reference(String expected) {
        int at = scanner.position();
        boolean isQuoted = scanner.sees("\"");
        String text = isQuoted ? scanner.quoted() : scanner.id();
        if (text == null) {
            throw scanner.expected(expected);
        }
        return new Reference(at, text, isQuoted);
    }

    private String name(String expected) {
        int at = scanner.position();
        boolean isQuoted = scanner.sees("\"");
        String name = isQuoted ? scanner.quoted() : scanner.word();
        if (name == null || (!isQuoted && Quoting.KEYWORDS.contains(name))) {
            scanner.returnTo(at);
            throw scanner.expected(expected);
        }
        return name;
    }
}
