package org.palletpool.instances.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/**
 * A cursor that streams through a JSON file. It stands on one value, which a reader may take or leave. A value that is
 * refused with {@link IllegalArgumentException} is noted as an error, and skipped.
 */
public final class JsonInput {
    /** A plan has a key for every client, and similar ids can crowd the parser's table of keys. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .build();

    private final Path file;
    private final Errors errors;
    private final JsonParser parser;

    /** Takes one member of an object, with the cursor on its value. */
    public interface MemberReader {
        void read(String key, JsonInput json);
    }

    private JsonInput(Path file, Errors errors, JsonParser parser) {
        this.file = file;
        this.errors = errors;
        this.parser = parser;
    }

    /** Passes once over the members of the file's one object. */
    public static void read(Path file, Errors errors, MemberReader reader) {
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), in)) {
            new JsonInput(file, errors, parser).readDocument(reader);
        } catch (IOException cause) {
            throw errors.unreadable(file, cause);
        } catch (JacksonIOException wrapped) {
            throw errors.unreadable(file, Objects.requireNonNull(wrapped.getCause()));
        } catch (JacksonException broken) {
            TokenStreamLocation place = broken.getLocation();
            String complaint = "this is not valid JSON in UTF-8: " + withoutJargon(broken.getOriginalMessage());
            throw place == null ? errors.fatal(file, complaint) : errors.fatal(file, place.getLineNr(), complaint);
        }
    }

    /** The parser's messages end in advice to programmers. */
    private static String withoutJargon(String message) {
        return message.replaceFirst("(?s)(:| \\(|, )[^:(]*(`|\\[Source).*", "");
    }

    private void readDocument(MemberReader reader) {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw errors.fatal(file, "does not hold a JSON object; it should begin with '{'");
        }
        members(reader);
        if (parser.nextToken() != null) {
            throw errors.fatal(file, line(), "more follows the closing '}'; keep one document in a file");
        }
    }

    public void members(MemberReader reader) {
        require(parser.isExpectedStartObjectToken(), "an object in { }");
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            String member = key;
            parser.nextToken();
            take(() -> reader.read(member, this));
        }
    }

    /** Reads an array of objects as the rows of a table. */
    public void rows(Table table, Consumer<Row> reader) {
        require(parser.isExpectedStartArrayToken(), "a list in [ ]");
        Map<String, Optional<Column>> columns = new HashMap<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            take(() -> reader.accept(row(table, columns)));
        }
    }

    private Row row(Table table, Map<String, Optional<Column>> columns) {
        require(parser.isExpectedStartObjectToken(), "an object in { }");
        Row row = new Row();
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            parser.nextToken();
            Optional<Column> column = columns.computeIfAbsent(key, heading -> column(table, heading));
            if (column.isPresent()) {
                fill(row, column.get());
            }
            parser.skipChildren();
        }
        return row;
    }

    private Optional<Column> column(Table table, String heading) {
        Optional<Column> column = table.column(heading);
        if (column.isEmpty()) {
            errors.warnOfUnknownColumn(table, heading);
        }
        return column;
    }

    private void fill(Row row, Column column) {
        if (row.has(column)) {
            throw errors.fatal(file, line(), "'" + column + "' is given twice; remove one");
        }
        if (isNull()) {
            row.set(column, column == Column.DISTANCE ? Row.CLOSED : null);
        } else if (parser.hasToken(JsonToken.VALUE_STRING)
                || parser.currentToken().isNumeric()) {
            row.set(column, parser.getString());
        } else {
            throw errors.fatal(file, line(), mismatch(column.holdsText() ? "text in quotes" : "a number"));
        }
    }

    public boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    public String text() {
        require(parser.hasToken(JsonToken.VALUE_STRING), "text in quotes");
        return parser.getString();
    }

    public double number() {
        require(parser.currentToken().isNumeric(), "a number");
        double number = Double.parseDouble(parser.getString());
        require(Double.isFinite(number), "a smaller number");
        return number;
    }

    public boolean bool() {
        require(parser.currentToken().isBoolean(), "true or false");
        return parser.getBooleanValue();
    }

    public <E extends Enum<E>> E choice(E[] choices) {
        String text = text();
        List<String> words = Arrays.stream(choices).map(Spelling::of).toList();
        require(words.contains(text), "one of " + String.join(", ", words));
        return choices[words.indexOf(text)];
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

    private long line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
