package org.palletpool.instances.internal.json;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.text.Spelling;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * A cursor that streams through a JSON file. It stands on one value, which a reader may take or leave. A value that is
 * refused with {@link IllegalArgumentException} is noted as an error, and skipped.
 */
public final class JsonInput {
    /** A plan has a key for every client, and similar ids can crowd the parser's table of keys. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(InputLimits.NESTING)
                    .maxStringLength(InputLimits.CELL_CHARACTERS)
                    .maxNumberLength(InputLimits.CELL_CHARACTERS)
                    .maxNameLength(InputLimits.CELL_CHARACTERS)
                    .maxDocumentLength(InputLimits.FILE_BYTES)
                    .maxTokenCount(-1)
                    .build())
            .build();

    private final FileOrSheet file;
    private final Errors errors;
    private final JsonParser parser;

    /** Takes one member of an object, with the cursor on its value. */
    public interface MemberReader {
        void read(String key, JsonInput json);
    }

    private JsonInput(FileOrSheet file, Errors errors, JsonParser parser) {
        this.file = file;
        this.errors = errors;
        this.parser = parser;
    }

    /** Passes once over the members of the file's one object. */
    public static void read(TextFile text, Errors errors, MemberReader reader) {
        parse(text, errors, json -> {
            json.readDocument(reader);
            return true;
        });
    }

    /** Reads no further than to the end of one member. Returns whether there is such a member. */
    public static boolean read(TextFile text, Errors errors, String key, Consumer<JsonInput> reader) {
        return parse(text, errors, json -> json.readMember(key, reader));
    }

    private static boolean parse(TextFile text, Errors errors, Predicate<JsonInput> reader) {
        FileOrSheet file = text.place();
        try (Reader in = text.open();
                JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), in)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw errors.fatal(file, "does not hold a JSON object; it should begin with '{'");
            }
            return reader.test(new JsonInput(file, errors, parser));
        } catch (IOException cause) {
            throw errors.unreadable(file, cause);
        } catch (JacksonIOException wrapped) {
            throw errors.unreadable(file, Objects.requireNonNull(wrapped.getCause()));
        } catch (StreamConstraintsException tooLarge) {
            throw errors.fatal(
                    file,
                    "is beyond the limits of " + InputLimits.NESTING + " levels of nesting and "
                            + InputLimits.CELL_CHARACTERS + " characters in a value: "
                            + withoutJargon(tooLarge.getOriginalMessage()));
        } catch (JacksonException broken) {
            TokenStreamLocation place = broken.getLocation();
            String complaint = "this is not valid JSON: " + withoutJargon(broken.getOriginalMessage());
            throw place == null ? errors.fatal(file, complaint) : errors.fatal(file, place.getLineNr(), complaint);
        }
    }

    /** The parser's messages end in advice to programmers. */
    private static String withoutJargon(String message) {
        return message.replaceFirst("(?s)(:| \\(|, )[^:(]*(`|\\[Source).*", "");
    }

    private void readDocument(MemberReader reader) {
        members(reader);
        if (parser.nextToken() != null) {
            throw errors.fatal(file, line(), "more follows the closing '}'; keep one document in a file");
        }
    }

    private boolean readMember(String wanted, Consumer<JsonInput> reader) {
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            parser.nextToken();
            if (key.equals(wanted)) {
                take(() -> reader.accept(this));
                return true;
            }
            parser.skipChildren();
        }
        return false;
    }

    public void members(MemberReader reader) {
        require(parser.isExpectedStartObjectToken(), "an object in { }");
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            String member = key;
            parser.nextToken();
            take(() -> reader.read(member, this));
        }
    }

    /** Runs the reader with the cursor on each element of an array, and returns their number. */
    public long elements(Runnable reader) {
        require(parser.isExpectedStartArrayToken(), "a list in [ ]");
        long count = 0;
        for (; parser.nextToken() != JsonToken.END_ARRAY; count++) {
            take(reader);
        }
        return count;
    }

    /** Passes over an object that is one row, so that its reader has no errors of its own to note. */
    public void fields(Consumer<String> reader) {
        require(parser.isExpectedStartObjectToken(), "an object in { }");
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            parser.nextToken();
            reader.accept(key);
            parser.skipChildren();
        }
    }

    /** A text or a number, as it is spelled. */
    public String scalar(String expected) {
        if (!isScalar()) {
            throw errors.fatal(file, line(), mismatch(expected));
        }
        return parser.getString();
    }

    public boolean isScalar() {
        return parser.hasToken(JsonToken.VALUE_STRING) || isNumber();
    }

    public boolean isNumber() {
        return parser.currentToken().isNumeric();
    }

    public boolean isBoolean() {
        return parser.currentToken().isBoolean();
    }

    public boolean isObject() {
        return parser.isExpectedStartObjectToken();
    }

    public boolean isArray() {
        return parser.isExpectedStartArrayToken();
    }

    public boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    public String text() {
        require(parser.hasToken(JsonToken.VALUE_STRING), "text in quotes");
        return parser.getString();
    }

    public double number() {
        require(isNumber(), "a number");
        double number = Double.parseDouble(parser.getString());
        require(Double.isFinite(number), "a smaller number");
        return number;
    }

    public boolean bool() {
        require(parser.currentToken().isBoolean(), "true or false");
        return parser.getBooleanValue();
    }

    public <E extends Enum<E>> E choice(E[] choices) {
        List<String> words = Arrays.stream(choices).map(Spelling::of).toList();
        return choices[words.indexOf(word(words))];
    }

    public String word(List<String> words) {
        String text = text();
        require(words.contains(text), "one of " + String.join(", ", words));
        return text;
    }

    private void take(Runnable reader) {
        errors.attempt(file, line(), reader);
        parser.skipChildren();
    }

    private void require(boolean holds, String expected) {
        if (!holds) {
            throw new IllegalArgumentException(mismatch(expected));
        }
    }

    private String mismatch(String expected) {
        String key = parser.currentName();
        String found =
                (parser.hasToken(JsonToken.VALUE_STRING) ? "the text " : "") + Spelling.quote(parser.getString());
        return (key == null ? "an entry" : Spelling.quote(key)) + " should be " + expected + ", not " + found;
    }

    public long line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
