/** Selects a table's rows, and checks the unclaimed columns that would change what a row means. */
@NullMarked
package org.palletpool.instances.internal.qualifier;

import org.jspecify.annotations.NullMarked;
