package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Location;

class NotationTest {
    @TempDir
    Path folder;

    private void writeBalances(String separator, String balances) throws IOException {
        String[] cells = balances.split(" & ", -1);
        Samples.write(
                folder,
                "clients.csv",
                IntStream.range(0, cells.length)
                        .mapToObj(i -> String.join(separator, "c" + i, '"' + cells[i] + '"', "0", "0"))
                        .collect(Collectors.joining("~", String.join(separator, "id", "balance", "x", "y~"), "")));
    }

    private void writeDistances(String separator, String distances) throws IOException {
        Samples.write(folder, "clients.csv", "id,balance~A,0~B,0");
        String[] cells = distances.split(" & ", -1);
        Samples.write(
                folder,
                "distances.csv",
                "from:to:distance~A:B:\"%s\"~B:A:\"%s\"".replace(":", separator).formatted(cells[0], cells[1]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ; | 1.200              | 1200
            ; | 1.000 & 5          | 1000
            ; | 1.000 & 1.200.000  | 1000
            ; | 12,000 & 1200,000  | 12
            ; | -1.200,00          | -1200
            ; | 1 200              | 1200
            ; | 1\u202F200,0       | 1200
            ; | 1'200              | 1200
            , | 1,200              | 1200
            , | 1,200,300.0        | 1200300
            , | (450)              | -450
            , | 450-               | -450
            , | \u2212450          | -450
            , | – 450              | -450
            , | １２               | 12
            , | 1.2E+03            | 1200
            , | 12 Stk.            | 12
            , | 119.99999999999999 | 120
            """)
    void palletsAreReadAsTheyWereMeant(String separator, String cells, long first) throws IOException {
        writeBalances(separator, cells);

        assertThat(Pools.read(folder).client(0).balance()).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , | 1.000 & 5             | 1    | 1000
            ; | 1,000 & 5             | 1000 | 1
            ; | 450.000 & 12.000      | 450  | 450000
            ; | 1.000 & 2,0 & 3.0     | 1    | 1000
            """)
    void ambiguousPalletsNeedTheOption(String separator, String cells, long withPoint, long withComma)
            throws IOException {
        writeBalances(separator, cells);

        Samples.assertRefused(folder).hasMessageContainingAll("line 2", "is ambiguous", "--decimal");
        assertThat(Pools.read(folder, ReadOptions.defaults().withDecimalMark('.'))
                        .client(0)
                        .balance())
                .isEqualTo(withPoint);
        assertThat(Pools.read(folder, ReadOptions.defaults().withDecimalMark(','))
                        .client(0)
                        .balance())
                .isEqualTo(withComma);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.200",
                "-450.5",
                "5d",
                "5f",
                "0x10",
                "1_000",
                "NaN",
                "Infinity",
                "-5-",
                "(5",
                "-(5)",
                "x",
                ".",
                "1.2.3",
                "12 34",
                "1,200,30",
                "1.200.5",
                "10²",
                "5 km",
                "5%",
                "٥",
                "1e16",
                "1e999999999",
                "9223372036854775808"
            })
    void whatIsNoWholeNumberOfPalletsIsRefused(String balance) throws IOException {
        writeBalances(",", balance);

        Samples.assertRefused(folder).hasMessageContaining("clients.csv, line 2: balance '" + balance + "'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , | 1.234 & 567     | 1.234
            , | 1.234 & 56,7    | 1234
            ; | 1,234 & 567     | 1.234
            ; | 1,234 & 56.7    | 1234
            ; | 1.234 & 0.000   | 1.234
            ; | 1.234 & 130.706 | 1.234
            , | 1.200 & 850.000 | 1.2
            , | 1.200 & 85.5    | 1.2
            , | 1.200 & 0       | 1.2
            ; | 12,5 km & 3     | 12.5
            """)
    void aDoubtfulDistanceIsSettledByTheOthers(String separator, String cells, double first) throws IOException {
        writeDistances(separator, cells);

        assertThat(Pools.read(folder).distance(0, 1)).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ; | 1.234 & 567   | is ambiguous
            ; | 1.234 & 5.678 | is ambiguous
            ; | 131.000 & 850 | is ambiguous
            , | 1,234 & 567   | is ambiguous
            , | 800 m & 5     | is not a number
            """)
    void aDistanceThatStaysDoubtfulIsRefused(String separator, String cells, String message) throws IOException {
        writeDistances(separator, cells);

        Samples.assertRefused(folder).hasMessageContainingAll("line 2", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "de-CH", "fr-FR", "sv-SE"})
    void numbersAsTheJdkFormatsThemReadBack(String language) throws IOException {
        Random random = new Random(1);
        DecimalFormat format =
                new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.forLanguageTag(language)));
        List<Client> clients = IntStream.range(0, 2000)
                .mapToObj(i -> Client.of("c" + i, random.nextInt() >> random.nextInt(31))
                        .atPoint((random.nextInt() >> random.nextInt(31)) / 1000.0, 0))
                .toList();
        Samples.write(
                folder,
                "clients.csv",
                clients.stream()
                        .map(client -> String.join(
                                "\t",
                                client.id(),
                                format.format(client.balance()),
                                format.format(((Location.Point) client.location()).x()),
                                "0"))
                        .collect(Collectors.joining("~", "id\tbalance\tx\ty~", "")));

        assertThat(Pools.read(folder).clients()).isEqualTo(clients);
    }
}
