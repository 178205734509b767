package org.palletpool.benchmarks;

import java.io.PrintStream;
import java.util.List;

/** A printer of paragraphs and tables in Markdown. Each row appears as soon as it is known. */
final class MarkdownPrinter {
    private final PrintStream out;

    MarkdownPrinter(PrintStream out) {
        this.out = out;
    }

    void opening(String text) {
        out.println(text);
    }

    void section(String title) {
        out.println("\n## " + title);
    }

    void table(String caption, List<String> columns) {
        out.println("\n" + caption + "\n");
        row(columns);
        out.println("|---".repeat(columns.size()) + "|");
    }

    void row(List<String> cells) {
        out.println("| " + String.join(" | ", cells) + " |");
    }
}
