package org.palletpool.cli.study.grid;

/** A pool under a model: the problem on which the backends are compared. */
public record StudyInstance(StudyPool pool, Configuration model) {
    public String name() {
        return pool.name() + ", " + model.name();
    }
}
