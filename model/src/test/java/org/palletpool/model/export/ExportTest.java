package org.palletpool.model.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.export.Export.Format;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;

/** The text itself. That solvers read it as it is meant is tested where they are at hand, in the command's module. */
class ExportTest {
    private final Pool pool = Pool.builder()
            .client(Client.of("Essen", 10))
            .client(Client.of("Köln", -6))
            .debt(Debt.of("Essen", "Köln", 5))
            .distance("Essen", "Köln", 68.5)
            .build();
    private final Problem linear = Problem.of(pool, Objective.linear(50));
    private final Problem quadratic = Problem.of(pool, Objective.quadratic(2));

    @Test
    void lpReadsLikeTheEquations() throws IOException {
        assertThat(text(linear, Format.LP)).isEqualTo("""
                Minimize
                 cost: + 68.5 x_Essen_Koeln + 50 deviation_Essen_Koeln + 118.5 x_Koeln_Essen + 0 constant
                Subject To
                 owed_Essen_Koeln: + deviation_Essen_Koeln + x_Essen_Koeln >= 5
                 overpaid_Essen_Koeln: + deviation_Essen_Koeln - x_Essen_Koeln >= -5
                 balance_Essen: + x_Koeln_Essen - x_Essen_Koeln >= -10
                 balance_Koeln: + x_Essen_Koeln - x_Koeln_Essen >= 6
                Bounds
                 constant = 1
                Generals
                 x_Essen_Koeln x_Koeln_Essen
                End
                """);
    }

    @Test
    void mpsBoundsItsIntegersAndDoublesItsSquares() throws IOException {
        assertThat(text(quadratic, Format.MPS)).endsWith("""
                 MARKER 'MARKER' 'INTEND'
                 constant cost 50
                RHS
                 RHS balance_Essen -10
                 RHS balance_Koeln 6
                BOUNDS
                 LO BOUND x_Essen_Koeln 0
                 PL BOUND x_Essen_Koeln
                 LO BOUND x_Koeln_Essen 0
                 PL BOUND x_Koeln_Essen
                 FX BOUND constant 1
                QUADOBJ
                 x_Essen_Koeln x_Essen_Koeln 4
                 x_Koeln_Essen x_Koeln_Essen 4
                ENDATA
                """);
    }

    @Test
    void dimacsHasAnArcPerLaneDebtAndClient() throws IOException {
        assertThat(text(linear, Format.DIMACS)).contains("\nc offset 250\n").endsWith("""
                p min 3 5
                n 1 10
                n 2 -6
                n 3 -4
                a 1 2 0 5 18.5
                a 1 2 0 11 118.5
                a 1 3 0 4 0
                a 2 1 0 11 118.5
                a 2 3 0 4 0
                """);
    }

    @Test
    void dimacsRefusesWhatIsNoLinearNetwork() {
        Problem ruled = linear.withRule(
                terms -> terms.require("ramp", terms.outflow("Essen").atMost(7)));

        assertThatIllegalArgumentException().isThrownBy(() -> Export.of(quadratic, Format.DIMACS));
        assertThatIllegalArgumentException().isThrownBy(() -> Export.of(ruled, Format.DIMACS));
    }

    @Test
    void anIntegerColumnGetsWholeBounds() throws IOException {
        Problem ruled = linear.withRule(terms -> terms.variable("n", Variable.Kind.INTEGER, -1.5, 2.5));

        assertThat(text(ruled, Format.LP)).contains(" -1 <= var_n <= 2\n");
    }

    @Test
    void noLineIsTooLongForAReader() throws IOException {
        String text = text(Problem.of(inARow(20, "Lager".repeat(40)), Objective.quadratic(0.1 + 0.2)), Format.LP);

        assertThat(text.lines()).isNotEmpty().allMatch(line -> line.length() <= 255);
    }

    @ParameterizedTest
    @EnumSource
    void aModelThatIsTooLargeIsRefusedWithItsSize(Format format) {
        Problem large = Problem.of(inARow(20_000, ""), Objective.linear(50));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Export.of(large, format))
                .withMessageContaining("400,000,000");
    }

    @Test
    void aBareProgramHasNumberedNames() throws IOException {
        Program program = new Program();
        Variable shifts = program.family("late shifts", Variable.Kind.INTEGER)
                .between(0, 4)
                .add(7);
        program.minimise(shifts.times(2.5).plus(10));
        program.require(shifts.atLeast(1.5), "crew: at least");

        assertThat(text(Export.of(program, Format.LP))).isEqualTo("""
                Minimize
                 cost: + 2.5 c0 + 10 constant
                Subject To
                 r0: + c0 >= 1.5
                Bounds
                 0 <= c0 <= 4
                 constant = 1
                Generals
                 c0
                End
                """);
        assertThat(text(Export.of(program, Format.MPS))).contains(" G r0\n", " c0 r0 1\n", " UP BOUND c0 4\n");
        assertThatIllegalArgumentException().isThrownBy(() -> Export.of(program, Format.DIMACS));
    }

    @Test
    void anLpFileAlwaysHasARow() throws IOException {
        assertThat(text(Export.of(new Program(), Format.LP))).contains("Subject To\n constant >= 0\nBounds");
    }

    private static Pool inARow(int clients, String prefix) {
        Pool.Builder row = Pool.builder();
        for (int i = 0; i < clients; i++) {
            row.client(Client.of(prefix + i, 0).atLatLon(0, i / 1000.0));
        }
        return row.build();
    }

    private static String text(Problem problem, Format format) throws IOException {
        return text(Export.of(problem, format));
    }

    private static String text(Export export) throws IOException {
        StringWriter text = new StringWriter();
        export.writeTo(text);
        return text.toString();
    }
}
