/** The search for the rules, limits and balances that conflict, and for the proof that they do. */
@NullMarked
package org.palletpool.solvers.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
