package org.palletpool.solvers.internal.answer;

/** Reader of HiGHS's raw and sparse styles. Their primal part and their dual part each list columns, and then rows. */
final class HighsText {
    static final String FIRST_LINE = "Model status";

    private HighsText() {}

    static void read(String text, Answer answer) throws UnreadableAnswerException {
        String part = "";
        String list = "";
        for (String line : SolutionFormats.lines(text)) {
            if (line.startsWith("# Columns") || line.startsWith("# Rows")) {
                list = line;
            } else if (line.startsWith("#") || line.equals(FIRST_LINE)) {
                part = line;
                list = "";
            } else if (part.equals(FIRST_LINE)) {
                answer.setEnding(StatedEnding.ofStatus(line));
            } else if (part.startsWith("# Primal") && list.startsWith("# Columns")) {
                String[] words = SolutionFormats.words(line, 2, "a column and its value");
                answer.setValue(words[0], words[1]);
            } else if (part.startsWith("# Dual") && list.startsWith("# Rows")) {
                String[] words = SolutionFormats.words(line, 2, "a row and its dual");
                answer.setDual(words[0], words[1]);
            }
        }
    }
}
