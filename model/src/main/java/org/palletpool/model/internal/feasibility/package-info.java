/** A problem's conditions without its costs, and the lanes that a proof of infeasibility has to answer for. */
@NullMarked
package org.palletpool.model.internal.feasibility;

import org.jspecify.annotations.NullMarked;
