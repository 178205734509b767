/** A problem as a series of programs for a general solver. */
@NullMarked
package org.palletpool.solvers.internal.program;

import org.jspecify.annotations.NullMarked;
