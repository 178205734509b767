/** The solution files of external solvers, read as answers to an exported program. */
@NullMarked
package org.palletpool.solvers.internal.answer;

import org.jspecify.annotations.NullMarked;
