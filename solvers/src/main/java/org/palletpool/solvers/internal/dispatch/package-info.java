/** The search for plans with whole trucks and minimum lots, on any solver that can branch. */
@NullMarked
package org.palletpool.solvers.internal.dispatch;

import org.jspecify.annotations.NullMarked;
