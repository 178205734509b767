/** The options that several commands share, and the parsing of their values. */
@NullMarked
package org.palletpool.cli.options;

import org.jspecify.annotations.NullMarked;
