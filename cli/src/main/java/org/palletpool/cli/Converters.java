package org.palletpool.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.palletpool.cli.ModelOptions.ClassWeight;
import org.palletpool.cli.SolveCommand.SolverOption;
import org.palletpool.instances.CsvStyle;
import org.palletpool.instances.Family;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Shortage;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** How the values of options are spelled. */
final class Converters {
    private Converters() {}

    static void register(CommandLine commandLine) {
        commandLine
                .registerConverter(Double.class, Converters::amount)
                .registerConverter(Duration.class, seconds -> Duration.ofNanos((long) (amount(seconds) * 1e9)))
                .registerConverter(Path.class, Converters::path)
                .registerConverter(ClassWeight.class, Converters::classWeight)
                .registerConverter(SolverOption.class, Converters::solverOption)
                .registerConverter(Penalty.class, oneOf(List.of(Penalty.LINEAR, Penalty.QUADRATIC), Penalty::name))
                .registerConverter(Domain.class, oneOf(List.of(Domain.values()), Text::word))
                .registerConverter(Accounting.class, oneOf(List.of(Accounting.values()), Text::word))
                .registerConverter(Shortage.class, oneOf(List.of(Shortage.values()), Text::word))
                .registerConverter(CsvStyle.class, oneOf(List.of(CsvStyle.values()), Text::word))
                .registerConverter(Family.class, oneOf(List.of(Family.values()), Text::word));
    }

    /** Stricter than {@link Double#parseDouble}, which takes "NaN" and "5d". */
    private static double amount(String text) {
        double amount;
        try {
            amount = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number such as 50 or 2.5");
        }
        if (amount < 0) {
            throw new TypeConversionException("'" + text + "' is negative");
        }
        return amount;
    }

    /** An empty path would mean the working directory, but it is far more often an unset shell variable. */
    private static Path path(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException("the path is empty");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("'" + text + "' is no path here; try a UTF-8 locale");
        }
    }

    private static ClassWeight classWeight(String text) {
        int equals = text.lastIndexOf('=');
        if (equals <= 0) {
            throw new TypeConversionException("'" + text + "' is not of the form NAME=X, such as retail=2");
        }
        return new ClassWeight(text.substring(0, equals), amount(text.substring(equals + 1)));
    }

    private static SolverOption solverOption(String text) {
        int equals = text.indexOf('=');
        if (equals <= 0) {
            throw new TypeConversionException("'" + text + "' is not of the form KEY=VALUE, such as presolve=off");
        }
        return new SolverOption(text.substring(0, equals), text.substring(equals + 1));
    }

    private static <T> ITypeConverter<T> oneOf(List<T> choices, Function<T, String> spelling) {
        return text -> choices.stream()
                .filter(choice -> spelling.apply(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + text + "' is not one of "
                        + choices.stream().map(spelling).collect(Collectors.joining(", "))));
    }
}
