package org.palletpool.cli.study.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.palletpool.cli.study.grid.Configuration;
import org.palletpool.cli.study.grid.Study;
import org.palletpool.cli.study.run.RunField;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;

/** The summary of {@code study} for people. */
public final class StudySummary {
    private StudySummary() {}

    /** The folder is where the files have been written, if they have. */
    public static String of(StudyResults results, Optional<Path> folder) {
        SummaryBuilder page = new SummaryBuilder();
        page.entry("Study", size(results.study())).entry("Status", results.explanation());
        if (!results.runs().isEmpty()) {
            page.entry("Outcomes", outcomes(results));
        }
        results.total().ifPresent(total -> page.section()
                .table("Backends", backends(results, total))
                .section()
                .entry("Means", results.method()));
        page.section().entry("Warnings", results.warnings());
        folder.ifPresent(written -> page.section()
                .entry(
                        "Written",
                        Stream.of(ResultFile.values())
                                .map(file -> file.in(written).toString())
                                .toList()));
        return page.toString();
    }

    static String size(Study study) {
        return Formatting.count(study.instances().size(), "instance") + ", "
                + Formatting.count(study.backends().size(), "backend") + " and "
                + Formatting.count(study.repeats(), "repeat");
    }

    /** About three digits, as far as the milliseconds. */
    static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 1 ? "%.3f" : seconds < 10 ? "%.2f" : "%.1f", Math.max(0, seconds));
    }

    private static String outcomes(StudyResults results) {
        return results.outcomes().entrySet().stream()
                .map(count -> Formatting.amount(count.getValue().doubleValue()) + " " + Formatting.word(count.getKey()))
                .collect(Collectors.joining(", "));
    }

    private static TextTable backends(StudyResults results, MeansRow total) {
        TextTable table = new TextTable(List.of("Name"), List.of("Solved", "Mean time", "Peak memory"));
        for (int backend = 0; backend < total.scores().size(); backend++) {
            MeansRow.Score score = total.scores().get(backend);
            Configuration configuration = results.study().backends().get(backend);
            table.row(
                    configuration.name(),
                    Formatting.amount(score.solved()) + " of " + Formatting.amount(total.instances()),
                    seconds(score.meanSeconds()) + " s",
                    peakMemory(results, configuration));
        }
        return table;
    }

    private static String peakMemory(StudyResults results, Configuration backend) {
        OptionalDouble peak = results.runs().stream()
                .filter(run -> run.planned().backend().equals(backend))
                .mapToDouble(run -> run.result().number(RunField.PEAK_MEGABYTES))
                .filter(Double::isFinite)
                .max();
        return peak.isPresent() ? Formatting.amount(Math.rint(peak.getAsDouble())) + " MB" : "unknown";
    }
}
