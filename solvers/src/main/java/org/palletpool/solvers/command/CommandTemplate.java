package org.palletpool.solvers.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.palletpool.model.export.Export;
import org.palletpool.solvers.internal.external.Executable;

/** A solver's command line, with placeholders for its files and limits. */
final class CommandTemplate {
    static final String MODEL = "model";
    static final String SOLUTION = "solution";
    static final String SECONDS = "seconds";
    static final String GAP = "gap";

    /** After a dollar sign, braces belong to a script. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{(([a-z]+)(?:\\.\\w+)?)}");

    private static final Pattern KNOWN = Pattern.compile("model(\\.mps|\\.lp)?|solution(\\.\\w+)?|seconds|gap");
    private static final Pattern PIECE_OF_A_WORD = Pattern.compile("\\G(\\s*)(?:\"([^\"]*)\"|'([^']*)'|([^\\s\"']+))");

    private final Executable program;
    private final List<String> arguments;
    private final Export.Format format;
    private final String solutionFile;

    CommandTemplate(List<String> words) {
        if (words.isEmpty()) {
            throw new IllegalArgumentException("the solver command is empty");
        }
        program = new Executable(words.get(0));
        arguments = List.copyOf(words.subList(1, words.size()));
        for (MatchResult placeholder : placeholders()) {
            if (!KNOWN.matcher(placeholder.group(1)).matches()) {
                throw new IllegalArgumentException(
                        "the solver command has the unknown placeholder " + placeholder.group()
                                + "; try {model}, {model.lp}, {solution}, {solution.json}, {seconds} or {gap}");
            }
        }
        format = file(MODEL, "reads").endsWith(".lp") ? Export.Format.LP : Export.Format.MPS;
        String solution = file(SOLUTION, "writes");
        solutionFile = solution.equals(SOLUTION) ? "solution.sol" : solution;
    }

    /** Splits at blanks outside quotes. A backslash is a plain character, as in the paths of Windows. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        int end = 0;
        for (Matcher piece = PIECE_OF_A_WORD.matcher(line); piece.find(); end = piece.end()) {
            String text = piece.group(4) != null ? piece.group(4) : piece.group(piece.group(2) != null ? 2 : 3);
            boolean startsWord = words.isEmpty() || !piece.group(1).isEmpty();
            words.add(startsWord ? text : words.remove(words.size() - 1) + text);
        }
        if (!line.substring(end).isBlank()) {
            throw new IllegalArgumentException("the solver command has a quote that is not closed: "
                    + line.substring(end).strip());
        }
        return words;
    }

    private List<MatchResult> placeholders() {
        return arguments.stream()
                .flatMap(argument -> PLACEHOLDER.matcher(argument).results())
                .toList();
    }

    /** What stands between the braces, for a file that must be named, and in one way only. */
    private String file(String kind, String use) {
        List<String> names = placeholders().stream()
                .filter(placeholder -> placeholder.group(2).equals(kind))
                .map(placeholder -> placeholder.group(1))
                .distinct()
                .toList();
        if (names.isEmpty()) {
            throw new IllegalArgumentException("the solver command needs {" + kind + "} for the file that the solver "
                    + use + ", as in 'cbc {model} -solve -solution {solution}'");
        }
        if (names.size() > 1) {
            throw new IllegalArgumentException(
                    "the solver command has both {" + names.get(0) + "} and {" + names.get(1) + "}; keep to one");
        }
        return names.get(0);
    }

    Executable program() {
        return program;
    }

    Export.Format format() {
        return format;
    }

    String solutionFile() {
        return solutionFile;
    }

    boolean has(String kind) {
        return placeholders().stream()
                .anyMatch(placeholder -> placeholder.group(2).equals(kind));
    }

    /** Takes a value for each kind of placeholder. A value with blanks stays within its argument. */
    List<String> arguments(Map<String, String> values) {
        return arguments.stream()
                .map(argument -> PLACEHOLDER
                        .matcher(argument)
                        .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(2), ""))))
                .toList();
    }
}
