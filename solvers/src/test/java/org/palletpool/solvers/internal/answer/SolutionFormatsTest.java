package org.palletpool.solvers.internal.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;

/** Each file answers a program of two columns and one row, whose optimum is (2.5, 0) with the dual 3. */
class SolutionFormatsTest {
    private static Answer read(String text) throws UnreadableAnswerException {
        Program program = new Program();
        Variable cheap = program.family("cheap", Variable.Kind.CONTINUOUS).add();
        Variable dear = program.family("dear", Variable.Kind.CONTINUOUS).add();
        program.minimise(cheap.times(3).plus(dear.times(4)));
        program.require(cheap.plus(dear).atLeast(2.5), "need");
        Answer answer = new Answer(program);
        SolutionFormats.read(text, answer);
        return answer;
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        <?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
        <CPLEXSolution version="1.2">
         <header
           objectiveValue="7.5"
           solutionStatusValue="1"
           solutionStatusString="optimal"/>
         <linearConstraints>
          <constraint name="r0" index="0" status="LL" slack="0" dual="3"/>
         </linearConstraints>
         <variables>
          <variable name="c0" index="0" status="BS" value="2.5" reducedCost="0"/>
          <variable name="c1" index="1" status="LL" value="0" reducedCost="1"/>
          <variable name="constant" index="2" status="LL" value="1" reducedCost="0"/>
         </variables>
        </CPLEXSolution>
        """, """
        { "SolutionInfo": { "Status": 2, "Runtime": "1.2e-03", "ObjVal": 7.5 },
          "Vars": [ { "VarName": "c0", "X": "2.5e+00", "RC": 0 }, { "VarName": "constant", "X": 1 } ],
          "Constrs": [ { "ConstrName": "r0", "Slack": 0, "Pi": 3 } ] }
        """, """
        Model status
        Optimal

        # Primal solution values
        Feasible
        Objective 7.5
        # Columns 3
        c0 2.5
        c1 0
        constant 1
        # Rows 1
        r0 2.5

        # Dual solution values
        Feasible
        # Columns 3
        c0 0
        c1 1
        constant 0
        # Rows 1
        r0 3

        # Basis
        HiGHS v1
        Valid
        # Columns 3
        1 0 0
        # Rows 1
        0
        """, """
        c Problem:    palletpool
        s bas 1 3 f f 7.5
        i 1 l 2.5 3
        j 1 b 2.5 0
        j 2 l 0 1
        j 3 s 1 0
        e o f
        """})
    void readsStatusValuesAndDuals(String file) throws UnreadableAnswerException {
        Answer answer = read(file);

        assertThat(answer.ending()).contains(StatedEnding.OPTIMAL);
        assertThat(answer.values().orElseThrow()).containsExactly(2.5, 0);
        assertThat(answer.duals().orElseThrow()).containsExactly(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Optimal - objective value 7.5\n      0 r0   2.5   3\n      0 c0   2.5   0\n**    2 constant   1   0\n",
                "solution status: optimal solution found\nobjective value: 7.5\nc0 2.5 \t(obj:3)\nconstant 1 \t(obj:0)\nqmatrixvar 4 \t(obj:1)\n",
                "# Status: optimal\r\n=obj= 7.5\r\nc0 2.5\r\nconstant 1\r\n"
            })
    void readsStatusAndValues(String file) throws UnreadableAnswerException {
        Answer answer = read(file);

        assertThat(answer.ending()).contains(StatedEnding.OPTIMAL);
        assertThat(answer.values().orElseThrow()).containsExactly(2.5, 0);
        assertThat(answer.duals()).isEmpty();
    }

    @Test
    void gurobisPlainFileStatesNoStatus() throws UnreadableAnswerException {
        Answer answer = read("# Solution for model palletpool\n# Objective value = 7.5\nc0 2.5\nc1 0\nconstant 1\n");

        assertThat(answer.ending()).isEmpty();
        assertThat(answer.values().orElseThrow()).containsExactly(2.5, 0);
    }

    @Test
    void gurobisJsonStatesTheBoundOfAStoppedSearch() throws UnreadableAnswerException {
        Answer answer = read("{\"SolutionInfo\": {\"Status\": 9, \"ObjBound\": \"7.25\", \"PoolObjVal\": [8, 9]}}");

        assertThat(answer.ending()).contains(StatedEnding.STOPPED);
        assertThat(answer.bound()).contains(StatedBound.exactly(7.25));
        assertThat(answer.values()).isEmpty();
    }

    @Test
    void aFileWithoutTheLastColumnHasNoValues() throws UnreadableAnswerException {
        assertThat(read("c0 2.5\n").values()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c0 lots                     | has 'lots' in place of a number
            c0 NaN                      | has 'NaN' in place of a number
            x_Essen_Koeln 5             | has 'x_Essen_Koeln' in place of the name of a column
            c9 5                        | that the model does not have
            Segfault                    | has 'Segfault' in place of a name and a value
            <CPLEXSolution><variables>  | not a whole CPLEXSolution
            {"plan": []}                | no SolutionInfo
            """)
    void saysWhatIsWrongWithAFile(String file, String fault) {
        assertThatExceptionOfType(UnreadableAnswerException.class)
                .isThrownBy(() -> read(file))
                .withMessageContaining(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Optimal solution found (tolerance 1.00e-04)       | OPTIMAL
            optimal with unscaled infeasibilities             | OPTIMAL
            integer optimal, tolerance                        | WITHIN_GAP
            Optimal (within gap tolerance)                    | WITHIN_GAP
            MIP - Time limit exceeded, no integer solution.   | STOPPED
            Stopped on time (no integer solution)             | STOPPED
            Stopped on difficulties                           | TROUBLE
            Sub-optimal termination                           | TROUBLE
            Model is infeasible or unbounded                  | INFEASIBLE_OR_UNBOUNDED
            Dual infeasible                                   | INFEASIBLE_OR_UNBOUNDED
            MIP - Integer infeasible.                         | INFEASIBLE
            PROBLEM HAS NO PRIMAL FEASIBLE SOLUTION           | INFEASIBLE
            LP HAS UNBOUNDED PRIMAL SOLUTION                  | UNBOUNDED
            """)
    void theLastWordOnAnEndingCounts(String line, StatedEnding ending) {
        assertThat(StatedEnding.lastIn(List.of("Root relaxation: optimal", line, "Time used: 0.1 secs")))
                .contains(ending);
    }

    @Test
    void aPrintedBoundIsRightToItsLastDigit() {
        assertThat(StatedBound.printedAs("1.25e+03")).isEqualTo(new StatedBound(1245, 1255));
    }
}
