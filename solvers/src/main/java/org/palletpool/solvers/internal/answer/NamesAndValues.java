package org.palletpool.solvers.internal.answer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reader of lines of {@code name value}, as Gurobi, SCIP and MIPLIB have them, with the headers of each. */
final class NamesAndValues {
    private static final Pattern STATUS = Pattern.compile("(?i)(?:solution |#\\s*)status\\s*[:=](.*)");
    private static final Pattern REMARK = Pattern.compile("#.*|=obj=.*|objective value:.*|no solution available");

    /** SCIP moves an objective's squares into a row, and lists the variable that stands for them. */
    private static final Pattern SCIPS_OWN = Pattern.compile("(qmatrixvar|quadobjvar)\\s.*");

    private NamesAndValues() {}

    static void read(String text, Answer answer) throws UnreadableAnswerException {
        for (String line : SolutionFormats.lines(text)) {
            Matcher status = STATUS.matcher(line);
            if (status.matches()) {
                answer.setEnding(StatedEnding.ofStatus(status.group(1)));
            } else if (line.equals("=infeas=")) {
                answer.setEnding(StatedEnding.INFEASIBLE);
            } else if (!REMARK.matcher(line).matches()
                    && !SCIPS_OWN.matcher(line).matches()) {
                String[] words = SolutionFormats.words(line, 2, "a name and a value");
                answer.setValue(words[0], words[1]);
            }
        }
    }
}
