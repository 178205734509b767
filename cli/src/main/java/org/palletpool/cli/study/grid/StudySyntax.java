package org.palletpool.cli.study.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.palletpool.instances.InputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** The parser of a study file's text: JSON, with comments and trailing commas allowed, since people write it. */
final class StudySyntax {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final Path file;
    private final JsonParser parser;

    private StudySyntax(Path file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static StudyValue parse(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": there is no such file; a study is one JSON file");
        }
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = JSON.createParser(ObjectReadContext.empty(), in)) {
            return new StudySyntax(file, parser).document();
        } catch (IOException | JacksonException unreadable) {
            throw new InputException(file + ": cannot read it: " + unreadable.getMessage());
        }
    }

    private StudyValue document() {
        try {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw mistake("a study is a JSON object, such as {\"pools\": [\"my-pool\"]}");
            }
            StudyValue study = value();
            if (parser.nextToken() != null) {
                throw mistake("'" + parser.getString() + "' follows the end of the study");
            }
            return study;
        } catch (JacksonException malformed) {
            // Jackson goes on to name its own settings and sources.
            String reason = malformed
                    .getOriginalMessage()
                    .replaceFirst("(?s)( \\(start marker| \\(for \\w+ starting|: enable `).*", "");
            throw mistake("this is not JSON in UTF-8: " + reason);
        }
    }

    private StudyValue value() {
        JsonToken kind = parser.currentToken();
        int line = parser.currentTokenLocation().getLineNr();
        String text = text();
        List<StudyValue> elements = new ArrayList<>();
        Map<String, StudyValue> members = new LinkedHashMap<>();
        while (kind == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(value());
        }
        while (kind == JsonToken.START_OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
            String key = text();
            if (members.containsKey(key)) {
                throw mistake("'" + key + "' is given twice; put several values in a list");
            }
            parser.nextToken();
            members.put(key, value());
        }
        return new StudyValue(file, line, kind, text, elements, members);
    }

    private String text() {
        String text = parser.getString();
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw mistake(
                    "'" + text.replaceAll("\\p{Cc}", "?") + "' holds a control character; in a path, write / for \\");
        }
        return text;
    }

    private InputException mistake(String problem) {
        return StudyValue.mistake(file, parser.currentLocation().getLineNr(), problem);
    }
}
