/** Replaces files and folders as a whole, so that no reader sees half of one. */
@NullMarked
package org.palletpool.instances.internal.atomic;

import org.jspecify.annotations.NullMarked;
