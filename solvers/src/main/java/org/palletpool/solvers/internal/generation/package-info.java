/** Lane generation (column generation) round any solver, and the plan and bound of a search that is stopped. */
@NullMarked
package org.palletpool.solvers.internal.generation;

import org.jspecify.annotations.NullMarked;
