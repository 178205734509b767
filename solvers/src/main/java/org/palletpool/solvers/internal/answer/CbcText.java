package org.palletpool.solvers.internal.answer;

import org.palletpool.model.internal.naming.NumberedNames;

/** Reader of CBC's {@code -solution}. It has eight digits, too few for prices, so its duals are passed over. */
final class CbcText {
    static final String AFTER_STATUS = " - objective value";

    /** Marks a value that is out of its bounds. */
    private static final String FLAG = "**";

    private CbcText() {}

    static void read(String text, Answer answer) throws UnreadableAnswerException {
        for (String line : SolutionFormats.lines(text)) {
            if (line.contains(AFTER_STATUS)) {
                answer.setEnding(StatedEnding.ofStatus(line.substring(0, line.indexOf(AFTER_STATUS))));
            } else {
                String[] words = SolutionFormats.words(line.replace(FLAG, "").strip(), 3, "a column and its value");
                if (NumberedNames.rowOf(words[1]).isEmpty()) {
                    answer.setValue(words[1], words[2]);
                }
            }
        }
    }
}
