/** What a backend claims, and the result that stands once the verifier has judged it. */
@NullMarked
package org.palletpool.model.result;

import org.jspecify.annotations.NullMarked;
