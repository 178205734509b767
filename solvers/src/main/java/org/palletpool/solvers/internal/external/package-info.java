/** Solvers that run as processes of their own, and the temporary files through which they are reached. */
@NullMarked
package org.palletpool.solvers.internal.external;

import org.jspecify.annotations.NullMarked;
