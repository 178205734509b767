/**
 * The search for a plan under added rules: from the network's plan, by branch and price on the rules' whole numbers.
 */
@NullMarked
package org.palletpool.solvers.internal.branching;

import org.jspecify.annotations.NullMarked;
