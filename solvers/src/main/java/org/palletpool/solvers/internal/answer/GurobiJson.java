package org.palletpool.solvers.internal.answer;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reader of Gurobi's JSON solutions. All that they state is in objects that hold no others, and the names are an
 * export's own, so there is nothing to unescape. A number may be in quotes.
 */
final class GurobiJson {
    private static final Pattern INNERMOST_OBJECT = Pattern.compile("\\{[^{}]*}");
    private static final Pattern MEMBER = Pattern.compile("\"(\\w+)\"\\s*:\\s*\"?([^\",}\\s]*)");

    private GurobiJson() {}

    static void read(String text, Answer answer) throws UnreadableAnswerException {
        if (!text.contains("\"SolutionInfo\"")) {
            throw new UnreadableAnswerException("is JSON, but has no SolutionInfo as Gurobi's has");
        }
        for (Matcher object = INNERMOST_OBJECT.matcher(text); object.find(); ) {
            Map<String, String> members = SolutionFormats.pairs(MEMBER, object.group());
            if (members.containsKey("Status")) {
                answer.setEnding(ending(members.get("Status")));
                readBound(members.getOrDefault("ObjBound", ""), answer);
            } else if (members.containsKey("X")) {
                answer.setValue(members.getOrDefault("VarName", ""), members.get("X"));
            } else if (members.containsKey("Pi")) {
                answer.setDual(members.getOrDefault("ConstrName", ""), members.get("Pi"));
            }
        }
    }

    private static StatedEnding ending(String code) {
        return switch (code) {
            case "2" -> StatedEnding.OPTIMAL;
            case "3" -> StatedEnding.INFEASIBLE;
            case "4" -> StatedEnding.INFEASIBLE_OR_UNBOUNDED;
            case "5" -> StatedEnding.UNBOUNDED;
            case "7", "8", "9", "10", "11", "15", "16", "17" -> StatedEnding.STOPPED;
            default -> StatedEnding.TROUBLE;
        };
    }

    /** Until there is a bound, it is missing or infinite. */
    private static void readBound(String bound, Answer answer) throws UnreadableAnswerException {
        if (bound.matches("-?\\d.*")) {
            answer.setBound(StatedBound.exactly(Answer.number(bound)));
        }
    }
}
