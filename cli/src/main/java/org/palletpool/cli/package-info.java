/** The palletpool command: options, terminal output and exit statuses. It holds no mathematics. */
@NullMarked
package org.palletpool.cli;

import org.jspecify.annotations.NullMarked;
