/** The parts of summaries and JSON documents that several commands share. */
@NullMarked
package org.palletpool.cli.output;

import org.jspecify.annotations.NullMarked;
