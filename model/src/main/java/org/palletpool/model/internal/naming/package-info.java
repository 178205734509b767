/** The names of a program's rows and variables, in the formulation and in exports. */
@NullMarked
package org.palletpool.model.internal.naming;

import org.jspecify.annotations.NullMarked;
