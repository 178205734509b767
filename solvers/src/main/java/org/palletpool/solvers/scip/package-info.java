/** The scip backend. Reach it through {@code Backends.named("scip")}; these classes are not public API. */
@NullMarked
package org.palletpool.solvers.scip;

import org.jspecify.annotations.NullMarked;
