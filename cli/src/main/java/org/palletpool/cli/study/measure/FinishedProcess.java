package org.palletpool.cli.study.measure;

import java.nio.file.Path;

/**
 * What a {@link TimedProcess} took and printed.
 *
 * @param killed whether it was ended for passing a cap
 * @param peakBytes the peak resident memory, or NaN where the system does not tell it
 * @param output the file with its standard output, until the next process replaces that
 */
public record FinishedProcess(
        int exitStatus, boolean killed, double seconds, double peakBytes, Path output, String errors) {}
