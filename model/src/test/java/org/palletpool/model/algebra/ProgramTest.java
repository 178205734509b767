package org.palletpool.model.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.palletpool.model.algebra.Variable.Kind;

class ProgramTest {
    private final Program program = new Program();
    private final Variable a = program.family("v", Kind.CONTINUOUS).add(0);
    private final Variable b = program.family("v", Kind.INTEGER).between(-1, 9).add(1, 2);

    @Test
    void aRowMergesRepeatsDropsZerosAndMovesConstantsToItsBound() {
        program.require(a.plus(b).atLeast(0), "first");
        int row = program.require(a.plus(b.times(2)).plus(b).plus(4).atMost(a.plus(10)), "second", 7);

        int term = program.rowStart(row);
        assertThat(program.rowStart(row + 1)).isEqualTo(term + 1);
        assertThat(program.column(term)).isEqualTo(b.column());
        assertThat(program.coefficient(term)).isEqualTo(3);
        assertThat(program.rowUpper(row)).isEqualTo(6);
        assertThat(program.rowLabel(row)).isEqualTo(Label.of("second", 7));
    }

    @Test
    void theObjectiveAddsUp() {
        program.minimise(a.squared().times(2).minus(b).plus(1));
        program.minimise(a.plus(b.times(5)).times(3));

        assertThat(program.objective(new double[] {2, 10})).isEqualTo(8 - 10 + 1 + 6 + 150);
        assertThat(program.hasSquares()).isTrue();
    }

    @Test
    void aBinaryStaysWithinZeroAndOne() {
        int open = program.family("open", Kind.BINARY).add().column();

        assertThat(program.upper(open)).isEqualTo(1);
        assertThat(program.isInteger(open)).isTrue();
    }

    @Test
    void aSumBuiltTermByTermNeedsNoDeepStack() {
        Expression sum = Expression.constant(0);
        Family family = program.family("x", Kind.CONTINUOUS);
        for (int k = 0; k < 200_000; k++) {
            sum = sum.plus(family.add(k));
        }

        assertThat(program.rowStart(program.require(sum.equalTo(1), "all") + 1)).isEqualTo(200_000);
    }

    @Test
    void refusesWhatIsNotConvexOrNotItsOwn() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.minimise(a.squared().times(-1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.require(a.squared().atMost(1), "row"));
        assertThatIllegalArgumentException().isThrownBy(() -> new Program().minimise(a));
        assertThatIllegalArgumentException().isThrownBy(() -> a.times(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> program.family("v", Kind.INTEGER).between(2, 1).add(3));
    }
}
