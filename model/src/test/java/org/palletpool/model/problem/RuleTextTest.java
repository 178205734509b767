package org.palletpool.model.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.rules.RuleLines;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;

class RuleTextTest {
    private static final Pool POOL = Pool.builder()
            .client(Client.of("A", 30).atPoint(0, 0).inClass("depot"))
            .client(Client.of("007", -10).atPoint(3, 4).inClass("retailer"))
            .client(Client.of("Müller, Söhne", -20).atPoint(6, 8).inClass("retailer"))
            .debt(Debt.of("A", "007", 6))
            .distance("007", "Müller, Söhne", Pool.CLOSED)
            .build();
    private static final Problem PLAIN = Problem.of(POOL, Objective.linear(1));
    private static final String EVERYTHING = """
            # One statement a line.
            ramp: sent(A) <= 200
            integer shifts from 0 to 5
            binary open for c in class retailer where need(c) > 10
            loading: sent(A) <= 800 + 100 * shifts \\
                - (received(007) - 2 * unmet("007")) / 4
            minimise 1000 * shifts + 0.5 * shifts^2 - sum(open[c] for c in {"Müller, Söhne"})
            fair for a in clients, b in clients where a != b and distance(a, b) < inf: shipped(a, b) <= owed(a, b) + 9
            """;

