/** The paper's equations, written in the algebra. */
@NullMarked
package org.palletpool.model.formulation;

import org.jspecify.annotations.NullMarked;
