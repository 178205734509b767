package org.palletpool.cli.terminal;

import java.util.List;

/** A builder of a summary for the terminal: sections of labelled entries and tables. A section that stays empty leaves no trace. */
public final class SummaryBuilder {
    public static final int ROWS_SHOWN = 10;

    private static final int WIDTH = 80;
    private static final int LABEL_WIDTH = 16;
    private static final int FIGURE_WIDTH = 14;

    private final StringBuilder text = new StringBuilder();
    private boolean startsSection;

    public SummaryBuilder section() {
        startsSection = true;
        return this;
    }

    public SummaryBuilder entry(String label, String paragraph) {
        return entry(label, List.of(paragraph));
    }

    /** Paragraphs that flow beside one label. */
    public SummaryBuilder entry(String label, List<String> paragraphs) {
        List<String> lines = paragraphs.stream()
                .flatMap(paragraph -> TerminalText.wrap(paragraph, WIDTH - LABEL_WIDTH).stream())
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            line(TerminalText.alignLeft(i == 0 ? label : "", LABEL_WIDTH - 1) + " " + lines.get(i));
        }
        return this;
    }

    /** A number that lines up with the others, and its unit or a remark. */
    public SummaryBuilder figure(String label, String number, String remark) {
        line(TerminalText.alignLeft(label, LABEL_WIDTH) + TerminalText.alignRight(number, FIGURE_WIDTH) + " " + remark);
        return this;
    }

    public SummaryBuilder table(String title, TextTable table) {
        line(title);
        table.lines().forEach(this::line);
        return this;
    }

    /** A line under a table. */
    public SummaryBuilder note(String text) {
        line("  " + text);
        return this;
    }

    private void line(String line) {
        if (startsSection && !text.isEmpty()) {
            text.append('\n');
        }
        startsSection = false;
        text.append(TerminalText.printable(line).stripTrailing()).append('\n');
    }

    /** A section with a table of the first {@link #ROWS_SHOWN} of so many rows, unless there are none. */
    public void firstRows(String title, TextTable table, int rows) {
        if (rows > 0) {
            section()
                    .table(
                            title
                                    + (rows > ROWS_SHOWN
                                            ? " (" + ROWS_SHOWN + " of " + Formatting.amount(rows) + ")"
                                            : ""),
                            table);
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
