package org.palletpool.cli.output;

import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.ProblemSettings;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** The parts that the JSON documents of several commands share. */
public final class JsonDocument {
    private JsonDocument() {}

    /** Writes one line: an object with the format, its version, and the given members. */
    public static void write(String format, OutputStream stream, Consumer<JsonGenerator> members) {
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), stream)) {
            json.writeStartObject().writeStringProperty("format", format).writeNumberProperty("version", 1);
            members.accept(json);
            json.writeEndObject().writeRaw('\n');
        }
    }

    /** The same fields as in a plan, and the rules if there are any. */
    public static void settings(JsonGenerator json, Problem problem) {
        json.writeObjectPropertyStart("settings");
        ProblemSettings.of(problem).forEach((setting, value) -> member(json, setting.key(), value));
        json.writeEndObject();
        problem.ruleText().ifPresent(rules -> texts(json, "rules", rules.lines()));
    }

    private static void member(JsonGenerator json, String name, Object value) {
        if (value instanceof Map<?, ?> members) {
            json.writeObjectPropertyStart(name);
            members.forEach((key, member) -> member(json, key.toString(), member));
            json.writeEndObject();
        } else if (value instanceof Number number) {
            number(json, name, number.doubleValue());
        } else if (value instanceof Boolean flag) {
            json.writeBooleanProperty(name, flag);
        } else {
            json.writeStringProperty(name, value.toString());
        }
    }

    public static void texts(JsonGenerator json, String name, List<String> texts) {
        json.writeArrayPropertyStart(name);
        texts.forEach(json::writeString);
        json.writeEndArray();
    }

    /** Writes null for a number that is not finite, since JSON has none. */
    public static void number(JsonGenerator json, String name, double value) {
        if (Double.isFinite(value)) {
            json.writeName(name).writeNumber(Formatting.exact(value));
        } else {
            json.writeNullProperty(name);
        }
    }

    public static double seconds(Duration duration) {
        return (double) duration.toNanos() / 1e9;
    }
}
