package org.palletpool.instances;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;

class CsvPoolTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeClients() throws IOException {
        write("clients.csv", "id,balance,x,y/Essen,5,0,0/Köln,-5,3,4");
    }

    /** A slash stands for a line break. */
    private void write(String name, String lines) throws IOException {
        Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFF\"Y\",x, Balance ,ID\r/0,0,+5.0, Essen\r/\r/,,,\r/4.,.3e1,\"-5\",Köln\r/",
                "id\tbalance\tx\ty\tname/Essen\t5\t0\t0\t/\"Köln\" \t-5\t3\t4\t",
                "id|balance|x|y\rEssen|5|0|0\rKo\u0308ln\u00A0|-5|3|4",
                "sep=:/id:balance:x:y/Essen:5:0:0/Köln:-5:3:4",
                "id, balance, x, y/\"Essen\", \"5\", 0, 0/ \"Köln\" , -5, 3, 4",
                "Bestand, Nord/Woche 51, vorläufig/Kunde;Saldo (Stk.);X;Y/Essen;5;0,0;0/Köln;5-;3,0;4/Summe;0;;/Stand: heute",
                "id,balance,x,y,hours/Essen,5,0,0,Mo;Di/Köln,-5,3,4,Mi;Do",
                "id,balance,x,y,Gruppe,Typ/Essen,5,0,0,a,b/Köln,-5,3,4,c,d",
                "id,balance,x,y/,Stk,km,km/Essen,5,0,0/id,balance,x,y/# checked/Köln,-5,3,4/,0,,",
                "id,balance,x,y/Essen,5,0,0,/Nord Ergebnis,5,,,/Köln,-5,3,4,/Süd Ergebnis,-5,,,/Total,0,3,4,",
                "id,balance,x,y,name/=\"Essen\",5,0,0/Köln,'-5,3,4",
                "Kunde;Bestand;Bedarf;x (m);y (m)/Essen;5;;0;0/Köln;10;15;3000;4000"
            })
    void theLayoutOfAFileDoesNotMatter(String lines) throws IOException {
        Pool clean = Pools.read(folder);
        write("clients.csv", lines);

        Samples.assertSame(Pools.read(folder), clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"closed", "Closed", "inf", "Infinity", "null"})
    void aLaneCanBeClosed(String word) throws IOException {
        write("distances.csv", "from,to,distance,capacity/Essen,Köln," + word + ",");

        assertThat(Pools.read(folder).distance(1, 0)).isEqualTo(Pool.CLOSED);
    }

    @Test
    void decimalsAreRoundedAsTheJdkRoundsThem() throws IOException {
        Random random = new Random(1);
        List<String> numbers = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextLong() >> (7 + random.nextInt(50)), 2 + random.nextInt(15))
                                .toPlainString())
                .limit(3000)
                .toList();
        write(
                "clients.csv",
                IntStream.range(0, numbers.size())
                        .mapToObj(i -> i + ",0,0," + numbers.get(i))
                        .collect(Collectors.joining("/", "id,balance,y,x/", "")));

        assertThat(Pools.read(folder).clients().stream().map(Client::location).toList())
                .isEqualTo(numbers.stream()
                        .map(x -> new Location.Point(Double.parseDouble(x), 0))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            clients   | ``                                         | is empty
            clients   | id,balance                                 | there are no clients
            clients   | id,x,y/A,0,0                               | line 1: there is no column 'balance'
            clients   | id,balance,Balance/A,1,2                   | line 1: there are two columns for 'balance'
            clients   | id,balance/A,1,200                         | line 2: 'A, 1, 200' has 3 cells
            clients   | id,balance/,1                              | line 2: 'id' has no value
            clients   | id,balance/A,1//A,2                        | line 4: client 'A' is listed twice
            clients   | id,balance/A,1/B,-1                        | neither coordinates nor distances
            clients   | id,balance,lat,lon/A,1,509.333,7           | line 2: latitude 509.333
            clients   | id,balance,lat/A,1,50                      | line 2: 'lon' has no value
            clients   | id,balance,x,y/A,1,0,0/B,1,,               | line 3: client 'B' has no coordinates
            clients   | id,balance,x,y,lat,lon/A,1,0,0,50,7        | line 2: client 'A' has both
            clients   | id,balance,x,y,name/A,1,0,0,"A/B,1,0,0,B   | line 2: a quote opens and is never closed
            clients   | id,balance/"A"B,1                          | line 2: the quotes
            debts     | debtor,creditor,pallets/Essen,Koeln,1      | line 2: there is no client 'Koeln'; did you mean 'Köln'?
            clients   | id,balance,x,y/A,3,1,1/B,-1,2,2/Summe,7,,  | line 4: the total of 'balance' is given as '7', but
            clients   | id,balance,x,y/A,3,1,1/B,-1,3,3/Summe,2,2,2 | line 4: 'Summe' is the sum of the rows above
            clients   | id,balance/A,3/B,-1/Gesamt,7               | the rows above add up to 2
            clients   | id,balance,name/A,1,Al/B,1,200,            | line 3: 'B, 1, 200' has 4 cells
            clients   | id,balance,x,y/A,1,0,0/Essen               | line 3: 'balance' has no value
            clients   | id,balance/#NV,1                           | line 2: id is '#NV'; mend the formula
            clients   | id,stock,demand/A,1,-2                     | line 2: demand '-2' is negative
            clients   | Titel/Kunde;Bestand/A;1                    | line 2: there is no column 'balance'
            clients   | Kunde;Bestand/A;1                          | --column balance=Bestand
            clients   | id,balance,x,y,detour/A,1,0,0,2/B,1,0,0,3  | line 3: detour 3 differs
            debts     | from,to,pallets/Essen,Köln,1               | --column debtor=HEADING
            debts     | debtor,creditor,pallets/Essen,,1           | line 2: 'creditor' has no value
            debts     | debtor,creditor,pallets/Ulm,Essen,1        | line 2: there is no client 'Ulm'; use an id
            debts     | debtor,creditor,pallets/Essen,Essen,1      | line 2: client 'Essen' cannot owe pallets to itself
            debts     | debtor,creditor,pallets,age/Essen,Köln,1,-2 | line 2: age -2
            distances | from,to,distance/Essen,Köln,-86.8          | line 2: distance -86.8
            distances | from,to,distance/Essen,Köln,               | write 'closed'
            distances | from,to,distance/Essen,Köln,1e999          | line 2: distance '1e999' is too large
            distances | from,to,distance/Essen,Köln,1/Essen,Köln,2 | line 3: the distance from 'Essen' to 'Köln'
            distances | from,to,distance,capacity/Essen,Köln,1,3.5 | line 2: capacity '3.5' is not a whole number
            distances | from,to,distance,capacity/Essen,Köln,1,-3  | line 2: capacity -3 is negative
            """)
    void aBadTableIsRefused(String table, String lines, String message) throws IOException {
        write(table + ".csv", lines);

        Samples.assertRefused(folder).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
    void aUsualEncodingIsRecognised(String encoding) throws IOException {
        Files.write(folder.resolve("clients.csv"), "id,balance\nGrößers Café,1\n".getBytes(encoding));
        Pool pool = Pools.read(folder);

        assertThat(pool.client(0).id()).isEqualTo("Größers Café");
        assertThat(pool.warnings()).hasSize(encoding.equals("windows-1252") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"IBM850,Köln", "IBM850,Münster", "windows-1250,Wrocław", "windows-1251,Москва", "x-MacRoman,Münster"})
    void anotherCodePageHasToBeNamed(String encoding, String id) throws IOException {
        Files.write(folder.resolve("clients.csv"), ("id,balance\n" + id + ",1\n").getBytes(encoding));
        ReadOptions named = ReadOptions.defaults().withEncoding(Charset.forName(encoding));

        Samples.assertRefused(folder).hasMessageContainingAll("clients.csv, line 2", "--encoding");
        assertThat(Pools.read(folder, named).client(0).id()).isEqualTo(id);
    }

    @Test
    void aMixOfEncodingsIsRefused() throws IOException {
        Files.write(folder.resolve("clients.csv"), "\nMünster,0,1,1".getBytes(ISO_8859_1), StandardOpenOption.APPEND);

        Samples.assertRefused(folder).hasMessageContaining("line 4: this line is not UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"id,balance,x,y/A,3,1,1/B,-3,2,2/Total,0,5,5", "id,balance,x,y/Total,0,0,0/A,3,1,1/B,-3,2,2"})
    void aClientMayBeCalledTotal(String lines) throws IOException {
        write("clients.csv", lines);

        assertThat(Pools.read(folder).clients()).extracting(Client::id).containsExactlyInAnyOrder("A", "B", "Total");
    }

    @Test
    void aClientIsAlsoFoundByItsNameOrWithOtherSpaces() throws IOException {
        write("clients.csv", "Kunden-Nr.;Kunde;Saldo;x;y/007;Essen Nord;1;0;0/7;Köln;1;1;1");
        write("Schulden.csv", "Schuldner;Glaeubiger;Anzahl Paletten/Essen\u00A0 Nord;\"7 \";3/Summe;;3");
        Pool pool = Pools.read(folder);

        assertThat(pool.debts()).containsExactly(Debt.of("007", "7", 3));
        assertThat(pool.warnings()).anyMatch(warning -> warning.contains("client '007'. There is 1 more like it."));
    }

    @Test
    void letterCaseCountsOnlyWhereItTellsClientsApart() throws IOException {
        write("clients.csv", "id,balance/Gießen,0/ulm,0/Ulm,0");
        write("distances.csv", ",GIESSEN,ulm,Ulm/gießen,0,4,5");
        assertThat(Pools.read(folder).distance(0, 2)).isEqualTo(5);

        write("debts.csv", "debtor,creditor,pallets/Gießen,ULM,1");
        Samples.assertRefused(folder).hasMessageContaining("there is no client 'ULM'");
    }

    @Test
    void optionsNameTablesAndColumns() throws IOException {
        write("a.csv", "id;Saldo;Bestand;x;y/Essen;0;5;0;0/Köln;0;-5;3;4");
        write("b.csv", "von;an;Menge;age/Essen;Köln;2;old");
        ReadOptions options = ReadOptions.defaults()
                .withTable("clients", "a.csv")
                .withTable("debts", folder.resolve("b.csv").toString())
                .withColumn("balance", "bestand")
                .withColumn("debts.debtor", "von")
                .withColumn("creditor", "an")
                .withColumn("age", "");
        Pool pool = Pools.read(folder, options);

        assertThat(pool.client(0).balance()).isEqualTo(5);
        assertThat(pool.debts()).containsExactly(Debt.of("Essen", "Köln", 2));
        Samples.assertRefused(folder, options.withColumn("balance", "Bstand"))
                .hasMessageContaining("no table has the heading 'Bstand'");
        Samples.assertRefused(folder, options.withTable("debts", "c.csv")).hasMessageContaining("no such file");
    }

    @ParameterizedTest
    @CsvSource({"Schulden.tsv,choose one with --debts", "bookings.csv,both debts and bookings"})
    void twoSourcesOfDebtsNeedAChoice(String other, String message) throws IOException {
        write("debts.csv", "debtor,creditor,pallets/Essen,Köln,1");
        write(other, "");

        Samples.assertRefused(folder).hasMessageContaining(message);
        assertThat(Pools.read(folder, ReadOptions.defaults().withTable("debts", "debts.csv"))
                        .totalDebt())
                .isEqualTo(1);
    }

    @Test
    void aRefusedClientIsNotUnknownToTheDebts() throws IOException {
        write("clients.csv", "id,balance,x,y/Essen,many,0,0/007,1,1,1");
        write("debts.csv", "debtor,creditor,pallets/Essen,007,1/Essen,7,1");

        Samples.assertRefused(folder)
                .hasMessageContainingAll(
                        "line 2: balance 'many'", "line 3: there is no client '7'; did you mean '007'?")
                .hasMessageNotContaining("'Essen'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Buchungen_2026.csv", "distances.ods", "debts (1).csv", "dets.csv", "debts.xls", "debts.csv.txt"
            })
    void aTableThatWouldBeMissedIsRefused(String name) throws IOException {
        write(name, "");

        Samples.assertRefused(folder).hasMessageContainingAll(name, "may hold the");
    }

    @Test
    void whatIsIgnoredIsReported() throws IOException {
        write("debts.csv", "debtor,creditor,pallets,wieght/Essen,Köln,1,2");
        write("notizen.csv", "");
        write("plan.csv", "");

        assertThat(Pools.read(folder).warnings())
                .satisfiesExactly(warning -> assertThat(warning).contains("notizen.csv"), warning -> assertThat(warning)
                        .contains("'wieght'", "Did you mean 'weight'?"));
    }

    @Test
    void aHeadingThatMayMeanSomethingElseIsReported() throws IOException {
        write("debts.csv", "Schuldner;Gläubiger;Menge;Gewicht/Essen;Köln;1;25");

        assertThat(Pools.read(folder).warnings()).singleElement().asString().contains("'Gewicht'", "--column weight=");
    }

    @Test
    void errorsComeSeveralAtATime() throws IOException {
        write("debts.csv", "debtor,creditor,pallets/Essen,Köln,x/Essen,Köln,y");
        write("distances.csv", "from,to,distance" + "/Essen,Köln,z".repeat(100));

        Samples.assertRefused(folder)
                .hasMessageContainingAll(
                        "debts.csv, line 2", "debts.csv, line 3", "distances.csv, line 19", "more errors")
                .hasMessageNotContaining("line 20");
    }

    @Test
    void aPathThatIsNoPoolIsRefused() throws IOException {
        Samples.assertRefused(folder.resolve("absent")).hasMessageContaining("no such file or folder");
        write("debts.csv", "debtor,creditor,pallets");
        Samples.assertRefused(folder.resolve("clients.csv")).hasMessageContainingAll("debts.csv", "give the folder");
        Samples.assertRefused(Files.createDirectory(folder.resolve("empty"))).hasMessageContaining("no clients.csv");
    }
}
