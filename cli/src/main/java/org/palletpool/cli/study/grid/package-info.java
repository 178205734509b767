/** The study file, and the grid of runs that it describes. */
@NullMarked
package org.palletpool.cli.study.grid;

import org.jspecify.annotations.NullMarked;
