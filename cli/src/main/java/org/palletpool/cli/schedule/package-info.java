/** The {@code schedule} command, and the check of what it saves. */
@NullMarked
package org.palletpool.cli.schedule;

import org.jspecify.annotations.NullMarked;
