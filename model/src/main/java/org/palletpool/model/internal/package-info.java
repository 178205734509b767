/**
 * Small helpers that every module uses. Nothing in or below this package is public API: it may change in any release.
 */
@NullMarked
package org.palletpool.model.internal;

import org.jspecify.annotations.NullMarked;
