/** The {@code clear} command and its summary. */
@NullMarked
package org.palletpool.cli.clear;

import org.jspecify.annotations.NullMarked;
