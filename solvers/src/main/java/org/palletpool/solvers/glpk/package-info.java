/** The glpk backend. Reach it through {@code Backends.named("glpk")}; these classes are not public API. */
@NullMarked
package org.palletpool.solvers.glpk;

import org.jspecify.annotations.NullMarked;
