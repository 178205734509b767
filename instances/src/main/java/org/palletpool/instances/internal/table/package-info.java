/** Finds a table in a grid, and reads its cells as ids, numbers and dates. Not for library users. */
@NullMarked
package org.palletpool.instances.internal.table;

import org.jspecify.annotations.NullMarked;
