package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.cli.terminal.ExitStatus;

class PoolOptionsTest {
    @TempDir
    Path folder;

    private Path pool;

    @BeforeEach
    void writePool() throws IOException {
        pool = Files.createDirectory(folder.resolve("pool"));
        Files.writeString(pool.resolve("clients.csv"), "id,balance,x,y\nKöln,1500,0,0\n=Ulm,-1200,3,4.5\n");
    }

    @Test
    void everyOptionReachesTheReader() throws IOException {
        Files.write(pool.resolve("a.csv"), "id;Frei;PLZ\nKöln;2,000;1\nUlm;-1;2\n".getBytes("cp850"));
        Files.writeString(pool.resolve("b.csv"), "date,from,to,pallets\n01/02/2026,Ulm,Köln,3\n");
        Files.writeString(pool.resolve("c.csv"), "from,to,km\nKöln,Ulm,7\n");
        Path postcodes = Files.writeString(
                folder.resolve("DE.txt"), "DE\t1" + "\t".repeat(8) + "50\t7\nDE\t2" + "\t".repeat(8) + "48\t10\n");
        Path out = folder.resolve("clean");
        String options = "--clients a.csv --bookings b.csv --distances c.csv --column balance=Frei --detour 1.3 "
                + "--period-days 7 --as-of 1.3.2026 --decimal comma --date-order day-first --encoding cp850";

        Session session = Session.run("convert", pool, options.split(" "), "--postcodes", postcodes, "--out", out);

        assertThat(session.status()).as(session.err()).isZero();
        assertThat(Files.readString(out.resolve("clients.csv"))).contains("Köln,2,50,7,1.3");
        assertThat(Files.readString(out.resolve("debts.csv"))).contains("Köln,Ulm,3,4");
        assertThat(Files.readString(out.resolve("distances.csv"))).contains("Köln,Ulm,7");
    }

    @Test
    void convertWritesTheSelectedRowsAddedToTheOpeningDebts() throws IOException {
        Files.writeString(pool.resolve("start.csv"), "debtor,creditor,pallets\nKöln,=Ulm,10\n");
        Files.writeString(pool.resolve("bookings.csv"), """
                date,from,to,pallets,LHM,Status
                2026-02-01,=Ulm,Köln,3,EPAL,7
                2026-02-01,=Ulm,Köln,40,CHEP,7
                2026-02-01,=Ulm,Köln,500,H1,8
                2026-02-01,=Ulm,Köln,6000,EPAL,8
                """);
        Path out = folder.resolve("clean");
        String options = "--opening-debts start.csv --where LHM=EPAL --where LHM=H1 --ignore-column Status";

        Session session = Session.run("convert", pool, options.split(" "), "--out", out);

        assertThat(session.status()).as(session.err()).isZero();
        assertThat(Files.readString(out.resolve("debts.csv"))).contains("Ulm,6513");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --column=Bestand         | NAME=HEADING
            --column=Bestand=balance | there is no column 'Bestand'
            --where=EPAL             | HEADING=VALUE
            --where=Sorte=EPAL       | no table has the heading 'Sorte'
            --detour=30              | not between 1 and 10
            --period-days=0          | at least 1 day
            --as-of=31.2.2026        | not a date
            --encoding=klingon       | not an encoding
            --debts=absent.csv       | no such file
            """)
    void aBadOptionIsRefused(String option, String message) {
        Session session = Session.run("solve", pool, option);

        assertThat(session.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(session.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"plan.csv,german", "plan,german", "plan,plain", "plan.xlsx,plain"})
    void aPlanVerifiesInEveryForm(String name, String style) {
        Session.run("solve", pool, "--out", folder.resolve(name), "--csv-style", style);
        Session session = Session.run("verify", pool, folder.resolve(name));

        assertThat(session.status()).as(session.err()).isZero();
        assertThat(session.prose()).contains("optimal").doesNotContain("ignored");
    }

    @Test
    void aPlanIsVerifiedOnlyWithItsDetour() {
        Path plan = folder.resolve("plan.json");
        Session.run("solve", pool, "--detour", 1.3, "--out", plan);

        assertThat(Session.run("verify", pool, plan).err()).contains("--detour 1.3");
        assertThat(Session.run("verify", pool, plan, "--detour", 1.3).status()).isZero();
    }

    @Test
    void aPlanDoesNotReplaceATableThatAnOptionNames() throws IOException {
        Path debts = Files.writeString(folder.resolve("owed.csv"), "debtor,creditor,pallets\n");

        assertThat(Session.run("solve", pool, "--debts", debts, "--out", debts).status())
                .isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(debts).hasContent("debtor,creditor,pallets");
    }
}
