package org.palletpool.instances;

import java.text.Normalizer;
import java.util.List;
import org.palletpool.instances.internal.Spelling;

/** Refuses an id that no client has, and suggests the one that was probably meant. */
final class UnknownClientException extends IllegalArgumentException {
    UnknownClientException(String id, List<String> known) {
        super("there is no client " + Spelling.quote(id) + "; "
                + Spelling.nearest(id, known)
                        .map(meant -> suggest(id, meant))
                        .orElse("use an id from the pool's clients"));
    }

    private static String suggest(String id, String meant) {
        boolean lookAlike = Normalizer.normalize(id, Normalizer.Form.NFKC)
                .equals(Normalizer.normalize(meant, Normalizer.Form.NFKC));
        return "did you mean " + Spelling.quote(meant) + "?"
                + (lookAlike ? " Its accents or spaces are encoded differently; copy it from the clients." : "");
    }
}
