/** A schedule's rows, each pair's path through time, and the bound that they give. */
@NullMarked
package org.palletpool.model.internal.horizon;

import org.jspecify.annotations.NullMarked;
