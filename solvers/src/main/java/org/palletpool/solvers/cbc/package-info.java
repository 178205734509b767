/** The cbc backend. Reach it through {@code Backends.named("cbc")}; these classes are not public API. */
@NullMarked
package org.palletpool.solvers.cbc;

import org.jspecify.annotations.NullMarked;
