package org.palletpool.instances.internal.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.text.PlainNumbers;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Numbers;
import tools.jackson.core.JsonGenerator;

/** The kinds of JSON document. Each says which it is in its members {@code format} and {@code version}. */
public enum JsonFormat {
    POOL,
    PLAN,
    SCHEDULE,
    VERDICT,
    CLEARING;

    private static final int VERSION = 1;

    /** A reader of version 1 would plan or judge without the terms and rules. */
    private static final int WITH_TERMS = 2;

    void writeHeader(JsonGenerator json, boolean hasTerms) {
        json.writeStringProperty("format", label());
        json.writeNumberProperty("version", hasTerms ? WITH_TERMS : VERSION);
    }

    /**
     * Refuses a document of another kind or version before anything else in it is judged. A plan may be made by hand,
     * and need not say what it is. Returns the names of the members.
     */
    public Set<String> check(TextFile file, Errors errors) {
        Set<String> members = new HashSet<>();
        JsonInput.read(file, errors, (key, json) -> {
            members.add(key);
            if (key.equals("format")) {
                checkLabel(json.text());
            } else if (key.equals("version")) {
                checkVersion(PlainNumbers.decimal(key, json.scalar("a number")));
            }
        });
        errors.throwIfAny();
        if (this == POOL && !members.containsAll(List.of("format", "version"))) {
            throw errors.fatal(
                    file.place(),
                    "does not say what it is; add \"format\": \"" + label() + "\", \"version\": " + VERSION);
        }
        return members;
    }

    /** Whether a file says that it is of this kind. */
    public boolean isOf(TextFile file, Errors errors) {
        List<String> labels = new ArrayList<>();
        JsonInput.read(file, errors, "format", json -> labels.add(json.text()));
        return labels.contains(label());
    }

    private void checkLabel(String label) {
        if (!label.equals(label())) {
            throw new IllegalArgumentException("the format is " + Spelling.quote(label) + ", but a " + Spelling.of(this)
                    + " has '" + label() + "'; is this the right file?");
        }
    }

    private static void checkVersion(double version) {
        if (version != VERSION && version != WITH_TERMS) {
            String advice = version > WITH_TERMS
                    ? "is newer than this palletpool can read; upgrade palletpool"
                    : "does not exist; write " + VERSION;
            throw new IllegalArgumentException("version " + Numbers.plain(version) + " " + advice);
        }
    }

    private String label() {
        return "palletpool-" + Spelling.of(this);
    }
}
