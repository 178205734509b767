package org.palletpool.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the bytes, reading ends in a pool or in a message. */
class DamagedInputTest {
    private static final byte[] TELLING = "0123456789.,;-+()eE\"'\n\r\t /:#<>={}[]\0".getBytes(UTF_8);
    private static final String CLIENTS =
            "Titel~Kunde;Saldo;Breite;Länge~A;1.200;51,5;7~\"B\";(450);50;6,25~C;3-;49;8~Summe;747;;";
    private static final int TRIALS = 300;

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    private byte[] damaged(byte[] intact) {
        int at = random.nextInt(intact.length);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(intact, 0, at);
        for (int added = random.nextInt(3); added > 0; added--) {
            bytes.write(random.nextInt(4) == 0 ? random.nextInt() : TELLING[random.nextInt(TELLING.length)]);
        }
        int resume = random.nextInt(20) == 0 ? intact.length : Math.min(intact.length, at + random.nextInt(3));
        bytes.write(intact, resume, intact.length - resume);
        return bytes.toByteArray();
    }

    private static boolean isRefused(Path pool, ReadOptions options) {
        try {
            Pools.read(pool, options);
            return false;
        } catch (InputException refusal) {
            assertThat(refusal)
                    .hasMessageStartingWith(pool.toString())
                    .hasMessageNotContainingAny("Exception", "java.");
            return true;
        }
    }

    private void fuzz(Path pool, Path file, ReadOptions options) throws IOException {
        byte[] intact = Files.readAllBytes(file);
        Pools.read(pool, options);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Files.delete(file); // overwriting makes some file systems flush
            Files.write(file, damaged(intact));
            refused += isRefused(pool, options) ? 1 : 0;
        }
        assertThat(refused).isBetween(TRIALS / 10, TRIALS - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "clients.csv " + CLIENTS,
                "debts.csv sep=,~debtor,creditor,pallets,since~A,B,\"1,040\",13/11/2026~B,C,2e1,2026-11-03T10:00+01:00",
                "debts.csv ;A;B;C~A;;5;-2~B;-5;-;~C;2;;0",
                "bookings.csv date,from,to,pallets~46378,A,B,3~3. Nov 2026,B,A,4~Total,,,7",
                "distances.csv m\tA\tB\tC~A\t0\t0\t0~B\t1 200,5\t0\t0~C\t3.400\tclosed\t0",
                "distances.json {\"code\": \"Ok\", \"distances\": [[0, 1, 2], [3, 0, null], [5, 6.5, 0]]}"
            })
    void aDamagedTable(String nameAndLines) throws IOException {
        String[] parts = nameAndLines.split(" ", 2);
        Samples.write(folder, "clients.csv", CLIENTS);

        fuzz(folder, Samples.write(folder, parts[0], parts[1]), ReadOptions.defaults());
    }

    @Test
    void damagedPostcodes() throws IOException {
        Samples.write(folder, "clients.csv", "id,balance,postcode~A,1,1067");
        Path file = Samples.write(folder, "DE.txt", "DE\t01067\tDresden\t\t\t\t\t\t\t51.05\t13.7\t4");

        fuzz(folder, file, ReadOptions.defaults().withPostcodes(file));
    }

    @Test
    void aDamagedJsonPool() throws IOException {
        Path file = Files.copy(Samples.VERSION_1.resolve("pool.json"), folder.resolve("pool.json"));

        fuzz(file, file, ReadOptions.defaults());
    }

    @Test
    void aDamagedWorkbook() throws IOException {
        Workbooks workbook = new Workbooks()
                .sharedText("<si><t>A</t></si>")
                .sheet(
                        "clients",
                        "id|balance|x|y~<c r='A2' t='s'><v>0</v></c>|1|0|0~B|<c s='3'><f>1</f><v>2</v></c>|3|4")
                .sheet("debts", "debtor|creditor|pallets|since~A|B|1|<c s='1'><v>46378</v></c>");
        Path file = workbook.write(folder.resolve("pool.xlsx"));
        fuzz(file, file, ReadOptions.defaults());

        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Files.delete(file);
            workbook.write(file, part -> random.nextInt(5) == 0 ? damaged(part) : part);
            refused += isRefused(file, ReadOptions.defaults()) ? 1 : 0;
        }
        assertThat(refused).isBetween(TRIALS / 10, TRIALS - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            clients.csv | id,balance~    | ~     | 5000001 | more than 5,000,000 lines
            clients.csv | id,balance~    | a     | 40000   | line 2: a cell is longer than the limit
            clients.csv | id,balance~"   | a     | 3000000 | line 2: a cell is longer than the limit
            clients.csv | id,balance~    | a,    | 30000   | more than 20,001 cells
            pool.json   | {"notes":      | [     | 100     | 64 levels
            pool.json   | {"format": "   | a     | 100000  | 32767 characters
            """)
    void aFileBeyondALimitIsRefused(String name, String start, String filling, int times, String message)
            throws IOException {
        Samples.assertRefused(Samples.write(folder, name, start + filling.repeat(times)))
                .hasMessageContaining(message);
    }

    @Test
    void aWorkbookBeyondALimitIsRefused() throws IOException {
        Path file = folder.resolve("pool.xlsx");

        new Workbooks()
                .sheet("clients", "id|balance~" + "a".repeat(40_000) + "|1")
                .write(file);
        Samples.assertRefused(file).hasMessageContaining("row 2: a cell has more than 32,767 characters");
        new Workbooks()
                .sheet("clients", "id|balance~" + "a".repeat(5_000_000) + "|1")
                .write(file);
        Samples.assertRefused(file).hasMessageContaining("more than 300 times its size");
        new Workbooks()
                .sheet("clients", "id|balance~" + "<a>".repeat(100) + "</a>".repeat(100))
                .write(file);
        Samples.assertRefused(file).hasMessageContaining("is damaged");
    }
}
