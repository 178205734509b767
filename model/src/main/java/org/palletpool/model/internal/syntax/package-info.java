/** The grammar of rules as text: its scanner, its parser and the tree that they make. */
@NullMarked
package org.palletpool.model.internal.syntax;

import org.jspecify.annotations.NullMarked;
