/**
 * The palletpool command: {@link org.palletpool.cli.Main}, the commands of one class each, and what the build and the
 * launcher run. It holds no mathematics. Only {@code Main} is API: the packages below may change at any time.
 */
@NullMarked
package org.palletpool.cli;

import org.jspecify.annotations.NullMarked;
