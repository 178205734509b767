/** The contract that every backend fulfils, and the way to find one. */
@NullMarked
package org.palletpool.solvers;

import org.jspecify.annotations.NullMarked;
