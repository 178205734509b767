/** Timed child processes, the machine that they run on, and averages of their figures. The benchmarks use it too. */
@NullMarked
package org.palletpool.cli.study.measure;

import org.jspecify.annotations.NullMarked;
