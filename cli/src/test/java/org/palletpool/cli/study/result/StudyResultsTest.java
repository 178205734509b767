package org.palletpool.cli.study.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.cli.study.grid.Configuration;
import org.palletpool.cli.study.grid.Study;
import org.palletpool.cli.study.grid.StudyInstance;
import org.palletpool.cli.study.grid.StudyPool;
import org.palletpool.cli.study.measure.Caps;
import org.palletpool.cli.study.run.RunField;
import org.palletpool.cli.study.run.RunRecord;

/** The statistics, on made-up records of the backends a and b. The time cap is 15 s, and the shift 1 s. */
class StudyResultsTest {
    private static final double UNSOLVED = -1;

    private static Configuration named(String name) {
        return new Configuration(name, List.of(), name);
    }

    private static Study study(int repeats, String... pools) {
        List<StudyInstance> instances = Stream.of(pools)
                .map(pool -> new StudyInstance(
                        new StudyPool(named(pool), pool, new StudyPool.Saved(Path.of("."))), named("m")))
                .toList();
        return new Study(
                Path.of("paper.json"),
                "",
                instances,
                List.of(named("a"), named("b")),
                repeats,
                new Caps(15, 1e9),
                Study.Clock.PROCESS,
                1);
    }

    /** The records are those of the first runs, in the study's order. */
    private static StudyResults results(Study study, List<RunRecord> records) {
        Map<String, RunRecord> byKey = new HashMap<>();
        for (int run = 0; run < records.size(); run++) {
            byKey.put(study.runs().get(run).key(), records.get(run));
        }
        return new StudyResults(study, byKey);
    }

    private static StudyResults timed(Study study, double... seconds) {
        return results(
                study,
                DoubleStream.of(seconds)
                        .mapToObj(time -> new RunRecord(Map.of(
                                RunField.OUTCOME,
                                time == UNSOLVED ? "crashed" : "optimal",
                                RunField.PROCESS_SECONDS,
                                time)))
                        .toList());
    }

    private static RunRecord claim(String status, double objective) {
        return new RunRecord(Map.of(
                RunField.OUTCOME,
                status,
                RunField.STATUS,
                status,
                RunField.OBJECTIVE,
                objective,
                RunField.PROCESS_SECONDS,
                1));
    }

    @Test
    void anUnsolvedInstanceCountsAsTheCap() {
        List<MeansRow.Score> scores = timed(study(1, "p", "q"), 1, 3, 7, UNSOLVED)
                .total()
                .orElseThrow()
                .scores();

        assertThat(scores).extracting(MeansRow.Score::solved).containsExactly(2, 1);
        assertThat(scores.get(0).meanSeconds()).isCloseTo(Math.sqrt(2 * 8) - 1, within(1e-12));
        assertThat(scores.get(1).meanSeconds()).isCloseTo(Math.sqrt(4 * 16) - 1, within(1e-12));
    }

    @Test
    void anInstanceTakesTheMedianOfItsRepeats() {
        List<MeansRow.Score> scores = timed(study(3, "p"), 2, 1, UNSOLVED, UNSOLVED, 5, UNSOLVED)
                .total()
                .orElseThrow()
                .scores();

        assertThat(scores).extracting(MeansRow.Score::solved).containsExactly(1, 0);
        assertThat(scores.get(0).meanSeconds()).isCloseTo(5, within(1e-12));
    }

    @Test
    void anUnfinishedInstanceIsNotCompared() {
        StudyResults results = timed(study(1, "p", "q"), 1, 3, 7);

        assertThat(results.total().orElseThrow().instances()).isOne();
        assertThat(LatexTable.of(results)).contains("3 of 4 runs are finished.");
    }

    @Test
    void theProfileCountsTiesForBothAndTheUnsolvedForNone() {
        StudyResults results = timed(study(1, "p", "q", "r", "s"), 1, 3, 2, 2, 8, 4, UNSOLVED, UNSOLVED);

        assertThat(results.profile().steps())
                .containsExactly(
                        new PerformanceProfile.Step(1, List.of(0.5, 0.5)),
                        new PerformanceProfile.Step(2, List.of(0.75, 0.5)),
                        new PerformanceProfile.Step(3, List.of(0.75, 0.75)));
    }

    @ParameterizedTest
    @CsvSource({
        "optimal, 1000.0005, true",
        "optimal, 1000.01, false",
        "optimal, 999.99, false",
        "feasible, 1200, true",
        "feasible, 999, false",
        "infeasible, NaN, false"
    })
    void anOptimumIsHeldAgainstTheOtherRuns(String status, double objective, boolean agree) {
        StudyResults results = results(study(1, "p"), List.of(claim("optimal", 1000), claim(status, objective)));

        assertThat(results.agree()).isEqualTo(agree);
    }

    @Test
    void theTableStatesItsMethodAndEscapesNames() {
        assertThat(LatexTable.of(timed(study(1, "[R&D]_5% --x\\{"), 1, UNSOLVED)))
                .contains("with a shift of 1 s", "counts as the time cap of 15 s")
                .contains("{[}R\\&D]\\_5\\% -{}-x\\textbackslash{}\\{ & m & 1 & 1 & 1.00 & 0 & 15.0 \\\\");
    }
}
