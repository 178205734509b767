/** The whole model as text for other solvers: MPS, LP and DIMACS. */
@NullMarked
package org.palletpool.model.export;

import org.jspecify.annotations.NullMarked;
