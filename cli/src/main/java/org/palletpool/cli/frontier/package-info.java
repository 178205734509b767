/** The {@code frontier} command, and its result as a summary, JSON, CSV and a report. */
@NullMarked
package org.palletpool.cli.frontier;

import org.jspecify.annotations.NullMarked;
