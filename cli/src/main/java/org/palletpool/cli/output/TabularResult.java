package org.palletpool.cli.output;

import java.io.OutputStream;
import java.util.List;
import org.palletpool.instances.CsvStyle;

/** The result of a command that is one table, in each form that {@code TabularOutputOptions} offers. */
public interface TabularResult {
    /** For people. It includes the warnings and the explanation. */
    String summary();

    void writeJson(OutputStream stream);

    void writeCsv(CsvStyle style, OutputStream stream);

    List<String> warnings();

    /** What the exit status rests on. */
    String explanation();

    int exitStatus();
}
