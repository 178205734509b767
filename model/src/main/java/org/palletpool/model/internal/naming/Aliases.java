package org.palletpool.model.internal.naming;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * A short word of ASCII letters and digits for each of some distinct ids: {@code Koeln} for "Köln". Ids that would
 * share a word, or have none, get a checksum as well. Their order plays no part, so that a solution still means the
 * same after the pool's rows were sorted. Saved solutions depend on these words, so they must never change.
 */
public final class Aliases {
    private static final int LONGEST_STEM = 30;
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9]");
    private static final Map<String, String> SPELLED_OUT =
            Map.of("ä", "ae", "ö", "oe", "ü", "ue", "Ä", "Ae", "Ö", "Oe", "Ü", "Ue", "ß", "ss");

    private final List<String> ids;
    private final Map<String, String> aliasOfId = new HashMap<>();
    private final Map<String, String> idOfAlias = new HashMap<>();

    Aliases(List<String> ids) {
        this.ids = ids;
        ids.stream().collect(groupingBy(Aliases::stem)).forEach((stem, sharing) -> {
            for (String id : sharing) {
                if (id.equals(stem) || (sharing.size() == 1 && !stem.isEmpty())) {
                    assign(id, stem);
                }
            }
        });
        ids.stream().filter(id -> !aliasOfId.containsKey(id)).sorted().toList().forEach(this::assignWithChecksum);
    }

    /** In the order in which they were given. */
    public List<String> ids() {
        return ids;
    }

    public String of(String id) {
        return Objects.requireNonNull(aliasOfId.get(id), id);
    }

    public Optional<String> idOf(String alias) {
        return Optional.ofNullable(idOfAlias.get(alias));
    }

    private static String stem(String id) {
        String spelled = Normalizer.normalize(id, Normalizer.Form.NFC);
        for (Map.Entry<String, String> letter : SPELLED_OUT.entrySet()) {
            spelled = spelled.replace(letter.getKey(), letter.getValue());
        }
        // Decomposing parts other letters from their accents, which then go with all that is unsafe.
        String safe = UNSAFE.matcher(Normalizer.normalize(spelled, Normalizer.Form.NFKD))
                .replaceAll("");
        return safe.substring(0, Math.min(safe.length(), LONGEST_STEM));
    }

    private void assignWithChecksum(String id) {
        CRC32 checksum = new CRC32();
        checksum.update(id.getBytes(UTF_8));
        int suffix = (int) checksum.getValue();
        String alias;
        do {
            alias = stem(id) + "0x" + HexFormat.of().toHexDigits(suffix++);
        } while (idOfAlias.containsKey(alias));
        assign(id, alias);
    }

    private void assign(String id, String alias) {
        aliasOfId.put(id, alias);
        idOfAlias.put(alias, id);
    }
}
