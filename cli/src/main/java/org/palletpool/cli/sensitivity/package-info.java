/** The {@code sensitivity} command. */
@NullMarked
package org.palletpool.cli.sensitivity;

import org.jspecify.annotations.NullMarked;
