/** Tables of rows, and their CSV and JSON forms. Not part of the public API: it may change in any release. */
@NullMarked
package org.palletpool.instances.internal;

import org.jspecify.annotations.NullMarked;
