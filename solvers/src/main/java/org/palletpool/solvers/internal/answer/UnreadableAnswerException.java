package org.palletpool.solvers.internal.answer;

import java.io.IOException;

/** A solution file that is cut off, of an unknown format, or the answer to another program. */
public final class UnreadableAnswerException extends IOException {
    private static final long serialVersionUID = 1;

    private static final int LONGEST_QUOTE = 60;

    /** @param fault what follows "the solution file" in a sentence */
    public UnreadableAnswerException(String fault) {
        super("the solution file " + fault);
    }

    static UnreadableAnswerException unexpected(String text, String expected) {
        String shown = text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
        return new UnreadableAnswerException("has '" + shown + "' in place of " + expected);
    }
}
