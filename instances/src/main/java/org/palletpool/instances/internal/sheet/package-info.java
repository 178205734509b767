/** Tables that are about to be written, and their encoding as CSV or as a workbook. */
@NullMarked
package org.palletpool.instances.internal.sheet;

import org.jspecify.annotations.NullMarked;
