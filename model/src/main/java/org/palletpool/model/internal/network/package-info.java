/** The min-cost flow network between a problem and the algorithms. It knows nothing of pallets. */
@NullMarked
package org.palletpool.model.internal.network;

import org.jspecify.annotations.NullMarked;
