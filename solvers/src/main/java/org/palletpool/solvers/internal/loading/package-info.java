/** Unpacks and loads the native libraries in OR-Tools' jars. */
@NullMarked
package org.palletpool.solvers.internal.loading;

import org.jspecify.annotations.NullMarked;
