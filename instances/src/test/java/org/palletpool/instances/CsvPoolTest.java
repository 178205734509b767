package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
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

    @Test
    void theLayoutOfAFileDoesNotMatter() throws IOException {
        Pool clean = Pools.read(folder);
        write("clients.csv", "\uFEFF\"Y\",x, Balance ,ID\r/0,0,+5.0, Essen\r/\r/,,,\r/4.,.3e1,\"-5\",Köln\r/");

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
    @ValueSource(
            strings = {
                "1.200",
                "1.000",
                "1,200",
                "1 200",
                "-450.5",
                "5d",
                "5f",
                "0x10",
                "1_000",
                "NaN",
                "Infinity",
                "(5)",
                "5-",
                "-",
                ".",
                "1.2.3",
                "٥",
                "1e16",
                "1e999999999",
                "9223372036854775808"
            })
    void whatIsNotPlainlyAWholeNumberOfPalletsIsRefused(String balance) throws IOException {
        write("clients.csv", "id,balance/Essen,\"" + balance + "\"");

        Samples.assertRefused(folder).hasMessageContaining("clients.csv, line 2: balance '" + balance + "'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            clients   | ``                                         | is empty
            clients   | id,balance                                 | there are no clients
            clients   | id,x,y/A,0,0                               | line 1: there is no column 'balance'
            clients   | id;balance/A;1                             | separated by commas
            clients   | id,balance,Balance/A,1,2                   | line 1: there are two columns 'Balance'
            clients   | id,balance/A,1,200                         | line 2: 'A,1,200' has 3 cells
            clients   | id,balance,name/A,1                        | line 2: 'A,1' has 2 cells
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
            clients   | id,balance,x,y/A,3,1,1/B,-1,2,2/Summe,2,3,3 | line 4: 'Summe' is the sum of the rows above
            debts     | debtor,creditor,pallets/Essen,Ko\u0308ln,1 | encoded differently
            debts     | debtor,creditor,pallets/Ulm,Essen,1        | line 2: there is no client 'Ulm'; use an id
            debts     | debtor,creditor,pallets/Essen,Essen,1      | line 2: client 'Essen' cannot owe pallets to itself
            debts     | debtor,creditor,pallets,age/Essen,Köln,1,-2 | line 2: age -2
            debts     | debtor,creditor,pallets,since/Essen,Köln,1,2024-01-31 | line 2: since '2024-01-31' is not supported
            distances | from,to,distance/Essen,Köln,-86.8          | line 2: distance -86.8
            distances | from,to,distance/Essen,Köln,               | write 'closed'
            distances | from,to,distance/Essen,Köln,1e999          | line 2: distance '1e999' is too large
            distances | from,to,distance/Essen,Köln,1/Essen,Köln,2 | line 3: the distance from 'Essen' to 'Köln'
            distances | from,to,distance,capacity/Essen,Köln,1,33  | line 2: capacity '33' is not supported
            """)
    void aBadTableIsRefused(String table, String lines, String message) throws IOException {
        write(table + ".csv", lines);

        Samples.assertRefused(folder).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-16", "UTF-16LE"})
    void anotherEncodingIsRefused(String encoding) throws IOException {
        Files.write(folder.resolve("clients.csv"), "id,balance\nKöln,1\n".getBytes(encoding));

        Samples.assertRefused(folder).hasMessageContainingAll("clients.csv, line", "not UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bookings.csv", "distances.json", "Debts.csv", "debt.csv", "debts.xlsx", "debts.csv.txt"})
    void aTableThatWouldBeMissedIsRefused(String name) throws IOException {
        write(name, "");

        Samples.assertRefused(folder).hasMessageContaining(name);
    }

    @Test
    void whatIsIgnoredIsReported() throws IOException {
        write("debts.csv", "debtor,creditor,pallets,wieght/Essen,Köln,1,2");
        write("entfernungen.csv", "");
        write("plan.csv", "");

        assertThat(Pools.read(folder).warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("entfernungen.csv"),
                        warning -> assertThat(warning).contains("'wieght'", "Did you mean 'weight'?"));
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
        Samples.assertRefused(folder.resolve("clients.csv")).hasMessageContaining("give the folder");
        Samples.assertRefused(Files.createDirectory(folder.resolve("empty"))).hasMessageContaining("no clients.csv");
    }
}
