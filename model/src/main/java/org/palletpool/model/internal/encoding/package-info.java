/** A problem put into other forms: as a network, or as the columns of a program. */
@NullMarked
package org.palletpool.model.internal.encoding;

import org.jspecify.annotations.NullMarked;
