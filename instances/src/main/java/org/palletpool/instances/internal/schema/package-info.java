/** Declares every table and column once. The readers, the writers and the audit follow from it. */
@NullMarked
package org.palletpool.instances.internal.schema;

import org.jspecify.annotations.NullMarked;
