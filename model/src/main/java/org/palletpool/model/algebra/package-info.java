/** A small algebra for linear and separable quadratic programs, which any general solver can take. */
@NullMarked
package org.palletpool.model.algebra;

import org.jspecify.annotations.NullMarked;
