package org.palletpool.cli.study.grid;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.instances.InputException;
import tools.jackson.core.JsonToken;

/**
 * A JSON value of a study file, which knows its place for the sake of error messages.
 *
 * @param text a string's content, a number or word as it is written, or the bracket that opens a list or an object
 */
record StudyValue(
        Path file, int line, JsonToken kind, String text, List<StudyValue> elements, Map<String, StudyValue> members) {

    boolean isObject() {
        return kind == JsonToken.START_OBJECT;
    }

    boolean isList() {
        return kind == JsonToken.START_ARRAY;
    }

    boolean isNull() {
        return kind == JsonToken.VALUE_NULL;
    }

    /** A list's elements, or else this value alone. */
    List<StudyValue> oneOrMore(String key) {
        if (isList() && elements.isEmpty()) {
            throw mistake("the list for '" + key + "' is empty, so nothing would run; fill it or leave it out");
        }
        return isList() ? elements : List.of(this);
    }

    String asText(String key) {
        if (!kind.isScalarValue() || kind.isBoolean() || isNull() || text.isBlank()) {
            throw isNot(key, "a word or a number");
        }
        return text;
    }

    boolean asFlag(String key) {
        if (!kind.isBoolean()) {
            throw isNot(key, "true or false, without quotes");
        }
        return kind == JsonToken.VALUE_TRUE;
    }

    double asNumber(String key, DoublePredicate allowed, String expected) {
        double number;
        try {
            number = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException noNumber) {
            throw isNot(key, expected);
        }
        if (!Double.isFinite(number) || !allowed.test(number)) {
            throw isNot(key, expected);
        }
        return number;
    }

    int asWholeNumber(String key, int least) {
        return (int) asNumber(
                key,
                number -> number >= least && number == (int) number,
                "a whole number from " + least + " to " + Formatting.amount(Integer.MAX_VALUE));
    }

    /** A relative path starts at the study file's folder. */
    Path asPath(String key) {
        try {
            return file.toAbsolutePath().resolveSibling(asText(key));
        } catch (InvalidPathException invalid) {
            throw isNot(key, "a path; if it is one, try a UTF-8 locale");
        }
    }

    Path asExistingPath(String key) {
        Path path = asPath(key);
        if (!Files.exists(path)) {
            throw mistake("'" + text + "' does not exist; paths start at the study file's folder, so this is " + path);
        }
        return path;
    }

    InputException isNot(String key, String expected) {
        String shown = isObject() ? "an object" : isList() ? "a list" : "'" + text + "'";
        return mistake("'" + key + "' is " + shown + ", but must be " + expected);
    }

    InputException mistake(String problem) {
        return mistake(file, line, problem);
    }

    static InputException mistake(Path file, int line, String problem) {
        return new InputException(file + ", line " + line + ": " + problem);
    }
}
