/** The flow from which the simplex sets out. It has no say in what is optimal. */
@NullMarked
package org.palletpool.solvers.flow.start;

import org.jspecify.annotations.NullMarked;
