/** The {@code study} command: a grid of runs from one file, and the tables of a paper from their results. */
@NullMarked
package org.palletpool.cli.study;

import org.jspecify.annotations.NullMarked;
