package org.palletpool.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.palletpool.cli.ModelOptions.ClassWeight;
import org.palletpool.cli.ModelOptions.Pallets;
import org.palletpool.cli.PoolOptions.DecimalMark;
import org.palletpool.cli.PoolOptions.Heading;
import org.palletpool.cli.SolveCommand.SolverOption;
import org.palletpool.instances.CsvStyle;
import org.palletpool.instances.DateOrder;
import org.palletpool.instances.Family;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Shortage;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** How the values of options are spelled. */
final class Converters {
    private static final List<Choice<?>> CHOICES = List.of(
            new Choice<>(Penalty.class, List.of(Penalty.LINEAR, Penalty.QUADRATIC), Penalty::name),
            Choice.of(Domain.class),
            Choice.of(Accounting.class),
            Choice.of(Shortage.class),
            Choice.of(CsvStyle.class),
            Choice.of(DecimalMark.class),
            new Choice<>(DateOrder.class, List.of(DateOrder.values()), order -> Text.word(order)
                    .replace('_', '-')),
            Choice.of(Family.class));

    private Converters() {}

    static void register(CommandLine commandLine) {
        commandLine
                .registerConverter(Double.class, Converters::amount)
                .registerConverter(Duration.class, seconds -> Duration.ofNanos((long) (amount(seconds) * 1e9)))
                .registerConverter(Path.class, Converters::path)
                .registerConverter(ClassWeight.class, Converters::classWeight)
                .registerConverter(Pallets.class, Converters::pallets)
                .registerConverter(Heading.class, Converters::heading)
                .registerConverter(LocalDate.class, Converters::date)
                .registerConverter(Charset.class, Converters::charset)
                .registerConverter(SolverOption.class, Converters::solverOption);
        CHOICES.forEach(choice -> choice.register(commandLine));
    }

    /** The words that name the values of a type, or none if it has no fixed set of them. */
    static List<String> wordsFor(Class<?> type) {
        return CHOICES.stream()
                .filter(choice -> choice.type() == type)
                .flatMap(choice -> choice.words().stream())
                .toList();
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

    private static Pallets pallets(String text) {
        double amount = amount(text);
        if (amount != Math.rint(amount) || amount >= (double) Long.MAX_VALUE) {
            throw new TypeConversionException("'" + text + "' is not a whole number of pallets, such as 300");
        }
        return new Pallets((long) amount);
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

    private static Heading heading(String text) {
        int equals = text.indexOf('=');
        if (equals <= 0) {
            throw new TypeConversionException(
                    "'" + text + "' is not of the form NAME=HEADING, such as balance=Bestand");
        }
        return new Heading(text.substring(0, equals), text.substring(equals + 1));
    }

    private static LocalDate date(String text) {
        String pattern = text.contains(".") ? "d.M.uuuu" : "uuuu-M-d";
        try {
            return LocalDate.parse(
                    text, DateTimeFormatter.ofPattern(pattern, Locale.ROOT).withResolverStyle(ResolverStyle.STRICT));
        } catch (DateTimeParseException e) {
            throw new TypeConversionException("'" + text + "' is not a date such as 2026-11-30 or 30.11.2026");
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException("'" + name + "' is not an encoding such as windows-1250 or cp850");
        }
    }

    private record Choice<T>(Class<T> type, List<T> values, Function<T, String> spelling) {
        static <E extends Enum<E>> Choice<E> of(Class<E> type) {
            return new Choice<>(type, List.of(type.getEnumConstants()), Text::word);
        }

        void register(CommandLine commandLine) {
            commandLine.registerConverter(type, this::parse);
        }

        List<String> words() {
            return values.stream().map(spelling).toList();
        }

        private T parse(String text) {
            return values.stream()
                    .filter(value -> spelling.apply(value).equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() ->
                            new TypeConversionException("'" + text + "' is not one of " + String.join(", ", words())));
        }
    }
}
