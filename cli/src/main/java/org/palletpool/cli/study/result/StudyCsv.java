package org.palletpool.cli.study.result;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.study.grid.SolveArgument;
import org.palletpool.cli.study.grid.StudyPool;
import org.palletpool.cli.study.run.RunField;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.instances.CsvStyle;
import org.palletpool.instances.Outputs;

/** A study's tables as CSV. */
final class StudyCsv {
    private record RunColumn(String heading, Function<FinishedRun, @Nullable Object> cell) {}

    private StudyCsv() {}

    /** One row for each finished run: its place in the grid, its options, and its record. */
    static void writeRuns(StudyResults results, OutputStream stream) {
        List<RunColumn> columns = columns(results);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (FinishedRun run : results.runs()) {
            List<@Nullable Object> row = new ArrayList<>();
            columns.forEach(column -> row.add(column.cell().apply(run)));
            rows.add(row);
        }
        Outputs.writeCsv(columns.stream().map(RunColumn::heading).toList(), rows, CsvStyle.PLAIN, stream);
    }

    private static List<RunColumn> columns(StudyResults results) {
        Set<FinishedRun> disagreeing = results.disagreeingRuns();
        List<RunColumn> columns = new ArrayList<>(List.of(
                new RunColumn("pool", run -> run.planned().instance().pool().name()),
                new RunColumn("group", run -> run.planned().instance().pool().group()),
                ofGenerated("family", pool -> Formatting.word(pool.family())),
                ofGenerated("clients", StudyPool.Generated::clients),
                ofGenerated("seed", StudyPool.Generated::seed),
                new RunColumn("model", run -> run.planned().instance().model().name()),
                new RunColumn("backend", run -> run.planned().backend().name()),
                new RunColumn("repeat", run -> run.planned().repeat()),
                new RunColumn("solved", run -> run.outcome().isSolved()),
                new RunColumn("disagrees", disagreeing::contains)));
        for (RunField field : RunField.values()) {
            columns.add(new RunColumn(
                    Formatting.word(field), run -> run.result().fields().get(field)));
        }
        columns.add(new RunColumn("time_cap", run -> run.planned().caps().seconds()));
        columns.add(new RunColumn("memory_cap", run -> run.planned().caps().megabytes()));
        columns.add(new RunColumn("key", run -> run.planned().key()));
        results.study().runs().stream()
                .flatMap(run -> run.arguments().stream())
                .map(SolveArgument::option)
                .distinct()
                .sorted()
                .forEach(option ->
                        columns.add(new RunColumn("option_" + option.replace('-', '_'), run -> values(run, option))));
        return columns;
    }

    private static RunColumn ofGenerated(String heading, Function<StudyPool.Generated, Object> fact) {
        return new RunColumn(
                heading,
                run -> run.planned().instance().pool().source() instanceof StudyPool.Generated pool
                        ? fact.apply(pool)
                        : null);
    }

    private static String values(FinishedRun run, String option) {
        return run.planned().arguments().stream()
                .filter(argument -> argument.option().equals(option))
                .map(argument -> argument.value().isEmpty() ? "true" : argument.value())
                .collect(Collectors.joining(" "));
    }

    /** The steps of the performance profile, for a plot in the paper's own style. */
    static void writeProfile(StudyResults results, OutputStream stream) {
        List<String> headings = new ArrayList<>(List.of("ratio"));
        headings.addAll(results.backendNames());
        List<List<Double>> rows = results.profile().steps().stream()
                .map(step -> Stream.concat(Stream.of(step.ratio()), step.shares().stream())
                        .toList())
                .toList();
        Outputs.writeCsv(headings, rows, CsvStyle.PLAIN, stream);
    }
}
