/** The {@code compare} command, its conclusion, and that as a summary, JSON and a report. */
@NullMarked
package org.palletpool.cli.compare;

import org.jspecify.annotations.NullMarked;
