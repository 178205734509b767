/** Reduced costs of the lanes, and the search for those that pay. */
@NullMarked
package org.palletpool.model.internal.pricing;

import org.jspecify.annotations.NullMarked;
