/** Places on a plane or on the earth, trees over them, and the search for the places that are worth the way there. */
@NullMarked
package org.palletpool.model.internal.geometry;

import org.jspecify.annotations.NullMarked;
