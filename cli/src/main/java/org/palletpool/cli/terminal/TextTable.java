package org.palletpool.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Aligned columns under headings: first those with text, flush left, then those with numbers, flush right. */
public final class TextTable {
    private static final String GUTTER = "  ";

    private final List<List<String>> rows = new ArrayList<>();
    private final int textColumns;

    public TextTable(List<String> textHeadings, List<String> numberHeadings) {
        textColumns = textHeadings.size();
        rows.add(Stream.concat(textHeadings.stream(), numberHeadings.stream()).toList());
    }

    public void row(String... cells) {
        rows.add(List.of(cells));
    }

    public void row(List<String> cells) {
        rows.add(List.copyOf(cells));
    }

    List<String> lines() {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], TerminalText.width(row.get(column)));
            }
        }
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    private String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = row.get(column);
            int width = widths[column];
            line.append(GUTTER)
                    .append(
                            column < textColumns
                                    ? TerminalText.alignLeft(cell, width)
                                    : TerminalText.alignRight(cell, width));
        }
        return line.toString();
    }
}
