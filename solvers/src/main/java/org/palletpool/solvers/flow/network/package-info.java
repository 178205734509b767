/** A network restricted to some of its lanes, on the simplex or on cost scaling. */
@NullMarked
package org.palletpool.solvers.flow.network;

import org.jspecify.annotations.NullMarked;
