/** Turns CSV files and workbooks into lines of cells, knowing nothing of what they mean. Not for library users. */
@NullMarked
package org.palletpool.instances.internal.grid;

import org.jspecify.annotations.NullMarked;
