/** The {@code schedule} command and its report. */
@NullMarked
package org.palletpool.cli.schedule;

import org.jspecify.annotations.NullMarked;
