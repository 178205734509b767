package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.instances.Pools;
import org.palletpool.instances.ReadOptions;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import tools.jackson.databind.JsonNode;

/** The pool has Essen with 10 pallets, which owes Köln 5 since 2 periods. Its plan ships 6 to Köln and 2 to Bonn. */
class BookCommandTest {
    @TempDir
    Path scratch;

    private Path pool;
    private Path next;

    @BeforeEach
    void writePool() throws IOException {
        pool = TestPools.rhine(scratch);
        next = scratch.resolve("next");
    }

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(scratch.resolve(name), lines.replace('/', '\n') + "\n");
    }

    private Session book(Object shipments, Object... options) {
        return Session.run("book", pool, shipments, "--out", next, options);
    }

    private List<Long> balances() {
        return Pools.read(next).clients().stream().map(Client::balance).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"next", "next.xlsx", "next.json"})
    void aTableIsBookedIntoEveryForm(String name) throws IOException {
        next = scratch.resolve(name);

        Session session = book(write("moved.csv", "from,to,pallets/E,K,3/E,Bö,2"));

        assertThat(session.prose()).contains("5 pallets on 2 lanes, 310.0 pallet-km", "Debt after 4");
        assertThat(balances()).containsExactly(5L, -3L, 0L);
        assertThat(Pools.read(next).debts())
                .containsExactly(
                        Debt.of("E", "K", 2).aged(3), Debt.of("Bö", "E", 2).aged(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "plan.xlsx", "plan.json", "plan.csv"})
    void anUneditedPlanLeadsToItsOwnNextPool(String name) {
        Session.run("solve", pool, "--out", scratch.resolve(name));
        Session.run("solve", pool, "--out", scratch.resolve("reference"));

        JsonNode booked = book(scratch.resolve(name), "--plan", scratch.resolve(name), "--json")
                .json();

        Pool expected = Pools.read(scratch.resolve("reference"));
        assertThat(Pools.read(next).clients()).isEqualTo(expected.clients());
        assertThat(Pools.read(next).debts()).isEqualTo(expected.debts());
        assertThat(booked.get("warnings")).isEmpty();
        assertThat(booked.at("/plan/deviations")).isEmpty();
    }

    @Test
    void anEditedJsonPlanIsBookedDespiteItsTotals() throws IOException {
        Path plan = scratch.resolve("plan.json");
        Session.run("solve", pool, "--out", plan);
        Path edited = Files.writeString(
                scratch.resolve("edited.json"), Files.readString(plan).replaceFirst("(\"pallets\": ?)6", "$14"));

        Session session = book(edited, "--plan", plan);

        assertThat(session.prose()).contains("1 lane differed from the plan", "E K 6 4 -2");
        assertThat(balances()).containsExactly(4L, -2L, 0L);
    }

    @Test
    void aLedgerIsBookedWithinItsDaysAndWithItsReversals() throws IOException {
        Path ledger = write(
                "export.csv",
                "Datum;Absender;Empfänger;Menge/03.01.2027;E;K;9/04.01.2027;Essen;K;4/05.01.2027;E;K;-1/11.01.2027;E;Bö;2");

        Session session = book(ledger, "--since", "2027-01-04", "--until", "2027-01-10", "--elapsed", "0.25");

        assertThat(session.prose()).contains("outside --since and --until", "as a reversal");
        assertThat(Pools.read(next).debts())
                .containsExactly(Debt.of("E", "K", 2).aged(2.25));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Datum;Kunde;Partner;Zugang;Abgang/04.01.2027;E;K;;3/05.01.2027;Bö;E;2; | 5 pallets on 2 lanes
            Datum;Kunde;Partner;Menge;Richtung/04.01.2027;K;E;3;Eingang/05.01.2027;E;Bö;2;Ausgang | 5 pallets on 2 lanes
            Datum;Von;An;Menge;getauscht/04.01.2027;E;K;7;4/05.01.2027;E;Bö;2;0 | exchanged on the spot
            Datum;Beleg;Kunde;Partner;Zugang;Abgang/04.01.2027;L1;E;K;;3/05.01.2027;L1;K;E;3;/05.01.2027;L2;E;Bö;;2 | counted once
            Datum;Von;An;Menge;Storno/04.01.2027;E;K;3;/04.01.2027;E;K;9;x/;E;Bö;2; | skipped as cancelled
            from,to,pallets,Storno/E,K,3,/E,K,9,x/E,Bö,2, | skipped as cancelled
            from,to,pallets,status/E,K,3,delivered/E,K,9,cancelled/E,Bö,2,delivered | skipped as cancelled
            """)
    void onlyWhatMovedIsBookedFromAnyLayout(String table, String remark) throws IOException {
        Session session = book(write("moved.csv", table));

        assertThat(session.prose()).contains(remark, "5 pallets on 2 lanes");
        assertThat(balances()).containsExactly(5L, -3L, 0L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Datum;Beleg;Von;An;Menge/04.01.2027;L1;E;K;3/05.01.2027;L1;E;K;3 | line 3: 'L1' under 'Beleg' is booked twice
            Datum;Von;An;Menge;getauscht/04.01.2027;E;K;3;1 | line 2: '1' under 'getauscht' may mean one pallet or yes
            Datum;Kunde;Partner;Zugang;Abgang/04.01.2027;E;K;;3/04.01.2027;K;E;3;/04.01.2027;E;Bö;;2 | but not every booking is
            Kunde;Partner;Zugang;Abgang/E;K;;3 | line 1: there is no column 'date'
            from,to,pallets,exchanged/E,K,7,4 | line 2: the column 'exchanged' holds '4'
            from,to,pallets,km,wave,exchanged/E,K,7,50,1,4 | line 2: the column 'exchanged' holds '4'
            from,to,pallets,Status/E,K,3,geliefert/E,Bö,2,geplant | line 3: the column 'Status' holds 'geplant'
            """)
    void whatMayNotHaveMovedIsRefused(String table, String message) throws IOException {
        Session session = book(write("moved.csv", table));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("moved.csv", message);
        assertThat(next).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "Status,Notiz",
        "shipments.Status,Notiz",
        "Status,Datum",
        "shipments.Status,Datum",
        "bookings.Status,Datum"
    })
    void rowsAndColumnsAreChosenInEveryTable(String status, String last) throws IOException {
        Path moved = write(
                "moved.csv",
                "Von;An;Menge;Status;Tausch;" + last + "/E;K;3;geliefert;ja;04.01.2027/E;Bö;2;geplant;nein;04.01.2027");
        Path added = write("new.csv", "id,balance,LHM,gesperrt/E,1,EPAL,x/E,7,Gitterbox,");

        Session session = book(
                moved,
                "--add",
                added,
                "--where",
                status + "=geliefert",
                "--where",
                "LHM=EPAL",
                "--ignore-column",
                status.replace("Status", "Tausch"),
                "--ignore-column",
                "gesperrt");

        assertThat(session.err()).isEmpty();
        assertThat(balances()).containsExactly(8L, -3L, -2L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            shipments.Farer=Udo  | no table has the heading 'Farer'
            shipments.Fahrer=Uwe | no row has 'Uwe' under 'Fahrer'
            """)
    void aMistypedConditionIsRefused(String condition, String message) throws IOException {
        assertThat(book(write("moved.csv", "from,to,pallets,Fahrer/E,K,3,Udo"), "--where", condition)
                        .err())
                .contains(message);
        assertThat(next).doesNotExist();
    }

    @Test
    void aBookingOnTwoAccountsCountsInOnePeriodOnly() throws IOException {
        Path ledger = write(
                "export.csv",
                "Datum;Beleg;Kunde;Partner;Zugang;Abgang/05.01.2027;L2;E;Bö;;2/04.01.2027;L1;K;E;3;/03.01.2027;L1;E;K;;3"
                        + "/01.12.2026;L0;E;Gone;;1");

        book(ledger, "--since", "2027-01-04");
        assertThat(balances()).containsExactly(8L, -6L, 0L);

        book(ledger, "--since", "2026-12-28", "--until", "2027-01-03");
        assertThat(balances()).containsExactly(7L, -3L, -2L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                          | 2 | export.csv: is empty
            from,to,pallets/E,K,3       | 2 | export.csv, line 1: there is no column 'date'
            date,from,to/2027-01-04,E,K | 2 | export.csv, line 1: there is no column 'pallets'
            date,from,to,pallets        | 0 | The ledger export.csv has no bookings.
            """)
    void sinceSaysWhatALedgerLacks(String table, int status, String message) throws IOException {
        Session session = book(write("export.csv", table), "--since", "2027-01-04");

        assertThat(session.status()).isEqualTo(status);
        assertThat(session.err() + session.prose()).contains(message);
    }

    @Test
    void staleAndEmptyWavesDoNoHarm() throws IOException {
        Path plan = scratch.resolve("plan");
        Session.run("solve", pool, "--out", plan);
        Path edited = write(
                "plan/shipments.csv",
                "from,from_name,to,to_name,pallets,km,wave,split/E,Essen,K,Köln,3,50,7,4 in wave 1; 2 in wave 2/E,,Bö,,2,,,");

        for (Path shipments : List.of(plan, Files.copy(edited, scratch.resolve("moved.csv")))) {
            JsonNode booked = book(shipments, "--json").json();

            assertThat(booked.get("warnings")).isEmpty();
            assertThat(balances()).containsExactly(5L, -3L, 0L);
        }
    }

    @Test
    void oneTableMayHoldThePlanAndWhatMoved() throws IOException {
        Path both = write("both.csv", "from,to,pallets,Ist/E,K,6,5/E,Bö,2,2");

        JsonNode booked =
                book(both, "--plan", both, "--column", "pallets=Ist", "--json").json();

        assertThat(booked.at("/plan/deviations").toString())
                .isEqualTo("[{\"from\":\"E\",\"to\":\"K\",\"planned\":6,\"moved\":5}]");
    }

    @Test
    void whatNoPlanCouldHaveDoneIsBookedWithAWarning() throws IOException {
        write("rhine-10/distances.csv", "from,to,distance,capacity/E,K,closed,/E,Bö,80,1");

        Session session = book(write("moved.csv", "from,to,pallets/E,K,11/E,Bö,2"));

        assertThat(session.prose())
                .contains(
                        "closed lanes were booked: 11 from 'E' to 'K'",
                        "capacity were booked: 2 from",
                        "need: 'E' by 3");
        assertThat(balances()).containsExactly(-3L, 5L, 0L);
    }

    @Test
    void theAddedTableBringsStockNeedAndNewClients() throws IOException {
        write("rhine-10/distances.csv", "from,to,distance,capacity/E,K,55,9/E,Bö,81,");
        write("rhine-10/periods.csv", "period,id,balance/1,E,4/2,K,-4");
        Path added = write("new.csv", "id,name,stock,demand,x,y/K,,1,4,,/H,Hagen,7,0,0,-10");

        JsonNode booked = book(write("moved.csv", "from,to,pallets/E,H,1"), "--add", added, "--json")
                .json();

        Scenario scenario = Pools.readScenario(next, ReadOptions.defaults());
        assertThat(balances()).containsExactly(9L, -9L, -2L, 8L);
        assertThat(scenario.pool().distance(0, 3)).isEqualTo(10);
        assertThat(scenario.pool().distance(0, 2)).isEqualTo(81);
        assertThat(scenario.pool().capacity(1, 0)).isEqualTo(9);
        assertThat(scenario.pool().owed(3, 0)).isEqualTo(1);
        assertThat(scenario.balances(1)).containsExactly(0, -4, 0, 0);
        assertThat(booked.get("added").asLong()).isEqualTo(4);
        assertThat(booked.at("/newClients/0").asString()).isEqualTo("H");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            E,X,1   | E,1     | moved.csv, line 2: there is no client 'X'
            E,K,2.5 | E,1     | moved.csv, line 2: pallets '2.5'
            E,K,1   | Bo,1    | new.csv, line 2: there is no client 'Bo'
            E,K,1   | E,1/E,2 | new.csv, line 3: client 'E' is listed twice
            """)
    void badInputIsRefusedAndNothingIsWritten(String moved, String added, String message) throws IOException {
        Session session =
                book(write("moved.csv", "from,to,pallets/" + moved), "--add", write("new.csv", "id,balance/" + added));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains(message);
        assertThat(next).doesNotExist();
    }

    @Test
    void noInputIsReplaced() throws IOException {
        Path plan = scratch.resolve("plan.xlsx");
        Session.run("solve", pool, "--out", plan);

        assertThat(Session.run("book", pool, plan, "--out", pool).err()).contains("is the pool itself");
        assertThat(Session.run("book", pool, plan + "#shipments", "--out", plan).err())
                .contains("is read for the booking");
    }

    @Test
    void nothingIsBookedTwice() throws IOException {
        Path plan = scratch.resolve("plan");
        Session.run("solve", pool, "--out", plan);
        Session.run("book", pool, plan, "--out", scratch.resolve("once"));
        Files.delete(pool.resolve("debts.csv"));
        Path ledger = write("rhine-10/bookings.csv", "date,from,to,pallets/2027-01-04,K,E,5");

        assertThat(book(ledger).err()).contains("the pool's own ledger");
        assertThat(Session.run("book", plan, plan.resolve("shipments.csv"), "--out", next)
                        .err())
                .contains("this very plan");
        assertThat(Session.run("book", scratch.resolve("once"), plan, "--out", next)
                        .prose())
                .contains("is not booked twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "plan.xlsx", "plan.json"})
    void theSetOffThatAPlanRestsOnIsBookedFirst(String name) throws IOException {
        write("rhine-10/debts.csv", "debtor,creditor,pallets/E,K,5/K,Bö,3/Bö,E,3");
        Path plan = scratch.resolve(name);
        Session.run("solve", pool, "--clear-first", "--out", plan);
        Path moved = write("moved.csv", "from,to,pallets/E,K,1");

        assertThat(book(plan, "--json").json().get("setOff").asLong()).isEqualTo(9);
        assertThat(book(moved, "--plan", plan, "--no-set-off").prose()).contains("Debt after 10");
        assertThat(book(moved, "--clear-first").prose()).contains("Set off -9", "Debt after 1");
        assertThat(book(moved, "--plan", plan).prose()).contains("Set off -9");
        assertThat(Pools.read(next).debts()).containsExactly(Debt.of("E", "K", 1));

        write("rhine-10/debts.csv", "debtor,creditor,pallets/E,K,5");
        assertThat(book(plan).err()).contains("does not fit the pool's debts", "--no-set-off");
    }

    @Test
    void aFormerClientRepaysFromOutsideThePool() throws IOException {
        write("rhine-10/clients.csv", "id,balance,x,y/Old,0,,/E,10,0,0/K,-6,30,40");
        write("rhine-10/debts.csv", "debtor,creditor,pallets/Old,K,5");

        JsonNode booked =
                book(write("moved.csv", "from,to,pallets/Old,K,4"), "--json").json();

        assertThat(balances()).containsExactly(0L, 10L, -2L);
        assertThat(Pools.read(next).debts()).containsExactly(Debt.of("Old", "K", 1));
        assertThat(booked.get("toFormerClients").asLong()).isEqualTo(-4);
    }
}
