package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

class BookingsTest {
    private static final ReadOptions DAILY = ReadOptions.defaults().withPeriodDays(1);
    private static final ReadOptions NEW_YEAR = DAILY.withAsOf(LocalDate.of(2027, 1, 1));

    @TempDir
    Path folder;

    @BeforeEach
    void writeClients() throws IOException {
        Samples.write(folder, "clients.csv", "id,balance,x,y~A,0,0,0~B,0,1,1~C,0,2,2");
    }

    private void book(String rows) throws IOException {
        Samples.write(folder, "Buchungen.csv", "Datum;Von;An;Paletten~" + rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.12.2026;A;B;5~11.12.2026;B;A;2                      | B | A | 3 | 31
            1.12.2026;A;B;5~11.12.2026;B;A;7                      | A | B | 2 | 21
            21.12.2026;A;B;1~11.12.2026;B;A;5~1.12.2026;A;B;5     | B | A | 1 | 11
            1.12.2026;A;B;5~11.12.2026;B;A;9~11.12.2026;A;B;9     | B | A | 5 | 31
            1.12.2026;A;B;5~11.12.2026;A;B;-1~12.12.2026;C;C;4    | B | A | 4 | 31
            1.1.2027;A;B;5~2.1.2027;B;A;5                         | B | A | 5 | 1
            """)
    void anAgeRunsFromWhenTheAccountWasLevelOrChangedSides(
            String rows, String debtor, String creditor, long pallets, double age) throws IOException {
        book(rows);

        assertThat(Pools.read(folder, NEW_YEAR).debts())
                .containsExactly(Debt.of(debtor, creditor, pallets).aged(age));
    }

    @Test
    void byDefaultAgesCountPeriodsOfThirtyDaysUpToTheLastDate() throws IOException {
        book("2026-10-31;A;B;1~2026-11-01;A;C;1~2026-12-01;B;C;1");
        Pool booked = Pools.read(folder);
        Files.delete(folder.resolve("Buchungen.csv"));
        Samples.write(
                folder,
                "debts.csv",
                "debtor,creditor,pallets,since~B,A,1,2026-10-31~C,A,1,2026-11-01~C,B,1,2026-12-01");

        assertThat(booked.debts()).extracting(debt -> debt.age().orElseThrow()).containsExactly(2.0, 1.0, 1.0);
        assertThat(booked.warnings()).anyMatch(warning -> warning.contains("up to 2026-12-01"));
        Samples.assertSame(Pools.read(folder), booked);
        Samples.assertRefused(folder, DAILY.withAsOf(LocalDate.of(2026, 11, 1)))
                .hasMessageContaining("line 4: since 2026-12-01 is after");
    }

    @Test
    void anAgeInDaysIsCountedInPeriods() throws IOException {
        Samples.write(folder, "debts.csv", "debtor,creditor,pallets,Alter in Tagen~A,B,1,61");

        assertThat(Pools.read(folder).debts())
                .containsExactly(Debt.of("A", "B", 1).aged(3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-12-22",
                "2026/12/22",
                "20261222",
                "22.12.2026",
                "22.12.26",
                "22.12.2026 23:59",
                "22/12/2026",
                "12/22/26 1:30 PM",
                "22-Dec-26",
                "22. Dezember 2026",
                "Dec 22, 2026",
                "46378",
                "46378,75",
                "2026-12-22T10:00:00.5Z",
                "2026-12-23T01:00:00+05:30"
            })
    void aDateMayBeSpelledInManyWays(String date) throws IOException {
        book(date + ";A;B;1");

        assertThat(Pools.read(folder, NEW_YEAR).debts().get(0).age()).hasValue(10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "31.02.2026",
                "12.22.2026",
                "2026",
                "22.12.",
                "22.12.0026",
                "1899-12-30",
                "13/13/2026",
                "3 Foo 2026"
            })
    void whatIsNoDateIsRefused(String date) throws IOException {
        book(date + ";A;B;1");

        Samples.assertRefused(folder).hasMessageContaining("line 2: date '" + date + "' is not a date");
    }

    @Test
    void theOrderOfDayAndMonthComesFromOtherDatesOrTheOption() throws IOException {
        book("12/11/2026;A;B;1");
        Samples.assertRefused(folder).hasMessageContainingAll("line 2", "'12/11/2026' is ambiguous", "--date-order");
        assertThat(Pools.read(folder, NEW_YEAR.withDateOrder(DateOrder.DAY_FIRST))
                        .debts()
                        .get(0)
                        .age())
                .hasValue(50);

        book("12/11/2026;A;B;1~12/13/2026;A;B;1");
        assertThat(Pools.read(folder, NEW_YEAR).debts().get(0).age()).hasValue(21);
        Samples.assertRefused(folder, DAILY.withDateOrder(DateOrder.DAY_FIRST)).hasMessageContaining("line 3");

        book("13/12/2026;A;B;1~12/13/2026;A;B;1");
        Samples.assertRefused(folder).hasMessageContaining("some have the day first");
    }

    @Test
    void aJsonPoolMayHoldBookings() throws IOException {
        Path file = Samples.write(folder, "pool.json", """
                {"format": "palletpool-pool", "version": 1,
                 "clients": [{"id": "A", "stock": 3, "demand": 1, "x": 0, "y": 0}, {"id": "B", "balance": 0, "x": 1, "y": 1}],
                 "bookings": [{"date": "2026-12-22", "from": "A", "to": "B", "pallets": 4}]}
                """);

        assertThat(Pools.read(file, NEW_YEAR).debts())
                .containsExactly(Debt.of("B", "A", 4).aged(10));
        assertThat(Samples.schemaViolations("pool", file)).isEmpty();
    }
}
