/** The order in which the loads of a flow can move, given what each node holds at the start. */
@NullMarked
package org.palletpool.model.internal.schedule;

import org.jspecify.annotations.NullMarked;
