package org.palletpool.cli.study.grid;

import java.nio.file.Path;
import org.palletpool.instances.Family;

/**
 * A pool of a study, with the options for reading it.
 *
 * @param group the row of the tables in which it counts
 */
public record StudyPool(Configuration reading, String group, Source source) {
    /** Where a pool comes from. */
    public sealed interface Source {}

    /** A pool that is a file or a folder. */
    public record Saved(Path path) implements Source {}

    /** A pool that {@code palletpool generate} writes when it is needed. */
    public record Generated(Family family, int clients, int seed, boolean terms) implements Source {}

    public String name() {
        return reading.name();
    }
}
