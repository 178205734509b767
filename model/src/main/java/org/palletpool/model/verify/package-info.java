/** Feasibility, objective and lower bound of any plan, whoever made it. */
@NullMarked
package org.palletpool.model.verify;

import org.jspecify.annotations.NullMarked;
