/** The process's streams, Ctrl-C and exit status, and the layout of text and numbers for people. */
@NullMarked
package org.palletpool.cli.terminal;

import org.jspecify.annotations.NullMarked;
