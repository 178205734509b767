/** Measures the flow backend, alone and beside other solvers, and prints Markdown tables. */
@NullMarked
package org.palletpool.benchmarks;

import org.jspecify.annotations.NullMarked;
