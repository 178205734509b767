/** A backend made of any solver that can be started from a command line. */
@NullMarked
package org.palletpool.solvers.command;

import org.jspecify.annotations.NullMarked;
