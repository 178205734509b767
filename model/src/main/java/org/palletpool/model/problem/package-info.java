/** What is asked of a pool, and the plans that answer it. */
@NullMarked
package org.palletpool.model.problem;

import org.jspecify.annotations.NullMarked;
