package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

/** Ledgers and lists as accounting programs export them. */
class AccountingExportsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeClients() throws IOException {
        Samples.write(folder, "clients.csv", "id,balance,x,y~A,5,0,0~B,-5,3,4~C,0,6,8");
    }

    /** In each, B ends up owing A 30 pallets, and A owes C 8. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bookings | Datum;Konto;Gegenkonto;Zugang;Abgang~1.3.26;A;B;3;33~1.3.26;A;C;8;~Summe;;;11;33
            bookings | Date,Customer,Counterparty,In,Out~1.3.26,B,A,30,0~1.3.26,C,A,,8
            bookings | Datum;Kunde;Partner;Menge;Buchungsart~1.3.26;A;B;30;Ausgang~1.3.26;A;C;8;Eingang
            bookings | date,account,partner,in,out~1.3.26,A,B,,30~1.3.26,A,C,8,~2.3.26,B,A,30,~1.3.26,C,A,,8
            bookings | date,account,partner,in,out,Beleg~1.3.26,A,B,,30,7~1.3.26,A,C,8,,8~2.3.26,B,A,30,,7
            bookings | date,from,to,pallets,Beleg,Pos~1.3.26,A,B,15,7,1~1.3.26,A,B,15,7,2~1.3.26,C,A,8,7,3
            bookings | date,from,to,pallets,Beleg~1.3.26,A,B,30,7~1.3.26,A,B,-30,7~2.3.26,A,B,30,7~1.3.26,C,A,8,7
            bookings | date,from,to,pallets,Kunde~1.3.26,A,B,30,Aldi~1.3.26,C,A,8,Rewe
            debts    | debtor,creditor,pallets~B,A,30~A,B,-30~C,A,-8~A,C,8
            debts    | debtor,creditor,pallets~B,A,30~C,A,-8
            Anfangssalden | Schuldner;Gläubiger;Menge~B;A;30~A;C;8
            """)
    void eachLayoutGivesTheSameDebts(String table, String lines) throws IOException {
        Samples.write(folder, table + ".csv", lines);

        Pool pool = Pools.read(folder);

        assertThat(new long[] {pool.owed(1, 0), pool.owed(0, 2), pool.totalDebt()})
                .containsExactly(30, 8, 38);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bookings | date,from,to,pallets,Lieferschein~1.3.26,A,B,5,L7~2.3.26,A,B,5,L7 | 'L7' under 'Lieferschein' is booked twice
            debts    | debtor,creditor,pallets,Beleg~A,B,5,9~A,B,5,9                     | here and in line 2
            bookings | date,account,partner,in,out~1.3.26,A,B,,3~1.3.26,B,A,3,~1.3.26,A,C,1, | the other's account in line 2
            bookings | date,account,partner,in,out~1.3.26,A,B,,-3~1.3.26,A,C,1,          | the minus of '-3'
            bookings | date,account,partner,pallets,Art~1.3.26,A,B,3,Inventur            | says neither in
            bookings | Datum,von,an,Zugang,Abgang~1.3.26,A,B,3,                          | needs 'account' and 'partner'
            debts    | debtor,creditor,pallets~A,B,5~B,A,-5~A,C,2                        | 5 from 'A' to 'B' is listed from both sides
            debts    | debtor,creditor,pallets~A,B,5~A,C,2~A,B,5~A,C,2                   | as every debt is
            clients  | id,balance,x,y~West (2),3,1,1~A,5,0,0~B,-2,2,2                    | line 2: 'West (2)' seems to be a group
            """)
    void whatMayCountTwiceOrBackwardsIsRefused(String table, String lines, String message) throws IOException {
        Samples.write(folder, table + ".csv", lines);

        Samples.assertRefused(folder).hasMessageContaining(message);
    }

    @Test
    void aRepeatedReferenceCountsTwiceWithAWarning() throws IOException {
        Samples.write(folder, "bookings.csv", "date,from,to,pallets,Ref~1.3.26,A,B,33,PO 4~8.3.26,A,B,33,PO 4");

        Pool pool = Pools.read(folder);

        assertThat(pool.owed(1, 0)).isEqualTo(66);
        assertThat(pool.warnings()).anyMatch(text -> text.contains("'PO 4' under 'Ref' is also in line 2"));
    }

    @Test
    void aNamedDirectionIsSeenFromTheFirstClient() throws IOException {
        Samples.write(folder, "bookings.csv", "Datum;von;an;Menge;Vorgang~1.3.26;A;B;30;Ausgang~1.3.26;A;B;8;Eingang");

        assertThat(Pools.read(folder, ReadOptions.defaults().withColumn("direction", "Vorgang"))
                        .owed(1, 0))
                .isEqualTo(22);
    }

    @Test
    void openingDebtsGrowOlderUntilTheirAccountChangesSides() throws IOException {
        Samples.write(folder, "opening_debts.csv", "debtor,creditor,pallets,age,weight~B,A,10,4,2~C,A,3,9,2~B,C,6,1,1");
        Samples.write(folder, "bookings.csv", "date,from,to,pallets~2026-03-01,A,B,5~2026-03-15,C,A,7");

        assertThat(Pools.read(folder, ReadOptions.defaults().withPeriodDays(7)).debts())
                .containsExactlyInAnyOrder(
                        Debt.of("B", "A", 15).aged(6).weighted(2),
                        Debt.of("A", "C", 4).aged(1),
                        Debt.of("B", "C", 6).aged(3));
    }

    @Test
    void debtsBesideOpeningDebtsAreRefused() throws IOException {
        Samples.write(folder, "opening_debts.csv", "debtor,creditor,pallets~B,A,10");
        Samples.write(folder, "debts.csv", "debtor,creditor,pallets~B,A,12");

        Samples.assertRefused(folder).hasMessageContaining("both debts and opening debts");
        assertThat(Pools.read(folder, ReadOptions.defaults().withTable("debts", "debts.csv"))
                        .owed(1, 0))
                .isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,balance~Ruhr,3~A,5~B,-2~Rhein,4~C,4 | below
            id,balance~A,5~B,-2~Ruhr,3~C,4~Rhein,4 | above
            """)
    void aRowWithoutLanesThatSumsUpItsNeighboursIsAGroup(String clients, String side) throws IOException {
        Samples.write(folder, "clients.csv", clients);
        Samples.write(folder, "distances.csv", "from,to,km~A,B,4~B,C,5");

        Samples.assertRefused(folder).hasMessageContainingAll("'Ruhr' seems to be a group", "'Rhein'", side);
    }

    @Test
    void aBalanceThatIsTheNetPositionIsPointedOut() throws IOException {
        Samples.write(folder, "clients.csv", "Kunde,Palettensaldo,x,y~A,22,0,0~B,-30,3,4~C,8,6,8");
        Samples.write(folder, "debts.csv", "debtor,creditor,pallets~B,A,30~A,C,8");

        assertThat(Pools.read(folder).warnings())
                .singleElement()
                .asString()
                .contains("'Palettensaldo' equals the net position", "--column balance=");
    }

    @Test
    void aMergedCellHoldsForAllItsRows() throws IOException {
        Path book = new Workbooks()
                .sheet("clients", "id|balance|Ort||class~||x|y|~A|1|0|0|big~B|2|1|0|~C|3|2|0|")
                .merged("A1:A2", "B1:B2", "C1:D1", "E1:E2", "E3:E4")
                .sheet("debts", "debtor|creditor|pallets~A|B|4~|C|5")
                .merged("A2:A3")
                .write(folder.resolve("pool.xlsx"));

        Pool pool = Pools.read(book);

        assertThat(pool.clients()).extracting(Client::className).containsExactly("big", "big", null);
        assertThat(pool.distance(0, 2)).isEqualTo(2);
        assertThat(pool.owed(0, 2)).isEqualTo(5);
    }

    @Test
    void mergedPalletsAreRefused() throws IOException {
        Path book = new Workbooks()
                .sheet("clients", "id|balance|x|y~A|9|0|0~B||1|0")
                .merged("B2:B3")
                .write(folder.resolve("pool.xlsx"));

        Samples.assertRefused(book).hasMessageContaining("row 3: balance '9' is merged over several rows");
    }
}
