package org.palletpool.solvers.internal.quadratic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.palletpool.solvers.internal.quadratic.SparseLdl.OffDiagonal;

class SparseLdlTest {
    /** Eliminating any row of a ring joins its two neighbours. */
    @Test
    void solvesARingThatFillsInAndARowThatStandsAlone() {
        OffDiagonal[] rows = {
            new OffDiagonal(new int[] {1, 3}, new double[] {-1, -2}),
            new OffDiagonal(new int[] {0, 2}, new double[] {-1, 1}),
            new OffDiagonal(new int[] {1, 3}, new double[] {1, -1}),
            new OffDiagonal(new int[] {0, 2}, new double[] {-2, -1}),
            new OffDiagonal(new int[0], new double[0])
        };

        double[] solution = SparseLdl.solve(new double[] {4, 5, 3, 6, 2}, rows, new double[] {-6, 12, 7, 19, 10});

        assertThat(solution).containsExactly(new double[] {1, 2, 3, 4, 5}, within(1e-12));
    }
}
