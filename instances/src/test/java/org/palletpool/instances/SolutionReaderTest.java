package org.palletpool.instances;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

class SolutionReaderTest {
    private static final String HIGHS = """
            Model status
            Optimal

            # Primal solution values
            Feasible
            Objective 1660
            # Columns 6
            x_007_7 30
            deviation_007_7 18
            x_7_007 -0
            x_7_Koeln 4.9999999
            unmet_Koeln 5
            constant 1
            """;
    private static final String SPARSE_HIGHS = """
            Model status
            Optimal

            # Primal solution values
            Feasible
            Objective 1660
            # Columns -4
            x_007_7 30 0
            x_7_Koeln 5 3
            unmet_Koeln 5 6
            constant 1 7
            """;
    private static final String CBC = """
            Optimal - objective value 1660.00000000
                  0 balance_007                -30                       0
                  0 x_007_7                     30                      40
            **       2 x_7_007              -1e-07                    52.5
                  3 x_7_Koeln                    5                      40
                  6 unmet_Koeln                  5                       0
                  7 constant                     1                      80
            """;
    private static final String SCIP = """
            solution status: optimal solution found
            objective value:                 1660
            x_007_7                            30 \t(obj:40)
            x_7_Koeln                           5 \t(obj:40)
            unmet_Koeln                         5 \t(obj:0)
            constant                            1 \t(obj:80)
            """;
    private static final String GUROBI = """
            # Solution for model palletpool
            # Objective value = 1.66e+03
            x_007_7 3.0000000000000004e+01
            x_7_Koeln 5
            unmet_Koeln 5
            constant 1
            """;

    private final Pool pool = Samples.pool();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {HIGHS, SPARSE_HIGHS, CBC, SCIP, GUROBI})
    void eachSolversFileGivesTheSameProvenPlan(String text) throws IOException {
        SavedPlan saved = read(text);

        assertThat(saved.plan().shipments()).isEqualTo(Samples.optimalPlan(pool).shipments());
        assertThat(saved.objective()).hasValue(1660);
        assertThat(audit(text).outcome()).isEqualTo(Audit.Outcome.OPTIMAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {HIGHS, SPARSE_HIGHS, CBC, SCIP, GUROBI})
    void aFileThatIsCutOffBeforeItsLastValueIsRefused(String text) {
        int end = text.indexOf('1', text.indexOf("constant"));
        for (int length = 0; length <= end; length++) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> read(cut), cut).isInstanceOf(InputException.class);
        }
    }

    @Test
    void theDualsOfHighsAreNotTakenForValues() throws IOException {
        String duals = "# Rows 1\nbalance_7 25\n\n# Dual solution values\nFeasible\n# Columns 1\nx_7_007 102.5\n";

        assertThat(read(HIGHS + duals).plan().shipments()).hasSize(2);
    }

    @Test
    void encodingsAndCompressionAreToldByTheFirstBytes() throws IOException {
        Path compressed = folder.resolve("compressed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(compressed))) {
            out.write(("\uFEFF" + HIGHS).getBytes(UTF_8));
        }
        Path wide = Files.writeString(folder.resolve("wide"), HIGHS.replace("\n", "\r\n"), UTF_16);

        assertThat(Plans.read(compressed, pool).plan().palletsMoved()).isEqualTo(35);
        assertThat(Plans.read(wide, pool).plan().palletsMoved()).isEqualTo(35);
    }

    @Test
    void piecesAddUpAndAFractionalPlanIsNotRounded() throws IOException {
        Plan plan = read("piece_007_7_0 12\npiece_007_7_1 0.5\nx_7_Koeln 4.999999\nx_7_007 1e-12\nconstant 1")
                .plan();

        assertThat(plan.shipments()).extracting(shipment -> shipment.pallets()).containsExactly(12.5, 4.999999);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            " "                                               | model.sol: is empty
            Model status;Infeasible                           | line 2: there is no solution to check: the solver says 'Infeasible'
            Model status;Time limit reached;# Primal solution values;None | line 4: there is no solution
            Integer infeasible - objective value 3            | line 1: there is no solution
            Stopped on time (no integer solution - continuous used) - objective value 3 | there is no solution
            solution status: time limit reached;no solution available | line 2: there is no solution
            no solution available                             | line 1: there is no solution
            Columns;Index Status Lower                        | write_solution_style=0
            from,to,pallets                                   | line 1: 'from,to,pallets' starts no solution
            constant 1;x_007_Bonn 0                           | line 2: there is no column 'x_007_Bonn'
            var_trucks 2                                      | belongs to an added rule
            x_007_7 1,5                                       | line 1: x_007_7 '1,5' is not a number
            x_007_7 nan                                       | 'nan' is not a number
            x_007_7 1;x_007_7 0                               | line 2: 'x_007_7' has a value already
            x_007_7 1;x_7_007 1 200                           | line 2: 'x_7_007 1 200' should have the form
            x_007_7 1                                         | line 1: the file ends without 'constant'
            constant 0                                        | 'constant' is 0
            Optimal - objective value 1;0 x_007_7 1.2345679e+09 0 | line 2: CBC has rounded x_007_7 to '1.2345679e+09'
            """)
    void whatCouldBeMisreadIsRefusedWithItsPlace(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"1.7e+03, OPTIMAL", "1660.001, OPTIMAL", "1.6e+03, REJECTED", "1661, REJECTED"})
    void anObjectiveMayBeRoundedButNotWrong(String stated, Audit.Outcome outcome) throws IOException {
        assertThat(audit(HIGHS.replace("1660", stated)).outcome()).isEqualTo(outcome);
    }

    @Test
    void aSolverThatWasStoppedMayOverstateItsObjective() throws IOException {
        Audit audit = audit(CBC.replace("Optimal", "Stopped on time").replace("1660", "1700"));

        assertThat(audit.outcome()).isEqualTo(Audit.Outcome.OPTIMAL);
        assertThat(audit.warnings()).singleElement().asString().contains("objective 1700", "costs 1660");
    }

    @Test
    void otherSettingsThanTheExportsAreSuspected() throws IOException {
        Audit audit = Audit.of(Problem.of(pool, Objective.linear(50)), read(SCIP));

        assertThat(audit.outcome()).isEqualTo(Audit.Outcome.REJECTED);
        assertThat(audit.warnings()).singleElement().asString().contains("are the options those of the export?");
    }

    private Audit audit(String text) throws IOException {
        return Audit.of(Samples.problem(pool), read(text));
    }

    private SavedPlan read(String text) throws IOException {
        return Plans.read(Files.writeString(folder.resolve("model.sol"), text), pool);
    }
}
