/** A pool's debts, distances and capacities in flat arrays. */
@NullMarked
package org.palletpool.model.internal.storage;

import org.jspecify.annotations.NullMarked;
