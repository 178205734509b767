/** The {@code simulate} command, its policies and periods, and its result as a summary, JSON, CSV and a report. */
@NullMarked
package org.palletpool.cli.simulate;

import org.jspecify.annotations.NullMarked;
