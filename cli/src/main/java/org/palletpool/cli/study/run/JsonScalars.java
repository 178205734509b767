package org.palletpool.cli.study.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** The reader of the strings and numbers at the top of a JSON document. It streams past a plan's long lists. */
final class JsonScalars {
    private JsonScalars() {}

    /**
     * Empty if the file is not one whole JSON object.
     *
     * @param objects the members whose own members are read too, under names such as {@code seconds.read}
     */
    static Map<String, Object> read(Path file, String... objects) throws IOException {
        Map<String, Object> scalars = new HashMap<>();
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = new JsonFactory().createParser(ObjectReadContext.empty(), in)) {
            if (json.nextToken() == JsonToken.START_OBJECT) {
                readMembers(json, "", List.of(objects), scalars);
            }
            return scalars;
        } catch (JacksonException cutShort) {
            return Map.of();
        }
    }

    private static void readMembers(JsonParser json, String prefix, List<String> objects, Map<String, Object> scalars) {
        while (json.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = prefix + json.currentName();
            JsonToken value = json.nextToken();
            if (value == JsonToken.VALUE_STRING) {
                scalars.put(name, json.getString());
            } else if (value.isNumeric()) {
                scalars.put(name, json.getDoubleValue());
            } else if (value == JsonToken.START_OBJECT && objects.contains(name)) {
                readMembers(json, name + ".", objects, scalars);
            } else {
                json.skipChildren();
            }
        }
    }
}
