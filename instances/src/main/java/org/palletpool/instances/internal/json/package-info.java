/** Streams JSON documents in and out. */
@NullMarked
package org.palletpool.instances.internal.json;

import org.jspecify.annotations.NullMarked;
