/** The flow backend. Reach it through {@code Backends.named("flow")}; these classes are not public API. */
@NullMarked
package org.palletpool.solvers.flow;

import org.jspecify.annotations.NullMarked;
