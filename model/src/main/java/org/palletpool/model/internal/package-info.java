/** Machinery that the modules share. Not part of the public API: it may change in any release. */
@NullMarked
package org.palletpool.model.internal;

import org.jspecify.annotations.NullMarked;
