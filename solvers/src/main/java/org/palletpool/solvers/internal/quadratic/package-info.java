/** Refinement of a general solver's approximate answer to a quadratic program. It needs no solver library. */
@NullMarked
package org.palletpool.solvers.internal.quadratic;

import org.jspecify.annotations.NullMarked;
