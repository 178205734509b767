/** What the tables and JSON documents of a pool, a plan, a set-off and a verdict contain. */
@NullMarked
package org.palletpool.instances.internal.content;

import org.jspecify.annotations.NullMarked;
