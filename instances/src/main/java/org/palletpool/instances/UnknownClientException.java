package org.palletpool.instances;

import java.util.List;
import org.palletpool.instances.internal.Spelling;

/** Refuses an id that no client has, and suggests the one that was probably meant. */
final class UnknownClientException extends IllegalArgumentException {
    UnknownClientException(String id, List<String> known) {
        super("there is no client " + Spelling.quote(id) + "; "
                + Spelling.nearest(id, known)
                        .map(meant -> "did you mean " + Spelling.quote(meant) + "?")
                        .orElse("use an id from the pool's clients"));
    }
}
