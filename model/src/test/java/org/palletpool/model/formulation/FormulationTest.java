package org.palletpool.model.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.palletpool.model.PlainModel;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;

class FormulationTest {
    @Test
    void theProgramCostsWhatTheModelDoes() {
        for (int seed = 0; seed < 150; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Penalty penalty = problems.oneOf(new Penalty[] {Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER});
            Problem problem = problems.problem(penalty, 8, 20);
            double[][] loads = new double[8][8];
            for (int k = 0; k < 12; k++) {
                int from = problems.random().nextInt(8);
                int to = problems.random().nextInt(8);
                if (problem.pool().distance(from, to) < Pool.CLOSED && loads[to][from] == 0) {
                    loads[from][to] = problems.random().nextInt(8);
                }
            }
            Program program = Formulation.of(problem).program();

            double expected = new PlainModel(problem).objective(loads);
            assertThat(program.objective(valuesFor(loads, problem, program)))
                    .as("seed %d", seed)
                    .isCloseTo(expected, within(1e-9 * (1 + expected)));
        }
    }

    private static double[] valuesFor(double[][] loads, Problem problem, Program program) {
        double[] values = new double[program.columns()];
        double left = 0;
        for (int column = 0; column < values.length; column++) {
            Label label = program.label(column);
            List<Integer> at = label.indexes();
            double load = at.size() < 2 ? 0 : loads[at.get(0)][at.get(1)];
            if (label.family().equals("piece")) {
                left = at.get(2) == 0 ? load : left;
                values[column] = Math.min(left, program.upper(column));
                left -= values[column];
            } else if (label.family().equals("deviation")) {
                values[column] = Math.abs((double) problem.pool().owed(at.get(0), at.get(1)) - load);
            } else {
                values[column] = load;
            }
        }
        return values;
    }

    @Test
    void refusesBillionsOfLanesWithTheirNumber() {
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < 50_000; i++) {
            pool.client(Client.of("C" + i, 0).atPoint(i, 0));
        }
        Problem problem = Problem.of(pool.build(), Objective.linear(1));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formulation.of(problem))
                .withMessageContaining("2,500,000,000 columns");
    }
}
