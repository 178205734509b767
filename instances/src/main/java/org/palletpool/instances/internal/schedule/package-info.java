/** Schedules in files: their tables, their JSON document, and the way back from it. */
@NullMarked
package org.palletpool.instances.internal.schedule;

import org.jspecify.annotations.NullMarked;
