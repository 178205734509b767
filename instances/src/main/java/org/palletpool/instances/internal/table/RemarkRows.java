package org.palletpool.instances.internal.table;

import java.util.List;
import java.util.Set;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.text.Spelling;

/** Detector of comments and footers. Any other lone cell may be a client without numbers, and so is an error. */
final class RemarkRows {
    private static final Set<String> OPENINGS =
            Set.of("stand", "quelle", "seite", "erstellt", "hinweis", "source", "page", "exported", "created", "note");

    private RemarkRows() {}

    static boolean isOne(Line line) {
        int first = line.firstFilled();
        for (int k = first + 1; k < line.size(); k++) {
            if (line.isFilled(k)) {
                return false;
            }
        }
        String text = line.cell(first);
        List<String> words = Spelling.words(text);
        return text.startsWith("# ") || words.isEmpty() || (words.size() > 1 && OPENINGS.contains(words.get(0)));
    }
}
