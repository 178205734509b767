package org.palletpool.model.internal.naming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;

class ExportNamesTest {
    /** Saved solutions depend on exactly these. */
    @Test
    void aliasesAreReadableAndFrozen() {
        Aliases aliases = new Aliases(List.of("Köln", "Ko\u0308nigs Weiß", "Besançon", "007", "AB", "A-B", "東京"));

        assertThat(aliases.ids().stream().map(aliases::of))
                .containsExactly("Koeln", "KoenigsWeiss", "Besancon", "007", "AB", "AB0x36e144b6", "0x922642ef");
    }

    @Test
    void anIdThatLooksLikeAChecksumKeepsItsName() {
        Aliases aliases = new Aliases(List.of("AB", "A-B", "AB0x36e144b6"));

        assertThat(aliases.idOf("AB0x36e144b6")).contains("AB0x36e144b6");
        assertThat(aliases.idOf(aliases.of("A-B"))).contains("A-B");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 120})
    void everyNameIsSafeAndLeadsBackWhateverTheOrder(int idLength) {
        List<String> ids = clashingIds(idLength);
        ExportNames names = names(ids);
        List<String> reversed = new ArrayList<>(ids);
        Collections.reverse(reversed);
        Aliases resorted = names(reversed).clients();

        for (int i = 0; i < ids.size(); i++) {
            Label label = Label.of("piece", i, 0, 999_999_999);
            assertThat(names.column(label)).matches("[A-Za-z0-9_]{1,100}");
            assertThat(names.label(names.column(label))).contains(label);
            assertThat(resorted.of(ids.get(i))).isEqualTo(names.clients().of(ids.get(i)));
        }
    }

    private static List<String> clashingIds(int length) {
        String letters = "aeä_-0x東";
        Random random = new Random(1);
        return Stream.generate(() -> random.ints(length, 0, letters.length())
                        .mapToObj(k -> letters.substring(k, k + 1))
                        .collect(Collectors.joining()))
                .distinct()
                .limit(400)
                .toList();
    }

    @Test
    void aNameOfAnotherShapeHasNoLabel() {
        ExportNames names = names(List.of("A", "B"));

        assertThat(List.of("", "x", "x_A", "x_A_C", "x_A_B_", "x_a_b", "y_A_B", "piece_A_B_01", "balance_A"))
                .allMatch(name -> names.label(name).isEmpty());
    }

    private static ExportNames names(List<String> ids) {
        Pool.Builder pool = Pool.builder();
        ids.forEach(id -> pool.client(Client.of(id, 0).atLatLon(0, 0)));
        return new ExportNames(pool.build());
    }
}
