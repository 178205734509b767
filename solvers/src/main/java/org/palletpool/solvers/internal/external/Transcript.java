package org.palletpool.solvers.internal.external;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.palletpool.solvers.internal.answer.StatedEnding;

/**
 * What a process printed last, on either stream, and how it ended.
 *
 * @param wasInterrupted whether a signal may have cut its work short
 */
public record Transcript(String program, String text, int exitStatus, boolean wasInterrupted) {
    private static final int LINES_TO_SHOW = 6;
    private static final int LONGEST_LINE = 160;

    /** A solver's closing statistics fit in here, and little of its progress does. */
    private static final int CLOSING_LINES = 15;

    /** The group of a pattern, where it is found first. */
    public Optional<String> first(Pattern pattern) {
        return finds(pattern).findFirst();
    }

    public Optional<String> last(Pattern pattern) {
        return finds(pattern).reduce((earlier, later) -> later);
    }

    private Stream<String> finds(Pattern pattern) {
        return pattern.matcher(text).results().map(found -> found.group(1));
    }

    /** A process that crashed has not had its last word. */
    Optional<StatedEnding> ending() {
        return exitStatus == 0 ? StatedEnding.lastIn(lastLines(CLOSING_LINES)) : Optional.empty();
    }

    /** The end of a message that says why a solver failed. */
    String summary() {
        String tail = lastLines(LINES_TO_SHOW).stream()
                .map(line -> line.length() <= LONGEST_LINE ? line : line.substring(0, LONGEST_LINE) + "...")
                .collect(Collectors.joining(" | "));
        return program + " exited with status " + exitStatus
                + (tail.isEmpty() ? " and printed nothing" : ", and its output ends with \"" + tail + "\"");
    }

    private List<String> lastLines(int count) {
        List<String> lines = text.lines()
                .map(line -> line.replaceAll("[\\s\\p{Cntrl}]+", " ").strip())
                .filter(line -> !line.isEmpty())
                .toList();
        return lines.subList(Math.max(0, lines.size() - count), lines.size());
    }
}
