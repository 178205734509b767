package org.palletpool.cli.study.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.palletpool.cli.report.HtmlReport;
import org.palletpool.instances.Outputs;

/** A file that a study writes into its folder of results. */
public enum ResultFile {
    RUNS("runs.csv"),
    TABLE("table.tex"),
    PROFILE("profile.csv"),
    REPORT("report.html");

    private final String fileName;

    ResultFile(String fileName) {
        this.fileName = fileName;
    }

    public Path in(Path folder) {
        return folder.resolve(fileName);
    }

    public void write(StudyResults results, Path folder) {
        Outputs.write(in(folder), stream -> {
            switch (this) {
                case RUNS -> StudyCsv.writeRuns(results, stream);
                case TABLE -> writeText(LatexTable.of(results), stream);
                case PROFILE -> StudyCsv.writeProfile(results, stream);
                case REPORT ->
                    writeText(
                            HtmlReport.of(
                                    new StudyReport(results), results.study().name()),
                            stream);
            }
        });
    }

    private static void writeText(String text, OutputStream stream) {
        try {
            stream.write(text.getBytes(UTF_8));
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
