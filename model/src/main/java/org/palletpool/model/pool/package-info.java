/** The facts: clients, their debts and the distances between them. */
@NullMarked
package org.palletpool.model.pool;

import org.jspecify.annotations.NullMarked;
