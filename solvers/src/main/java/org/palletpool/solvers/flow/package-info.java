/**
 * The flow backend. Reach it through {@code Backends.named("flow")}; these classes are not public API.
 *
 * <ul>
 *   <li>The linear penalty starts at {@code LinearFlow}, which runs a {@code NetworkSimplex} from a {@code Sketch}.
 *   <li>Other penalties start at {@code CurvedFlow}, which runs {@code CostScaling}.
 *   <li>{@code Circulation} and each {@code Baseline} put the same simplex to other uses.
 * </ul>
 */
@NullMarked
package org.palletpool.solvers.flow;

import org.jspecify.annotations.NullMarked;
