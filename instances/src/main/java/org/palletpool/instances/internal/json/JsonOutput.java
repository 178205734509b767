package org.palletpool.instances.internal.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.text.PlainNumbers;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.MinimalPrettyPrinter;

/** Writer of JSON documents in UTF-8, with a line for each row of a table. */
public final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private JsonOutput() {}

    /** Writes the format's header, then the given members. Leaves the stream open. */
    public static void write(JsonFormat format, OutputStream out, Consumer<JsonGenerator> members) throws IOException {
        write(format, false, out, members);
    }

    /** A document with terms, rules or types gets the version that has them. */
    public static void write(JsonFormat format, boolean hasTerms, OutputStream out, Consumer<JsonGenerator> members)
            throws IOException {
        ObjectWriteContext layout = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new RowPerLine();
            }
        };
        try (JsonGenerator json = FACTORY.createGenerator(layout, out)) {
            json.writeStartObject();
            format.writeHeader(json, hasTerms);
            members.accept(json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (JacksonIOException wrapped) {
            throw wrapped.getCause();
        }
    }

    /** Writes a member that is named after the table. Empty cells are left out. */
    public static <T> void writeSheet(JsonGenerator json, Sheet<T> sheet) {
        json.writeArrayPropertyStart(sheet.name());
        List<Sheet.Field<T>> fields = sheet.fields();
        SerializedString[] keys = fields.stream()
                .map(field -> new SerializedString(field.heading()))
                .toArray(SerializedString[]::new);
        sheet.rows().get().forEachOrdered(row -> {
            json.writeStartObject();
            for (int k = 0; k < keys.length; k++) {
                writeCell(json, keys[k], fields.get(k).cell().apply(row));
            }
            json.writeEndObject();
        });
        json.writeEndArray();
    }

    private static void writeCell(JsonGenerator json, SerializedString key, @Nullable Object cell) {
        if (cell instanceof String text) {
            json.writeName(key).writeString(text);
        } else if (cell instanceof Double number) {
            writeNumber(json.writeName(key), number);
        }
    }

    public static void writeTexts(JsonGenerator json, String key, List<String> texts) {
        json.writeArrayPropertyStart(key);
        texts.forEach(json::writeString);
        json.writeEndArray();
    }

    /** JSON has no infinity and no NaN, so these become null. */
    public static void writeNumber(JsonGenerator json, String key, double number) {
        writeNumber(json.writeName(key), number);
    }

    private static void writeNumber(JsonGenerator json, double number) {
        if ((int) number == number) {
            json.writeNumber((int) number);
        } else if (Double.isFinite(number)) {
            json.writeNumber(PlainNumbers.spell(number));
        } else {
            json.writeNull();
        }
    }

    /** Breaks lines in the document and in its members, but no deeper. */
    private static final class RowPerLine extends MinimalPrettyPrinter {
        private static final SerializedString[] MARGINS = texts("\n", "\n  ", "\n    ");

        /** By depth. The last serves all deeper ones. */
        private static final SerializedString[] COMMAS = texts(",", ",\n  ", ",\n    ", ", ");

        private static final SerializedString COLON = new SerializedString(": ");

        private static SerializedString[] texts(String... texts) {
            return Arrays.stream(texts).map(SerializedString::new).toArray(SerializedString[]::new);
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) {
            breakLine(json, 0);
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) {
            breakLine(json, 0);
        }

        @Override
        public void writeObjectNameValueSeparator(JsonGenerator json) {
            json.writeRaw(COLON);
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) {
            writeArrayValueSeparator(json);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) {
            json.writeRaw(COMMAS[Math.min(json.streamWriteContext().getNestingDepth(), COMMAS.length - 1)]);
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) {
            close(json, entries, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator json, int entries) {
            close(json, entries, ']');
        }

        private static void close(JsonGenerator json, int entries, char bracket) {
            if (entries > 0) {
                breakLine(json, 1);
            }
            json.writeRaw(bracket);
        }

        private static void breakLine(JsonGenerator json, int outdent) {
            int depth = json.streamWriteContext().getNestingDepth();
            if (depth < MARGINS.length) {
                json.writeRaw(MARGINS[depth - outdent]);
            }
        }
    }
}
