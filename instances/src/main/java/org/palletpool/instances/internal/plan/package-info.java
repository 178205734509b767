/** Reads a saved plan or a solver's solution, with all that it claims. */
@NullMarked
package org.palletpool.instances.internal.plan;

import org.jspecify.annotations.NullMarked;
