/** Builds a pool and its periods from the rows of its tables. */
@NullMarked
package org.palletpool.instances.internal.pool;

import org.jspecify.annotations.NullMarked;
