package org.palletpool.solvers.internal.answer;

/**
 * Reader of glpsol's {@code --write}, which has 15 digits and numbers its rows and columns from 1. It states only an
 * optimum and infeasibility: why else the search ended is in glpsol's output.
 *
 * <pre>
 * s bas ROWS COLUMNS PRIMAL DUAL OBJECTIVE      s mip ROWS COLUMNS STATUS OBJECTIVE
 * i ROW STATE ACTIVITY DUAL                     i ROW ACTIVITY
 * j COLUMN STATE VALUE DUAL                     j COLUMN VALUE
 * </pre>
 */
final class GlpkText {
    static final String FIRST_WORDS = "c Problem:";

    private static final String BASIC = "b";

    private final Answer answer;
    private boolean isBasic;
    private boolean isFeasible;

    private GlpkText(Answer answer) {
        this.answer = answer;
    }

    static void read(String text, Answer answer) throws UnreadableAnswerException {
        GlpkText reader = new GlpkText(answer);
        for (String line : SolutionFormats.lines(text)) {
            if (line.startsWith("s ")) {
                reader.readStatus(SolutionFormats.words(line, 6, "a status"));
            } else if (line.startsWith("i ") && reader.isFeasible && reader.isBasic) {
                reader.readRow(SolutionFormats.words(line, 5, "a row and its dual"));
            } else if (line.startsWith("j ") && reader.isFeasible) {
                reader.readColumn(SolutionFormats.words(line, reader.isBasic ? 5 : 3, "a column and its value"));
            }
        }
    }

    private void readStatus(String[] words) throws UnreadableAnswerException {
        isBasic = words[1].equals("bas");
        if (!isBasic && !words[1].equals("mip")) {
            throw new UnreadableAnswerException("holds an interior point, but a vertex is needed");
        }
        answer.requireSize(whole(words[2]), whole(words[3]));
        String status = words[4];
        isFeasible = status.equals("f") || status.equals("o");
        if (status.equals("n")) {
            answer.setEnding(StatedEnding.INFEASIBLE);
        } else if (status.equals("o")) {
            answer.setEnding(StatedEnding.OPTIMAL);
            answer.setBound(StatedBound.exactly(Answer.number(words[5])));
        } else if (isFeasible && words[5].equals("f")) {
            answer.setEnding(StatedEnding.OPTIMAL);
        }
    }

    private void readRow(String[] words) throws UnreadableAnswerException {
        int row = whole(words[1]) - 1;
        answer.setDual(row, Answer.number(words[4]));
        if (words[2].equals(BASIC)) {
            answer.setBasicRow(row);
        }
    }

    private void readColumn(String[] words) throws UnreadableAnswerException {
        int column = whole(words[1]) - 1;
        answer.setValue(column, Answer.number(words[isBasic ? 3 : 2]));
        if (words[2].equals(BASIC)) {
            answer.setBasicColumn(column);
        }
    }

    private static int whole(String text) throws UnreadableAnswerException {
        return (int) Answer.number(text);
    }
}
