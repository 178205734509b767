/** The HiGHS backend. Reach it through {@code Backends.named("highs")}; these classes are not public API. */
@NullMarked
package org.palletpool.solvers.highs;

import org.jspecify.annotations.NullMarked;
