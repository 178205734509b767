/** Finds the file or sheet that holds each table, and tells earlier output from other files. */
@NullMarked
package org.palletpool.instances.internal.locate;

import org.jspecify.annotations.NullMarked;
