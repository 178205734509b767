/** The {@code book} command, its summary and its JSON document. */
@NullMarked
package org.palletpool.cli.book;

import org.jspecify.annotations.NullMarked;
