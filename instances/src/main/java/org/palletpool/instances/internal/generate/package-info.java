/** Draws synthetic pools from a seed. */
@NullMarked
package org.palletpool.instances.internal.generate;

import org.jspecify.annotations.NullMarked;
