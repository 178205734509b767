package org.palletpool.instances.internal.grid;

import java.util.function.Predicate;
import org.palletpool.instances.internal.input.FileOrSheet;

/** The cells of a CSV file or a sheet. They are streamed, and can be streamed again. */
public interface Grid {
    FileOrSheet place();

    Dialect dialect();

    /** Hands over each line that holds anything, for as long as the reader returns true. */
    void scan(Predicate<Line> reader);
}
