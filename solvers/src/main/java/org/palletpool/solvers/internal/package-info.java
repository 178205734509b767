/** Machinery that the backends share. Nothing below this package is public API: it may change in any release. */
@NullMarked
package org.palletpool.solvers.internal;

import org.jspecify.annotations.NullMarked;
