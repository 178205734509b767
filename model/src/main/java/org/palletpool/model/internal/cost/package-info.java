/** What a load costs on one arc, and on each of the n² lanes. */
@NullMarked
package org.palletpool.model.internal.cost;

import org.jspecify.annotations.NullMarked;
