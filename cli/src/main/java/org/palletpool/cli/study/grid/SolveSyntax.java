package org.palletpool.cli.study.grid;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.options.ClearFirstOption;
import org.palletpool.cli.options.Converters;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.SearchOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.terminal.CtrlC;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.Family;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * The translation of a study file's options into arguments of {@code solve}. It asks that command's own parser, so a
 * study takes whatever option {@code solve} has, except those that would start a program or write a file.
 */
final class SolveSyntax {
    private static final Pattern NAMES_A_PROGRAM = Pattern.compile("(?i)command|program|executable|script");

    /** Solvers take files to read and write among their options, so a setting gets no room for a path. */
    private static final Pattern PLAIN_SETTING =
            Pattern.compile("(?i)(?![^=]*(?<!pro)file)[\\w/-]+=(\\w[\\w-]*|[+-]?[\\d.]*\\d\\.?(e[+-]?\\d+)?)");

    private static final Set<String> OUTPUT_OPTIONS =
            Set.of("out", "json", "csv-style", "report", "statements", "date", "language", "help", "version");
    private static final String SOLVER_OPTION = "solver-option";

    private final Function<Terminal, Object> newSolve;
    private final Terminal silent =
            new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false, new CtrlC(() -> {}));
    private final CommandSpec solve;
    private final List<CommandSpec> problemOptions;

    SolveSyntax(Function<Terminal, Object> newSolve) {
        this.newSolve = newSolve;
        solve = newParser().getCommandSpec();
        problemOptions = List.of(
                CommandSpec.forAnnotatedObject(new PoolOptions()),
                CommandSpec.forAnnotatedObject(new ModelOptions(silent)),
                CommandSpec.forAnnotatedObject(new ClearFirstOption()));
    }

    private CommandLine newParser() {
        CommandLine parser = new CommandLine(newSolve.apply(silent));
        Converters.register(parser);
        return parser.setExpandAtFiles(false);
    }

    /** Whether the option changes what is solved, and not just how. */
    boolean posesTheProblem(String option) {
        return problemOptions.stream().anyMatch(spec -> spec.optionsMap().containsKey("--" + option));
    }

    boolean isRepeatable(String option) {
        return solve.findOption("--" + option).isMultiValue();
    }

    List<SolveArgument> arguments(Map<String, StudyValue> options) {
        List<SolveArgument> arguments = new ArrayList<>();
        options.forEach((key, value) -> arguments.addAll(arguments(key, value)));
        return arguments;
    }

    private List<SolveArgument> arguments(String key, StudyValue value) {
        OptionSpec option = allowedOption(key, value);
        if (option.arity().max() == 0) {
            return value.asFlag(key) ? List.of(SolveArgument.flag(key)) : List.of();
        }
        if (option.isMultiValue() && value.isObject()) {
            return value.members().entrySet().stream()
                    .map(pair -> argument(key, pair.getKey() + "=" + pairValue(pair.getKey(), pair.getValue()), value))
                    .toList();
        }
        List<StudyValue> values = option.isMultiValue() && value.isList() ? value.elements() : List.of(value);
        return values.stream().map(each -> argument(key, option, each)).toList();
    }

    private OptionSpec allowedOption(String key, StudyValue value) {
        OptionSpec option = solve.optionsMap().get("--" + key);
        if (NAMES_A_PROGRAM
                .matcher(option == null ? key : key + " " + option.paramLabel())
                .find()) {
            throw value.mistake("'" + key + "' names a program to run, which a study file may not");
        }
        if (OUTPUT_OPTIONS.contains(key)) {
            throw value.mistake("'" + key + "' concerns the output of solve, which a study handles itself");
        }
        if (option == null) {
            throw value.mistake("solve has no option '" + key + "'; " + advice(key));
        }
        return option;
    }

    private String advice(String unknown) {
        String dashed = unknown.replaceAll("(?<=[a-z])(?=[A-Z])|[_ ]", "-").toLowerCase(Locale.ROOT);
        return Stream.of(dashed, dashed.replaceFirst("s$", ""), dashed.replaceFirst("^no-", ""))
                .filter(name -> solve.optionsMap().containsKey("--" + name))
                .findFirst()
                .map(name -> "did you mean '" + name + "'?")
                .orElse("see 'palletpool solve --help'");
    }

    /** Solvers have switches among their options. */
    private static String pairValue(String key, StudyValue value) {
        return value.kind().isBoolean() ? value.text() : value.asText(key);
    }

    private static SolveArgument argument(String key, OptionSpec option, StudyValue value) {
        String text = value.asText(key);
        if (option.paramLabel().equals("TABLE")) {
            return table(key, value);
        }
        if (List.of(option.auxiliaryTypes()).contains(Path.class)
                || option.paramLabel().startsWith("FILE")) {
            Path file = value.asExistingPath(key);
            return new SolveArgument(key, text, Optional.of(file), "--" + key + "=" + file);
        }
        return argument(key, text, value);
    }

    private static SolveArgument argument(String key, String text, StudyValue place) {
        if (key.equals(SOLVER_OPTION) && !PLAIN_SETTING.matcher(text).matches()) {
            throw place.mistake("the solver option '" + text
                    + "' is not KEY=VALUE with a number or a plain word; a study file may hand a solver no file");
        }
        return SolveArgument.of(key, text);
    }

    /** A table that is no file beside the study is left to {@code solve}, which seeks it in the pool. */
    private static SolveArgument table(String key, StudyValue value) {
        String withSheet = value.asPath(key).toString();
        Path file = Path.of(withSheet.replaceFirst("(?i)(?<=\\.xls[xm])#.*", ""));
        return Files.isRegularFile(file)
                ? new SolveArgument(key, value.text(), Optional.of(file), "--" + key + "=" + withSheet)
                : SolveArgument.of(key, value.text());
    }

    /** Refuses a value of the wrong form, and returns the parser that has taken the others. */
    CommandLine checkValues(List<SolveArgument> arguments, GridPoint point) {
        CommandLine parser = newParser();
        Stream<String> words =
                arguments.stream().filter(argument -> argument.file().isEmpty()).map(SolveArgument::word);
        try {
            parser.parseArgs(Stream.concat(Stream.of("POOL"), words).toArray(String[]::new));
            return parser;
        } catch (ParameterException refusal) {
            throw placeOf(refusal.getArgSpec(), point).mistake(String.valueOf(refusal.getMessage()));
        }
    }

    /** Refuses what {@code solve} would refuse for any pool. What depends on the content of a file is left to the run. */
    void check(List<SolveArgument> arguments, GridPoint point) {
        try {
            checkValues(arguments, point).getMixins().values().forEach(SolveSyntax::apply);
        } catch (UsageException refusal) {
            throw point.entry().mistake(String.valueOf(refusal.getMessage()));
        }
    }

    private static void apply(Object options) {
        if (options instanceof ModelOptions model) {
            model.problem(Family.UNIFORM.generate(2, 1));
        } else if (options instanceof SearchOptions search) {
            search.options();
        } else if (options instanceof PoolOptions reading) {
            reading.options();
        }
    }

    private static StudyValue placeOf(@Nullable ArgSpec culprit, GridPoint point) {
        return culprit instanceof OptionSpec option
                ? point.find(option.longestName().substring(2)).orElse(point.entry())
                : point.entry();
    }
}
