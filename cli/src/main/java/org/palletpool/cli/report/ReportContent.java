package org.palletpool.cli.report;

import java.util.List;
import tools.jackson.core.JsonGenerator;

/**
 * The content of one kind of page that {@code --report} writes. {@link HtmlReport} puts it into the frame, which draws the heading, the
 * warnings and the footer.
 *
 * <p>A new kind implements this, and adds a script to the resource folder {@code report}. The script finds what {@link
 * #writeData} wrote in {@code data}, and builds the page from the frame's {@code section}, {@code proofSection}, {@code
 * lineChart} and {@code pagedTable}, as {@code frontier.js} does. Its command mixes in {@code ReportOption}.
 */
public interface ReportContent {
    /** What the page is, as in "Pallet plan". */
    String title();

    /** The page's language. The texts here are English all the same, and the frame translates them. */
    default Language language() {
        return Language.ENGLISH;
    }

    /** The pool's size and the settings, in a few words each. */
    List<String> facts();

    StatusExplanation statusExplanation();

    List<String> warnings();

    /** The scripts that run after the frame's, in order. All share one scope. */
    List<String> scripts();

    /** Writes the members of the object that the scripts know as {@code data}. Any text is safe in it. */
    void writeData(JsonGenerator json);
}
