package org.palletpool.cli.options;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.problem.Setting;
import picocli.CommandLine.TypeConversionException;

/**
 * An everyday command line, parsed without picocli, which takes a quarter of a typical run to start. It is a pool with
 * at most model options, {@code --rules}, {@code --backend}, {@code --json} and {@code --out}, each given once and with
 * its value as the next word.
 */
public final class PlainCommandLine {
    private final Map<Setting, Object> settings = new EnumMap<>(Setting.class);
    private @Nullable Path pool;
    private @Nullable Path out;
    private @Nullable Path rules;
    private @Nullable String backend;
    private boolean json;

    private PlainCommandLine() {}

    /** Takes the words after the command. Anything else, and any mistake, is left to picocli. */
    public static Optional<PlainCommandLine> parse(List<String> words) {
        PlainCommandLine line = new PlainCommandLine();
        try {
            for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
                if (!line.takes(rest.next(), rest)) {
                    return Optional.empty();
                }
            }
        } catch (TypeConversionException | NoSuchElementException mistake) {
            return Optional.empty();
        }
        return line.pool == null ? Optional.empty() : Optional.of(line);
    }

    private boolean takes(String word, Iterator<String> rest) {
        if (!word.startsWith("-") && pool == null) {
            pool = Converters.path(word);
        } else if (word.equals("--json") && !json) {
            json = true;
        } else if (word.equals("--backend") && backend == null) {
            backend = rest.next();
            return !backend.startsWith("-");
        } else if (word.equals("--out") && out == null) {
            String value = rest.next();
            out = Converters.path(value);
            return !value.startsWith("-");
        } else if (word.equals("--rules") && rules == null) {
            String value = rest.next();
            rules = Converters.path(value);
            return !value.startsWith("-");
        } else {
            return takesSetting(word, rest);
        }
        return true;
    }

    private boolean takesSetting(String word, Iterator<String> rest) {
        for (Setting setting : Setting.values()) {
            if (word.startsWith("-") && setting.option().split("=", 2)[0].equals(word)) {
                Object value =
                        switch (setting.valueType()) {
                            case NUMBER -> Converters.amount(rest.next());
                            case PALLETS -> Converters.pallets(rest.next());
                            case WORD -> Converters.oneOf(setting.choices(), rest.next());
                            case FLAG -> true;
                            case NUMBERS_BY_NAME -> null;
                        };
                return value != null && settings.put(setting, value) == null;
            }
        }
        return false;
    }

    Path pool() {
        return Objects.requireNonNull(pool);
    }

    @Nullable
    Path rules() {
        return rules;
    }

    Optional<String> backend() {
        return Optional.ofNullable(backend);
    }

    Map<Setting, Object> settings() {
        return settings;
    }

    public @Nullable Path out() {
        return out;
    }

    public boolean json() {
        return json;
    }
}
