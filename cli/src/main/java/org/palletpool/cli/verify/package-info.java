/** The {@code verify} command and its summary. */
@NullMarked
package org.palletpool.cli.verify;

import org.jspecify.annotations.NullMarked;
