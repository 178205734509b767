/** Remarks on a problem or a plan, for people. */
@NullMarked
package org.palletpool.model.internal.warning;

import org.jspecify.annotations.NullMarked;
