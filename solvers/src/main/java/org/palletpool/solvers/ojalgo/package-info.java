/** The ojalgo backend. Reach it through {@code Backends.named("ojalgo")}; these classes are not public API. */
@NullMarked
package org.palletpool.solvers.ojalgo;

import org.jspecify.annotations.NullMarked;
