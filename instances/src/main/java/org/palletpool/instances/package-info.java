/** Pools and plans as files, and synthetic pools from a seed. */
@NullMarked
package org.palletpool.instances;

import org.jspecify.annotations.NullMarked;
