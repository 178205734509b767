package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

/** Exports that invite a wrong reading give the right values, or are refused. */
class MisreadingTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writePool() throws IOException {
        write("clients", "id,balance~A,5~B,-3~C,0");
        write("distances", "from,to,distance~A,B,1");
    }

    private void write(String table, String lines) throws IOException {
        Samples.write(folder, table + ".csv", lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            clients   | Kunde;Saldo;S/H~A;5;S~B;3;H                    | write each need with a minus
            clients   | Kunde;Saldo;Soll/Haben-Kennzeichen~A;5;1~B;3;2 | write each need with a minus
            clients   | Kunde;Vorzeichen;Saldo~A;;5~B;-;3              | 'Vorzeichen' seems to give
            clients   | Kunde;Saldo;VZ~A;5;~B;3;-                      | 'VZ' seems to give
            clients   | Kunde;Saldo;Kz~A;5;S~B;3;H                     | 'Kz' seems to give
            clients   | Kunde;Saldo;~A;5;+~B;3;-                       | a column without a heading seems
            debts     | Schuldner;Gläubiger;Menge;Richtung~A;B;5;ein   | swap the two clients
            distances | from,to,distance~A,B,850~A,C,1.200             | --decimal comma if it is 1200
            distances | from;to;distance~A;B;850~A;C;1,200             | --decimal point if it is 1200
            distances | ,A,B,C~A,0,850,1.234~B,850,0,1.200             | '1.234' is ambiguous
            debts     | Gläubiger;A;B~A;;5~B;;                         | name both roles
            debts     | an;A;B~A;;5~B;;                                | name both roles
            distances | nach;A;B~A;0;5~B;6;0                           | name both roles
            distances | km Zielort;A;B~A;0;5~B;6;0                     | name both roles
            distances | km oder Meilen;A;B~A;0;5~B;6;0                 | names several units
            clients   | Kunde;Saldo~A;5~B;-3~Summe Nord;99             | add up to 2
            clients   | Kunde;Saldo~A;5~B;-3~Grand Total;99            | add up to 2
            clients   | Kunde;Saldo~A;5~B;-3~**;99                     | add up to 2
            clients   | Kunde;Saldo~Gesamtsaldo;2~A;5~B;-3             | has no rows above it
            clients   | Name;Nr.;Saldo~Alt;A;5~Neu;B;-3                | --column id=
            distances | from;to;distance~A;B;-                         | is not a number
            """)
    void whatCouldBeMisreadIsRefused(String table, String lines, String message) throws IOException {
        write(table, lines);

        Samples.assertRefused(folder).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Kunde;Saldo~A;5~B;-3~Gesamtsaldo;2",
                "Kunde;Saldo~A;5~B;-3~Gesamtbestand;2",
                "Kunde;Saldo~A;5~*;5~B;-3~* Süd;-3~**;2",
                "Kunde;Saldo;Größe~A;5;S~B;-3;M",
                "Nr.;Name;Saldo~A;Alt;5~B;Neu;-3",
                "Debitor;Name;Saldo~A;Alt;5~B;Neu;-3",
                "Konto;Firma;Saldo~A;Alt;5~B;Neu;-3",
                "Name;Straße;Nr.;Saldo~A;Ring;1;5~B;Weg;1;-3",
                "Kunde;Bestand;Bedarf~A;5; - ~B;\" -   \";3"
            })
    void anOrdinaryExportGivesItsClients(String lines) throws IOException {
        write("clients", lines);

        assertThat(Pools.read(folder).clients())
                .extracting(client -> client.id() + client.balance())
                .containsExactly("A5", "B-3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gesamtschule Essen", "Total Logistik", "Gesamt Logistik GmbH"})
    void aCompanyIsNoTotal(String id) throws IOException {
        write("clients", "Kunde;Saldo~A;5~B;-3~" + id + ";99");

        assertThat(Pools.read(folder).client(2)).isEqualTo(Client.of(id, 99));
    }

    @Test
    void debtsMayHaveNumbersBesideNamesAndADashForZero() throws IOException {
        write("debts", "Schuldner-Nr.;Schuldner;Gläubiger-Nr.;Gläubiger;Paletten~A;Alt;B;Neu;4~A;Alt;C;Rot; - ");
        Pool pool = Pools.read(folder);

        assertThat(pool.debts()).containsExactly(Debt.of("A", "B", 4));
        assertThat(pool.warnings()).anyMatch(warning -> warning.contains("line 3, pallets '-' was read as 0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t"})
    void threeDecimalsAreNotThousandsBecauseOfALatitude(String separator) throws IOException {
        write("clients", "id;Saldo;lat;lon~A;450,000;51.4832;7.5~B;-120,000;51.4566;7".replace(";", separator));

        Samples.assertRefused(folder).hasMessageContainingAll("'450,000' is ambiguous", "--decimal");
        assertThat(Pools.read(folder, ReadOptions.defaults().withDecimalMark(','))
                        .clients())
                .extracting(Client::balance)
                .containsExactly(450L, -120L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Entfernung (m) von\\nach | 5
            Entfernung (m) nach\\von | 6
            Zielort\\Startort in m   | 6
            km ab Frankfurt a. M.    | 5000
            """)
    void aCornerNamesRolesAndAUnitAnywhere(String corner, double km) throws IOException {
        write("distances", corner + ";A;B~A;0;5000~B;6000;0");

        assertThat(Pools.read(folder).distance(0, 1)).isEqualTo(km);
    }

    @ParameterizedTest
    @CsvSource({"Tage überfällig,2", "Alter d. Schuld,60", "Alter in Perioden (30 Tage),60"})
    void aHeadingNamesItsUnitAnywhere(String heading, double age) throws IOException {
        write("debts", "debtor;creditor;pallets;" + heading + "~A;B;4;60");

        assertThat(Pools.read(folder, ReadOptions.defaults().withColumn("age", heading))
                        .debts())
                .containsExactly(Debt.of("A", "B", 4).aged(age));
    }

    private Path json(String first, String second) throws IOException {
        return Samples.write(folder, "pool.json", """
                {"format": "palletpool-pool", "version": 1,
                 "clients": [{"id": "A", "balance": 1}, {"id": "B", "balance": -1}],
                 "distances": [{"from": "A", "to": "B", "distance": %s}, {"from": "B", "to": "A", "distance": %s}]}
                """.formatted(first, second));
    }

    @Test
    void textInJsonIsSettledLikeACell() throws IOException {
        assertThat(Pools.read(json("\"12,5\"", "\"1.200\"")).distance(1, 0)).isEqualTo(1200);
        assertThat(Pools.read(json("\"1.200\"", "\"12,5\"")).distance(0, 1)).isEqualTo(1200);
        assertThat(Pools.read(json("850", "1.200")).distance(1, 0)).isEqualTo(1.2);
        Samples.assertRefused(json("850", "\"1.200\"")).hasMessageContaining("is ambiguous");
    }
}
