/** Reads the movements of a ledger, and finds those that it lists twice. */
@NullMarked
package org.palletpool.instances.internal.ledger;

import org.jspecify.annotations.NullMarked;
