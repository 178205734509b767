/** The search for a schedule: from the period-by-period plans, by generating the loads of pairs. */
@NullMarked
package org.palletpool.solvers.internal.scheduling;

import org.jspecify.annotations.NullMarked;
