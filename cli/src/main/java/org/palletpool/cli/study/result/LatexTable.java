package org.palletpool.cli.study.result;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.cli.study.run.RunField;

/** The table of means as a LaTeX float for the package booktabs. */
final class LatexTable {
    private final StudyResults results;
    private final StringBuilder text = new StringBuilder();

    private LatexTable(StudyResults results) {
        this.results = results;
    }

    static String of(StudyResults results) {
        return new LatexTable(results).table();
    }

    private String table() {
        line("% Needs \\usepackage{booktabs}.");
        Stream.of(RunField.VERSION, RunField.MACHINE)
                .flatMap(field -> results.distinct(field).stream())
                .forEach(fact -> line("% " + fact));
        line("\\begin{table}");
        line("\\centering");
        line("\\caption{" + escaped(caption()) + "}");
        line("\\label{tab:" + results.study().name().replaceAll("[^A-Za-z0-9]+", "-") + "}");
        line("\\begin{tabular}{llr" + "rr".repeat(results.backendNames().size()) + "}");
        line("\\toprule");
        headings();
        line("\\midrule");
        List<MeansRow> groups = results.groups();
        groups.forEach(this::row);
        if (groups.size() > 1) {
            line("\\midrule");
            results.total().ifPresent(this::row);
        }
        line("\\bottomrule");
        line("\\end{tabular}");
        line("\\end{table}");
        return text.toString();
    }

    /** A table that is not fit for a paper says so itself. */
    private String caption() {
        return results.isComplete() && results.agree()
                ? results.method()
                : results.method() + " " + results.explanation();
    }

    private void headings() {
        List<String> backends = results.backendNames();
        cells(Stream.concat(
                Stream.of("", "", ""), backends.stream().map(name -> "\\multicolumn{2}{c}{" + escaped(name) + "}")));
        line(IntStream.range(0, backends.size())
                .mapToObj(backend -> "\\cmidrule(lr){" + (4 + 2 * backend) + "-" + (5 + 2 * backend) + "}")
                .collect(Collectors.joining(" ")));
        cells(Stream.concat(
                Stream.of("Pools", "Model", "Instances"), backends.stream().map(name -> "Solved & Time")));
    }

    private void row(MeansRow row) {
        cells(Stream.concat(
                Stream.of(escaped(row.pools()), escaped(row.model()), String.valueOf(row.instances())),
                row.scores().stream()
                        .map(score -> score.solved() + " & " + StudySummary.seconds(score.meanSeconds()))));
    }

    private void cells(Stream<String> cells) {
        line(cells.collect(Collectors.joining(" & ")) + " \\\\");
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    static String escaped(String plain) {
        // Two hyphens would turn into a dash.
        return plain.codePoints()
                .mapToObj(LatexTable::escaped)
                .collect(Collectors.joining())
                .replaceAll("-(?=-)", "-{}");
    }

    private static String escaped(int letter) {
        return switch (letter) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(letter);
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row, the line break before it would take these for its own.
            case '[', '*' -> "{" + Character.toString(letter) + "}";
            default -> Character.toString(letter);
        };
    }
}