    /** The rules as rows with their variables on the left. */
    private static String rows(String text) {
        return new RuleLines(PLAIN.withRules(RuleText.parse(text)).rules()).all();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            r: sent(A) <= 200                                         | r: sent(A) <= 200
            sent(A) == 2 * (3 + 4) - -1                               | rule_1: sent(A) = 15
            ramp-1: 10 >= sent(A) / 4 - 2 * 3^2                       | "ramp-1": -0.25 * sent(A) >= -28
            integer: received(007) >= 1e2 # or more                   | "integer": received(007) >= 100
            r: shipped(A, 007) + shipped(A, "Müller, Söhne") >= 50    | r: shipped(A, 007) + shipped(A, "Müller, Söhne") >= 50
            r: sent(A) + sent(A) <= surplus(A) + need(007) + balance(007) | r: 2 * sent(A) <= 30
            r: sum(distance(A, c) * shipped(A, c) for c in clients) <= owed(A, 007) + owed(007, A) | r: 5 * shipped(A, 007) + 10 * shipped(A, "Müller, Söhne") <= 6
            r for c in class retailer where need(c) < 20: unmet(c) <= 1 | "r[007]": unmet(007) <= 1
            for A in {007}: sent(A) + sent("A") <= 1                  | "rule_1[007]": sent(007) + sent(A) <= 1
            r: sum(sent(c) for c in clients where c = A and 1 > 2) <= 1 | r: 0 <= 1
            continuous y from -inf                                    | continuous y from -inf to inf
            binary y for c in class depot                             | binary "y[A]" from 0 to 1
            maximise 3 * sent(A) - received(A)^2 + 1                  | minimise -3 * sent(A) + received(A)^2 - 1
            """)
    void meansWhatItSays(String text, String rows) {
        assertThat(rows(text)).isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            r: sent(A) < 200                     | 12 | expected <=, >= or =, but found '<'
            r: sent(A) <=                        | 14 | expected a number, a variable or a quantity such as sent(A), but found the end of the line
            r: sent(A <= 3                       | 11 | expected ',' or ')'
            ramp sent(A) <= 3                    |  6 | expected ':' after a rule's name
            r: snt(A) <= 3                       |  4 | did you mean 'sent'?
            r: shipped(A) <= 3                   |  4 | expected 2 clients and perhaps a type in shipped(), but found 1
            r: shipped(A, A) <= 3                |  4 | there is no lane from 'A' to itself
            r: sent(7) <= 3                      |  9 | the pool has no client '7'
            r: sent("Müler, Söhne") <= 3         |  9 | did you mean 'Müller, Söhne'?
            r: sent("A) <= 3                     |  9 | expected a closing "
            r: sent(A) <= 1,200                  | 16 | but found ','
            r: sent(A) <= 100 shifts             | 19 | expected +, -, *, / or the end of the line, but found 'shifts'
            r: 1 <= sent(A) <= 3                 | 17 | a range takes two rules
            r: sent(A) <= shifts                 | 15 | there is no variable 'shifts'; declare it
            r: sent(A) * sent(007) <= 3          | 14 | not linear
            r: sent(A) / (1 - 1) <= 3            | 12 | divides by 0
            r: sent(A)^2 <= 3                    |  1 | must be linear
            r: sent(A) <= 1e999                  | 15 | too large
            r: sent(A) <= inf                    | 15 | infinite
            r: distance(007, "Müller, Söhne") * sent(A) <= 3 | 4 | leaves closed lanes out
            r for c in class retailr: sent(c) <= 3 | 18 | did you mean 'retailer'?
            r for c in shops: sent(c) <= 3       | 12 | expected 'clients', 'class', 'types' or a list
            r for c in clients where sent(c) > 1: 0 <= 3 | 26 | depends on the plan
            r for c in clients, c in clients: 0 <= 3 | 21 | the index 'c' is in use
            minimise sum(sent(A))                | 21 | expected 'for'
            minimise sent(A)^3                   | 18 | expected 2, the only power
            maximise sent(A)^2                   |  1 | negative factor
            integer n from 5 to 2                |  9 | no value between
            integer n 5                          | 11 | expected 'from', 'to' or the end of the line
            integer x                            |  9 | the name 'x' is empty or taken
            include other.txt                    |  9 | but found 'other.txt'
            """)
    void aMistakeShowsItsPlaceAndWhatWasExpected(String text, int column, String complaint) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLAIN.withRules(RuleText.parse("# first\r\n\r\n" + text, "rules.txt")))
                .withMessageStartingWith("rules.txt, line 3, column " + column + ": ")
                .withMessageContaining(complaint)
                .withMessageEndingWith("\n    " + text + "\n    " + " ".repeat(column - 1) + "^");
    }

    @Test
    void sizeAndNestingHaveLimits() {
        String loops =
                "sum(sum(sum(sum(1 for a in clients, b in clients, c in clients, d in clients) for e in clients, f in clients, "
                        + "g in clients, h in clients) for i in clients, j in clients, k in clients, l in clients) for m in clients, n in clients, o in clients, p in clients)";

        assertThat(rows("r: " + "(".repeat(49) + "1" + ")".repeat(49) + " <= 1" + " * 1 + 0".repeat(100_000)))
                .isEqualTo("r: 0 <= 0");
        assertThatThrownBy(() -> rows("(".repeat(100_000))).hasMessageContaining("nest at most 50 deep");
        assertThatThrownBy(() -> rows("-".repeat(100_000))).hasMessageContaining("nest at most 50 deep");
        assertThatThrownBy(() -> rows(" ".repeat(20_000_001))).hasMessageContaining("more than 20000000 characters");
        assertThatThrownBy(() -> rows("minimise " + loops)).hasMessageContaining("more than 10000000 terms and turns");
    }

    @Test
    void rulesFromJavaReadBackFromTheirText() {
        Problem problem = PLAIN.withRules(RuleText.parse(EVERYTHING)).withRule(terms -> {
            Variable odd = terms.variable("sum \"of\"\n\\ all", Variable.Kind.CONTINUOUS, -1e-12, 1e30);
            terms.require(
                    "for",
                    Expression.sum(Collections.nCopies(30, odd))
                            .times(1.0 / 3)
                            .plus(terms.inflow("007"))
                            .atLeast(0.1 + 0.2));
        });
        RuleText text = problem.ruleText().orElseThrow();

        assertThat(rows(text.toString())).isEqualTo(new RuleLines(problem.rules()).all());
        assertThat(PLAIN.withRules(RuleText.parse(EVERYTHING)).ruleText()).contains(RuleText.parse(EVERYTHING));
    }

    @Test
    void aProblemStatesItsPoolsRulesUntilTheyAreLeftOut() {
        Problem problem = PLAIN.withPool(POOL.withRules(RuleText.parse("r: sent(A) <= surplus(A)")));
        Problem later = problem.withPool(problem.pool().withBalances(new long[] {7, 0, 0}));

        assertThat(new RuleLines(later.rules()).all()).isEqualTo("r: sent(A) <= 7");
        assertThat(problem.withoutAddedRules().withPool(later.pool()).hasAddedRules())
                .isFalse();
        assertThat(problem.withoutAddedRules().withRulesOfPool().hasAddedRules())
                .isTrue();
    }

    /** Whatever the damage, the text is refused with its place, or it states rules that read back. */
    @Test
    void survivesSeededDamage() {
        String[] pieces = {
            "(", ")", "[", "]", "{", "}", "\"", "\\", "\n", ":", ",", "-", "*", "/", "^", "=", "<", "!", "#", " ", "\t",
            "\0", "\uD83D", " for ", " in ", " where ", " and ", "sum(", "inf", "1e308", "0", "1e-320", ".", "c",
            "shifts", "ü", "sent(A)"
        };
        int accepted = 0;
        for (int seed = 0; seed < 20_000; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            StringBuilder text = new StringBuilder(EVERYTHING);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(6),
                        random.nextInt(4) == 0 ? "" : pieces[random.nextInt(pieces.length)]);
            }
            String rows;
            try {
                rows = rows(text.toString());
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal.getMessage())
                        .as("seed %d", seed)
                        .matches("(?s)rules, line \\d+, column \\d+: .+\\^");
                continue;
            }
            accepted++;
            assertThat(rows(rows).lines().count())
                    .as("seed %d", seed)
                    .isEqualTo(rows.lines().count());
        }
        assertThat(accepted).isBetween(500, 10_000);
    }
}
