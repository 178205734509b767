package org.palletpool.instances.internal;

import java.util.List;
import java.util.stream.Stream;

/** A table that is about to be written. Its rows are made one at a time, and only once. */
public record Sheet(Table table, List<Column> columns, Stream<Row> rows) {}
