/** The HTML report: its frame, and the pools and plans that its scripts draw. */
@NullMarked
package org.palletpool.cli.report;

import org.jspecify.annotations.NullMarked;
