/** Opens and decodes input files within limits, and collects their errors and warnings. */
@NullMarked
package org.palletpool.instances.internal.input;

import org.jspecify.annotations.NullMarked;
