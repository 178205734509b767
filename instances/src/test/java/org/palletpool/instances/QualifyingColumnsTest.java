package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.pool.Debt;

/** Columns that change what a row means, and the options that settle them. */
class QualifyingColumnsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeClients() throws IOException {
        Samples.write(folder, "clients.csv", "id,balance,x,y~A,5,0,0~B,-5,3,4~C,0,6,8");
    }

    /** B receives 10 and then 7 pallets from A. */
    private void writeLedger(String heading, String first, String second) throws IOException {
        Samples.write(
                folder,
                "bookings.csv",
                "Datum;von;an;Menge;" + heading + "~1.3.2026;A;B;10;" + first + "~2.3.2026;A;B;7;" + second);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Storno            | ''         | x            | 10
            Storno-Kz.        | N          | J            | 10
            cancelled         | false      | TRUE         | 10
            Löschkennzeichen  | 0          | 1            | 10
            Status            | gebucht    | storniert    | 10
            Booking status    | posted     | Void         | 10
            Status            | gebucht    | erledigt     | 17
            Storno            | nein       | ''           | 17
            davon getauscht   | 4          | ''           | 13
            Ladungsträger     | EPAL       | Europalette  | 17
            Buchungsart       | Lieferung  | Ausgang      | 17
            Fahrer            | Storno     | Bruch        | 17
            Carrier           | DHL        | Euro Logistik | 17
            Bemerkung         | beschädigt | Tor 3        | 17
            Kennzeichen       | DO-EP 12   | H-CC 1       | 17
            Ort               | Essen      | Hagen        | 17
            Referenz          | PO 17      | PO 17        | 17
            Belegnummer       | 4711       | 4712         | 17
            """)
    void aPlainColumnIsReadAndAHarmlessOnePassedOver(String heading, String first, String second, long owed)
            throws IOException {
        writeLedger(heading, first, second);

        assertThat(Pools.read(folder).owed(1, 0)).isEqualTo(owed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Status        | gebucht   | geplant    | a status
            Status        | 10        | 90         | a status
            Feld 7        | ok        | cancelled  | cancelled rows
            Info          | confirmed | draft      | a status
            Stornodatum   | ''        | 3.3.2026   | cancelled rows
            gültig        | ja        | nein       | which pallets or rows count
            Bewegungsart  | 601       | 602        | a kind of entry
            Merkmal       | Lieferung | Rückgabe   | a kind of entry
            Code          | out       | in         | --column direction=Code
            Palettenart   | EPAL      | Sonderbau  | load carriers
            Artikel       | Europalette | Gitterbox | load carriers
            Item          | EPAL      | Sonderbau  | load carriers
            Zusatz        | ''        | Gitterbox  | load carriers
            Zusatz        | ''        | Rückgabe   | a kind of entry
            Retoure       | 0         | 3          | the other way
            getauscht     | nein      | ja         | how many pallets came back
            getauscht     | 0         | 1          | one pallet or yes
            """)
    void aDoubtfulColumnIsRefusedUntilAnOptionSettlesIt(String heading, String first, String second, String meaning)
            throws IOException {
        writeLedger(heading, first, second);

        Samples.assertRefused(folder)
                .hasMessageContainingAll(
                        "bookings.csv, line 3", "'" + heading + "'", "'" + second + "'", meaning, "--where")
                .hasMessageContaining("--ignore-column");
        assertThat(Pools.read(folder, ReadOptions.defaults().withRowsWhere(heading, first))
                        .owed(1, 0))
                .isEqualTo(10);
        assertThat(Pools.read(folder, ReadOptions.defaults().withIgnoredColumn(heading))
                        .owed(1, 0))
                .isEqualTo(17);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            clients   | id,balance,x,y,Status~A,5,0,0,aktiv~B,1,1,1,inaktiv       | 'inaktiv'
            clients   | id,balance,x,y,Lage~A,5,0,0,Überschuss~B,1,1,1,Bedarf     | --ignore-column Lage
            clients   | id,balance,x,y,davon defekt~A,5,0,0,2~B,1,1,1,0           | --ignore-column "davon defekt"
            clients   | id,balance,x,y,Typ~A,5,0,0,Angebot~B,1,1,1,Bedarf         | --ignore-column Typ
            debts     | debtor,creditor,pallets,Stand~A,B,5,offen~A,C,2,erledigt  | --where Stand=offen
            debts     | debtor,creditor,pallets,paid~A,B,5,no~A,C,2,yes           | --where paid=no
            distances | from,to,distance,gesperrt~A,B,5,x~A,C,9,                  | 'gesperrt' holds 'x'
            distances | from,to,distance,Einheit~A,B,5000,m~A,C,9,km              | 'Einheit' holds 'm'
            bookings  | date,from,to,pallets,Storno~1.3.26,A,B,5,~2.3.26,B,A,5,x  | reverse that in line 2
            bookings  | date,from,to,pallets,Storno~1.3.26,A,B,9,~2.3.26,A,B,-5,x | reverse an earlier one
            """)
    void everyTableIsChecked(String table, String lines, String message) throws IOException {
        Samples.write(folder, table + ".csv", lines);

        Samples.assertRefused(folder).hasMessageContaining(message);
    }

    @Test
    void aCancelledDebtIsSkippedThoughASetOffHasAColumnOfThatName() throws IOException {
        Samples.write(folder, "debts.csv", "debtor,creditor,pallets,cancelled~A,B,5,~A,C,2,yes");

        assertThat(Pools.read(folder).debts()).containsExactly(Debt.of("A", "B", 5));
    }

    @Test
    void aTotalMayIncludeTheRowsLeftOutOrNot() throws IOException {
        for (int total : new int[] {10, 17}) {
            writeLedger("Storno", "", "x~Summe;;;" + total + ";");

            assertThat(Pools.read(folder).owed(1, 0)).isEqualTo(10);
        }
    }

    @Test
    void aConditionThatNothingMeetsIsRefused() throws IOException {
        writeLedger("LHM", "EPAL", "CHEP");

        Samples.assertRefused(folder, ReadOptions.defaults().withRowsWhere("LHM", "EPL"))
                .hasMessageContainingAll("no row has 'EPL'", "'CHEP'");
        Samples.assertRefused(folder, ReadOptions.defaults().withRowsWhere("debts.LHM", "EPAL"))
                .hasMessageContaining("load carriers");
    }

    @Test
    void tablesOfDifferentCarriersAreRefused() throws IOException {
        Samples.write(folder, "clients.csv", "id,balance,x,y,Palettentyp~A,5,0,0,EPAL~B,-5,3,4,EPAL");
        writeLedger("LHM", "Gitterbox", "Gitterbox");

        Samples.assertRefused(folder).hasMessageContainingAll("'Gitterbox'", "clients.csv has 'EPAL'");
    }

    @Test
    void theFieldsOfJsonAreCheckedAndSelectedToo() throws IOException {
        Path pool = Samples.write(folder, "pool.json", """
                {"format": "palletpool-pool", "version": 1, "clients": [{"id": "A", "balance": 0, "x": 0, "y": 0}, {"id": "B", "balance": 0, "x": 1, "y": 0}],
                 "debts": [{"debtor": "A", "creditor": "B", "pallets": 1},
                           {"debtor": "A", "creditor": "B", "pallets": 20, "sort": "EPAL"},
                           {"debtor": "A", "creditor": "B", "pallets": 300, "sort": "EPAL", "cancelled": true},
                           {"debtor": "A", "creditor": "B", "pallets": 4000, "sort": "CHEP"}]}
                """);

        Samples.assertRefused(pool).hasMessageContainingAll("line 5", "--where sort=EPAL");
        assertThat(Pools.read(pool, ReadOptions.defaults().withRowsWhere("sort", "epal"))
                        .owed(0, 1))
                .isEqualTo(20);
    }
}
