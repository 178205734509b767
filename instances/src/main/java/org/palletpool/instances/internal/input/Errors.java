package org.palletpool.instances.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The errors and warnings about an input, collected so that the user can mend several things at a time. */
public final class Errors {
    private static final int MOST = 20;
    private static final int MOST_WARNINGS = 50;

    private final List<String> errors = new ArrayList<>();
    private final Map<Object, Warning> warnings = new LinkedHashMap<>();

    private static final class Warning {
        final String text;
        long repeats;

        Warning(String text) {
            this.text = printable(text);
        }

        @Override
        public String toString() {
            return repeats == 0
                    ? text
                    : text + " There " + (repeats == 1 ? "is " : "are ") + repeats + " more like it.";
        }
    }

    /** Notes an error after which reading can go on. Throws once there are too many to be of use. */
    public void add(FileOrSheet place, long line, String complaint) {
        if (errors.size() == MOST) {
            throw endingIn("There are more errors; these are the first " + MOST + ".");
        }
        errors.add(printable(place + place.line(line) + ": " + complaint));
    }

    /** Runs a step, and notes its refusal as an error on the given line. */
    public void attempt(FileOrSheet place, long line, Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException refusal) {
            add(place, line, String.valueOf(refusal.getMessage()));
        }
    }

    /** An error that ends the reading, together with those before it. */
    public BadInputException fatal(FileOrSheet place, long line, String complaint) {
        return endingIn(place + place.line(line) + ": " + complaint);
    }

    /** An error about a whole file that ends the reading, together with those before it. */
    public BadInputException fatal(FileOrSheet place, String complaint) {
        return endingIn(place + ": " + complaint);
    }

    public BadInputException unreadable(FileOrSheet place, IOException cause) {
        BadInputException exception = fatal(place, "cannot be read: " + FileNames.reason(cause));
        exception.initCause(cause);
        return exception;
    }

    public boolean isEmpty() {
        return errors.isEmpty();
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new BadInputException(String.join("\n", errors));
        }
    }

    /** The same warning is given once. */
    public void warn(String warning) {
        if (!warnings.containsKey(warning)) {
            tally(warning, () -> warning);
        }
    }

    /** Shows the first case of a kind in each place, and counts the others. */
    public void warn(FileOrSheet place, long line, String kind, Supplier<String> remark) {
        tally(List.of(place, kind), () -> "In " + place.name() + place.line(line) + ", " + remark.get() + ".");
    }

    private void tally(Object kind, Supplier<String> text) {
        Warning earlier = warnings.get(kind);
        if (earlier != null) {
            earlier.repeats++;
        } else if (warnings.size() < MOST_WARNINGS) {
            warnings.put(kind, new Warning(text.get()));
        } else {
            warnings.putIfAbsent(Warning.class, new Warning("There are more warnings than these."));
        }
    }

    public List<String> warnings() {
        return warnings.values().stream().map(Warning::toString).toList();
    }

    private static String printable(String message) {
        return message.replaceAll("\\p{Cc}", "?");
    }

    private BadInputException endingIn(String last) {
        List<String> lines = new ArrayList<>(errors);
        lines.add(printable(last));
        return new BadInputException(String.join("\n", lines));
    }
}
