package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;

class FamilyTest {
    @ParameterizedTest
    @EnumSource
    void aSeedDecidesThePool(Family family) {
        Pool pool = family.generate(200, 5);

        Samples.assertSame(family.generate(200, 5), pool);
        assertThat(family.generate(200, 6).clients()).isNotEqualTo(pool.clients());
    }

    @ParameterizedTest
    @CsvSource({"UNIFORM, -1422501039", "CLUSTERED, -854415360", "DRIFT, 1670078519", "HUBS, -1695734259"})
    void aSeedMeansTheSameOnEveryJvm(Family family, int fingerprint) {
        Pool pool = family.generate(500, 1);
        Stream<Object> places = pool.clients().stream()
                .flatMap(client -> Stream.of(
                        client.balance(), place(client).x(), place(client).y()));
        Stream<Object> debts = pool.debts().stream()
                .flatMap(debt -> Stream.of(debt.debtor(), debt.creditor(), debt.pallets(), debt.age()));

        assertThat(Stream.concat(places, debts).toList().hashCode()).isEqualTo(fingerprint);
    }

    @ParameterizedTest
    @EnumSource
    void aPoolHasASmallSurplusAndAgedDebts(Family family) {
        Pool pool = family.generate(2000, 1);
        double need = (double) pool.clients().stream().mapToLong(Client::need).sum();

        assertThat((double) pool.totalBalance() / need).isBetween(0.015, 0.025);
        assertThat(pool.debts())
                .hasSizeBetween(5000, 6000)
                .allMatch(debt -> debt.age().orElse(0) >= 1 && debt.age().orElse(0) <= 12);
        assertThat(pool.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aPoolNeedsOneClient(Family family) {
        assertThat(family.generate(1, 1).size()).isEqualTo(1);
        assertThatThrownBy(() -> family.generate(0, 1)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void clusteredClientsShareSpots() {
        assertThat(Family.CLUSTERED.generate(2000, 1).clients().stream()
                        .map(Client::location)
                        .distinct()
                        .count())
                .isBetween(1750L, 1950L);
    }

    @Test
    void driftPutsTheNeedInTheNorth() {
        Stream<Client> north = Family.DRIFT.generate(2000, 1).clients().stream()
                .filter(client -> place(client).y() > 400);

        assertThat(north.mapToLong(Client::balance).average().orElseThrow()).isLessThan(-10);
    }

    @Test
    void hubsHaveTheSurplusAndMostDebts() {
        Pool pool = Family.HUBS.generate(2000, 1);

        assertThat(pool.clients().subList(0, 20)).allMatch(depot -> depot.balance() > 1000);
        assertThat(pool.debts())
                .filteredOn(debt -> Math.min(pool.indexOf(debt.debtor()), pool.indexOf(debt.creditor())) < 20)
                .hasSizeGreaterThan(3500);
    }

    private static Location.Point place(Client client) {
        return (Location.Point) client.location();
    }
}
