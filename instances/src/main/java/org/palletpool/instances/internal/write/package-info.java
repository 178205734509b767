/** Puts output at a path, in the form that its name asks for, and protects what is already there. */
@NullMarked
package org.palletpool.instances.internal.write;

import org.jspecify.annotations.NullMarked;
