/** Pairs of numbered nodes in flat arrays, and shortest paths between them. */
@NullMarked
package org.palletpool.model.internal.graph;

import org.jspecify.annotations.NullMarked;
