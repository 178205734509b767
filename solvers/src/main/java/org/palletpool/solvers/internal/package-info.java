/** Machinery that the backends share. Not part of the public API: it may change in any release. */
@NullMarked
package org.palletpool.solvers.internal;

import org.jspecify.annotations.NullMarked;
