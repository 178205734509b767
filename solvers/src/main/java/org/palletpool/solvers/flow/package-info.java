/**
 * The flow backend, and the paper's two baselines on the same simplex. Reach them through {@code Backends.named}; these
 * classes are not public API.
 */
@NullMarked
package org.palletpool.solvers.flow;

import org.jspecify.annotations.NullMarked;
