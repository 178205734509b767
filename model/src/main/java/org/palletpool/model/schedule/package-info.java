/** Several periods and uncertain balances in one model: the tree of scenarios, the problem on it, and its schedules. */
@NullMarked
package org.palletpool.model.schedule;

import org.jspecify.annotations.NullMarked;
