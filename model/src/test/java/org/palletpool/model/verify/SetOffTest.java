package org.palletpool.model.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff.Notice;

class SetOffTest {
    private static final long[] PROOF = {1, 2, 0};

    private final Pool ring = Pool.builder()
            .client(Client.of("A", 0).atPoint(0, 0))
            .client(Client.of("B", 0).atPoint(3, 0))
            .client(Client.of("C", 0).atPoint(3, 4))
            .debt(Debt.of("A", "B", 10))
            .debt(Debt.of("B", "C", 7))
            .debt(Debt.of("C", "A", 12))
            .build();

    @Test
    void theGreatestSetOffIsProvedByItsPotentials() {
        assertThat(SetOff.of(ring, round(7), PROOF).isProvedGreatest()).isTrue();
    }

    @Test
    void aSmallerOneHoldsButHasNoProof() {
        assertThat(SetOff.of(ring, round(6), null).cancelled()).isEqualTo(18);
        assertThat(rows(round(6), PROOF)).containsExactly("potential[B,C]");
        for (int code = 0; code < 7 * 7 * 7; code++) {
            assertThat(rows(round(6), new long[] {code % 7, code / 7 % 7, code / 49}))
                    .isNotEmpty();
        }
    }

    @Test
    void potentialsMayNotRiseSteeplyOnACancelledDebt() {
        assertThat(rows(round(7), new long[] {1, 3, 0})).containsExactly("potential[A,B]");
    }

    @Test
    void noDebtRisesOrChangesSides() {
        assertThat(rows(round(8), null)).containsExactly("notice[B,C]");
        assertThat(rows(round(-1), null)).containsExactly("notice[A,B]", "notice[B,C]", "notice[C,A]");
    }

    @Test
    void eachNoticeIsOfOneExistingDebt() {
        Notice notice = new Notice("A", "B", 10, 1);

        assertThat(rows(List.of(new Notice("B", "A", 10, 1)), null)).containsExactly("notice[B,A]");
        assertThat(rows(List.of(new Notice("A", "B", 11, 1)), null)).containsExactly("notice[A,B]");
        assertThat(rows(List.of(notice, notice), null)).containsExactly("notice[A,B]");
    }

    @Test
    void nobodyGainsOrLoses() {
        List<Notice> chain = round(7).subList(0, 2);

        assertThat(rows(chain, null)).containsExactly("position[A]", "position[C]");
        assertThatThrownBy(() -> SetOff.of(ring, chain, null)).hasMessageContaining("position[A]: gains 7 pallets");
    }

    private static List<Notice> round(long pallets) {
        return List.of(
                new Notice("A", "B", 10, pallets), new Notice("B", "C", 7, pallets), new Notice("C", "A", 12, pallets));
    }

    private List<String> rows(List<Notice> notices, long @Nullable [] potentials) {
        return SetOff.violations(ring, notices, potentials).stream()
                .map(Violation::row)
                .toList();
    }
}
