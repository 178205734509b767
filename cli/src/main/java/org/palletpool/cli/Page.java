package org.palletpool.cli;

import java.util.List;

/** Lays out a summary: sections of labelled entries and tables. A section that stays empty leaves no trace. */
final class Page {
    private static final int WIDTH = 80;
    private static final int LABEL_WIDTH = 16;
    private static final int FIGURE_WIDTH = 14;

    private final StringBuilder text = new StringBuilder();
    private boolean startsSection;

    Page section() {
        startsSection = true;
        return this;
    }

    Page entry(String label, String paragraph) {
        return entry(label, List.of(paragraph));
    }

    /** Paragraphs that flow beside one label. */
    Page entry(String label, List<String> paragraphs) {
        List<String> lines = paragraphs.stream()
                .flatMap(paragraph -> Text.wrap(paragraph, WIDTH - LABEL_WIDTH).stream())
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            line(Text.alignLeft(i == 0 ? label : "", LABEL_WIDTH - 1) + " " + lines.get(i));
        }
        return this;
    }

    /** A number that lines up with the others, and its unit or a remark. */
    Page figure(String label, String number, String remark) {
        line(Text.alignLeft(label, LABEL_WIDTH) + Text.alignRight(number, FIGURE_WIDTH) + " " + remark);
        return this;
    }

    Page table(String title, Table table) {
        line(title);
        table.lines().forEach(this::line);
        return this;
    }

    private void line(String line) {
        if (startsSection && !text.isEmpty()) {
            text.append('\n');
        }
        startsSection = false;
        text.append(Text.printable(line).stripTrailing()).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
