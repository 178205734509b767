/** Questions about a pool that take more than one solve, or another network than the plan's. */
@NullMarked
package org.palletpool.solvers.analysis;

import org.jspecify.annotations.NullMarked;
