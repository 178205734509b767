package org.palletpool.solvers.internal.answer;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The choice of a reader for a solution file, by how the file starts, and the steps that the readers share. */
public final class SolutionFormats {
    private SolutionFormats() {}

    /** Adds what the text states to the answer. An empty text states nothing. */
    public static void read(String file, Answer answer) throws UnreadableAnswerException {
        String text = file.strip();
        String first = text.lines().findFirst().orElse("");
        if (first.startsWith("<")) {
            CplexXml.read(text, answer);
        } else if (first.startsWith("{")) {
            GurobiJson.read(text, answer);
        } else if (first.equals(HighsText.FIRST_LINE)) {
            HighsText.read(text, answer);
        } else if (first.startsWith(GlpkText.FIRST_WORDS)) {
            GlpkText.read(text, answer);
        } else if (first.contains(CbcText.AFTER_STATUS)) {
            CbcText.read(text, answer);
        } else {
            NamesAndValues.read(text, answer);
        }
    }

    static Iterable<String> lines(String text) {
        return () ->
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).iterator();
    }

    /** The words of a line that must have so many. It may have more. */
    static String[] words(String line, int fewest, String expected) throws UnreadableAnswerException {
        String[] words = line.split("\\s+", -1);
        if (words.length < fewest) {
            throw UnreadableAnswerException.unexpected(line, expected);
        }
        return words;
    }

    /** The keys and values in a text, which are the two groups of a pattern. */
    static Map<String, String> pairs(Pattern pair, String text) {
        return pair.matcher(text)
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2), (first, later) -> first));
    }
}
