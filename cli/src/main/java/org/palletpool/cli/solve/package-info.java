/** The {@code solve} command and its summary. */
@NullMarked
package org.palletpool.cli.solve;

import org.jspecify.annotations.NullMarked;
