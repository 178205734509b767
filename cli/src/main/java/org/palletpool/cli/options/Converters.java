package org.palletpool.cli.options;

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
import org.palletpool.cli.options.PoolOptions.DecimalMark;
import org.palletpool.cli.report.Language;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.instances.CsvStyle;
import org.palletpool.instances.DateOrder;
import org.palletpool.instances.Family;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** The parsers of the options' values. */
public final class Converters {
    record NamedNumber(String name, double number) {}

    record ColumnHeading(String column, String text) {}

    record RowCondition(String heading, String value) {}

    public record SolverOption(String key, String value) {}

    private Converters() {}

    private static List<Choice<?>> choices() {
        return List.of(
                Choice.of(CsvStyle.class),
                Choice.of(DecimalMark.class),
                new Choice<>(DateOrder.class, List.of(DateOrder.values()), order -> Formatting.word(order)
                        .replace('_', '-')),
                new Choice<>(Language.class, List.of(Language.values()), Language::tag),
                Choice.of(Family.class));
    }

    public static void register(CommandLine commandLine) {
        commandLine
                .registerConverter(Double.class, Converters::amount)
                .registerConverter(Duration.class, seconds -> Duration.ofNanos((long) (amount(seconds) * 1e9)))
                .registerConverter(Path.class, Converters::path)
                .registerConverter(NamedNumber.class, Converters::namedNumber)
                .registerConverter(ColumnHeading.class, Converters::heading)
                .registerConverter(RowCondition.class, Converters::condition)
                .registerConverter(LocalDate.class, Converters::date)
                .registerConverter(Charset.class, Converters::charset)
                .registerConverter(SolverOption.class, Converters::solverOption);
        choices().forEach(choice -> choice.register(commandLine));
    }

    /** The words that name the values of a type, or none if it has no fixed set of them. */
    public static List<String> wordsFor(Class<?> type) {
        return choices().stream()
                .filter(choice -> choice.type() == type)
                .flatMap(choice -> choice.words().stream())
                .toList();
    }

    /** Stricter than {@link Double#parseDouble}, which takes "NaN" and "5d". */
    static double amount(String text) {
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

    static long pallets(String text) {
        double amount = amount(text);
        if (amount != Math.rint(amount) || amount >= (double) Long.MAX_VALUE) {
            throw new TypeConversionException("'" + text + "' is not a whole number of pallets, such as 300");
        }
        return (long) amount;
    }

    /** An empty path would mean the working directory, but it is far more often an unset shell variable. */
    static Path path(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException("the path is empty");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("'" + text + "' is no path here; try a UTF-8 locale");
        }
    }

    /** The word that the text is, in any case. */
    public static String oneOf(List<String> words, String text) {
        for (String word : words) {
            if (word.equalsIgnoreCase(text)) {
                return word;
            }
        }
        throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", words));
    }

    private static NamedNumber namedNumber(String text) {
        String[] parts = split(text, text.lastIndexOf('='), "NAME=X, such as retail=2");
        return new NamedNumber(parts[0], amount(parts[1]));
    }

    private static SolverOption solverOption(String text) {
        String[] parts = split(text, text.indexOf('='), "KEY=VALUE, such as presolve=off");
        return new SolverOption(parts[0], parts[1]);
    }

    private static ColumnHeading heading(String text) {
        String[] parts = split(text, text.indexOf('='), "NAME=HEADING, such as balance=Bestand");
        return new ColumnHeading(parts[0], parts[1]);
    }

    private static RowCondition condition(String text) {
        String[] parts = split(text, text.indexOf('='), "HEADING=VALUE, such as Status=gebucht");
        return new RowCondition(parts[0], parts[1]);
    }

    private static String[] split(String text, int equals, String form) {
        if (equals <= 0) {
            throw new TypeConversionException("'" + text + "' is not of the form " + form);
        }
        return new String[] {text.substring(0, equals), text.substring(equals + 1)};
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
            return new Choice<>(type, List.of(type.getEnumConstants()), Formatting::word);
        }

        void register(CommandLine commandLine) {
            commandLine.registerConverter(type, this::parse);
        }

        List<String> words() {
            return values.stream().map(spelling).toList();
        }

        private T parse(String text) {
            return values.get(words().indexOf(oneOf(words(), text)));
        }
    }
}
