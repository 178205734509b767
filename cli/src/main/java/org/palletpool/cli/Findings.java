package org.palletpool.cli;

import java.io.OutputStream;
import java.util.List;
import org.palletpool.instances.CsvStyle;

/** What a command has found, in each form that {@link TableOutput} offers. */
interface Findings {
    /** For people. It includes the warnings and the explanation. */
    String summary();

    void writeJson(OutputStream stream);

    void writeCsv(CsvStyle style, OutputStream stream);

    List<String> warnings();

    /** What the exit status rests on. */
    String explanation();

    int exitStatus();
}
