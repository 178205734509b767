package org.palletpool.instances.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.palletpool.instances.InputException;

/** Collects what is wrong with an input, so that the user can mend several things at a time, and what was skipped. */
public final class Errors {
    private static final int MOST = 20;
    private static final Pattern CONTROL_CHARACTERS = Pattern.compile("\\p{Cc}");

    private final List<String> errors = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Notes an error after which reading can go on. Throws once there are too many to be of use. */
    public void add(Path file, long line, String complaint) {
        if (errors.size() == MOST) {
            errors.add("There are more errors; these are the first " + MOST + ".");
            throw exception();
        }
        note(file + ", line " + line, complaint);
    }

    /** Runs a step, and notes its refusal as an error on the given line. */
    public void attempt(Path file, long line, Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException refusal) {
            add(file, line, String.valueOf(refusal.getMessage()));
        }
    }

    /** An error that ends the reading, together with those before it. */
    public InputException fatal(Path file, long line, String complaint) {
        note(file + ", line " + line, complaint);
        return exception();
    }

    /** An error about a whole file that ends the reading, together with those before it. */
    public InputException fatal(Path file, String complaint) {
        note(file.toString(), complaint);
        return exception();
    }

    public InputException unreadable(Path file, IOException cause) {
        InputException exception = fatal(file, "cannot be read: " + FileNames.reason(cause));
        exception.initCause(cause);
        return exception;
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw exception();
        }
    }

    public void warn(String warning) {
        if (warnings.size() < MOST) {
            warnings.add(printable(warning));
        }
    }

    void warnOfUnknownColumn(Table table, String heading) {
        List<String> known = table.columns().stream().map(Column::toString).toList();
        String hint = Spelling.nearest(heading, known)
                .map(meant -> " Did you mean '" + meant + "'?")
                .orElse("");
        warn("The column " + Spelling.quote(heading) + " of the " + table + " was ignored." + hint);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void note(String place, String complaint) {
        errors.add(printable(place + ": " + complaint));
    }

    private static String printable(String message) {
        return CONTROL_CHARACTERS.matcher(message).replaceAll("?");
    }

    private InputException exception() {
        return new InputException(String.join("\n", errors));
    }
}
