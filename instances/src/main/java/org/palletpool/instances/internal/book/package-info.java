/** Books what really moved in a period, and derives the next pool. */
@NullMarked
package org.palletpool.instances.internal.book;

import org.jspecify.annotations.NullMarked;
