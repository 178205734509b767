/** Parses the distance matrices of routing services, and matches their points to clients. */
@NullMarked
package org.palletpool.instances.internal.router;

import org.jspecify.annotations.NullMarked;
