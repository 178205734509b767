/** Checks what a saved plan claims against the verifier's verdict. */
@NullMarked
package org.palletpool.instances.internal.audit;

import org.jspecify.annotations.NullMarked;
