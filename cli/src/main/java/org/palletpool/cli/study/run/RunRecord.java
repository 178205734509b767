package org.palletpool.cli.study.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.terminal.Formatting;

/** What is recorded of a finished run: a text or a number for each field that is known. */
public record RunRecord(Map<RunField, Object> fields) {
    /** Empty if the file is damaged. */
    static Optional<RunRecord> read(Path file) throws IOException {
        Map<String, Object> members = JsonScalars.read(file);
        Map<RunField, Object> fields = new EnumMap<>(RunField.class);
        for (RunField field : RunField.values()) {
            Optional.ofNullable(members.get(Formatting.word(field))).ifPresent(value -> fields.put(field, value));
        }
        return Optional.of(new RunRecord(fields))
                .filter(found -> RunOutcome.named(found.text(RunField.OUTCOME)).isPresent());
    }

    /** The run's name is for people who look into the file. */
    void write(String name, OutputStream stream) {
        JsonDocument.write("palletpool-run", stream, json -> {
            json.writeStringProperty("run", name);
            fields.forEach((field, value) -> {
                if (value instanceof Number number) {
                    JsonDocument.number(json, Formatting.word(field), number.doubleValue());
                } else {
                    json.writeStringProperty(Formatting.word(field), value.toString());
                }
            });
        });
    }

    public RunOutcome outcome() {
        return RunOutcome.named(text(RunField.OUTCOME)).orElseThrow();
    }

    /** Empty if it is not known. */
    public String text(RunField field) {
        return String.valueOf(fields.getOrDefault(field, ""));
    }

    /** NaN if it is not known. */
    public double number(RunField field) {
        return fields.get(field) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
