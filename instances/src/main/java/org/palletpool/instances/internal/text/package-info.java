/** Words, numbers and dates as text: how they are spelled, compared and parsed. */
@NullMarked
package org.palletpool.instances.internal.text;

import org.jspecify.annotations.NullMarked;
