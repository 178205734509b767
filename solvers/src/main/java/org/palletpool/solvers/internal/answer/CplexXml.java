package org.palletpool.solvers.internal.answer;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reader of CPLEX's SOL files, and of the first solution if one holds several. All that they state is in attributes,
 * and the names are an export's own, so there is nothing to unescape.
 */
final class CplexXml {
    private static final Pattern ELEMENT = Pattern.compile("<(header|constraint|variable)\\s([^<>]*)>");
    private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)\\s*=\\s*\"([^\"]*)\"");

    private CplexXml() {}

    static void read(String text, Answer answer) throws UnreadableAnswerException {
        int end = text.indexOf("</CPLEXSolution>");
        if (end < 0) {
            throw new UnreadableAnswerException("is XML, but not a whole CPLEXSolution");
        }
        for (Matcher element = ELEMENT.matcher(text).region(0, end); element.find(); ) {
            Map<String, String> attributes = SolutionFormats.pairs(ATTRIBUTE, element.group(2));
            String name = attributes.getOrDefault("name", "");
            if (element.group(1).equals("header")) {
                answer.setEnding(StatedEnding.ofStatus(attributes.getOrDefault("solutionStatusString", "")));
            } else if (element.group(1).equals("variable")) {
                answer.setValue(name, attributes.getOrDefault("value", ""));
            } else if (attributes.containsKey("dual")) {
                answer.setDual(name, attributes.get("dual"));
            }
        }
    }
}
