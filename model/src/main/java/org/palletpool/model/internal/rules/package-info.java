/** A problem's added rules as a small program, its variants, its text, and the cases of a proof by branching. */
@NullMarked
package org.palletpool.model.internal.rules;

import org.jspecify.annotations.NullMarked;
