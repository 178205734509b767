package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;
import tools.jackson.databind.JsonNode;

/** Four weeks of an operator's work, held against accounts that the test keeps for itself. */
class WeeklyCycleTest {
    private static final int CLIENTS = 12;

    @TempDir
    Path scratch;

    private final Random random = new Random(14);

    /** The last two are a former client, and one that joins in the second week. */
    private final long[] balances = new long[CLIENTS + 2];

    private final long[][] owed = new long[CLIENTS + 2][CLIENTS + 2];
    private final int[][] ages = new int[CLIENTS + 2][CLIENTS + 2];

    @Test
    void everyPalletAndDebtIsAccountedFor() throws IOException {
        Path pool = export();
        for (int week = 1; week <= 4; week++) {
            Path plan = scratch.resolve("plan-" + week + ".json");
            Path edited = scratch.resolve("edited-" + week);
            Object[] clearing = week == 3 ? new Object[] {"--clear-first"} : new Object[0];
            assertThat(Session.run("solve", pool, clearing, "--out", plan).status())
                    .isZero();
            JsonNode solved = Session.run("solve", pool, clearing, "--out", edited, "--json")
                    .json();
            solved.path("notices")
                    .forEach(notice -> owe(
                            number(notice.get("debtor").asString()),
                            number(notice.get("creditor").asString()),
                            -notice.get("cancelled").asLong()));
            long[][] opening = Arrays.stream(owed).map(long[]::clone).toArray(long[][]::new);

            carryOut(edited.resolve("shipments.csv"));
            age(opening);
            assertThat(Session.run("solve", edited).err()).contains("palletpool book");
            Path next = scratch.resolve(
                    "week-" + (week + 1) + List.of("", ".xlsx", ".json").get(week % 3));
            Session session = Session.run(
                    "book", pool, edited, "--plan", plan, "--add", newStockAndNeed(week), "--out", next, "--json");

            assertThat(session.status()).as(session.err()).isZero();
            assertAddsUp(session.json());
            assertAccounts(Pools.read(next));
            pool = next;
        }
        assertThat(Pools.read(pool).size()).isEqualTo(CLIENTS + 2);
    }

    private static int number(String id) {
        return Integer.parseInt(id.substring(1));
    }

    /** As a German accounting program writes it: clients, and a ledger of the week before. */
    private Path export() throws IOException {
        StringBuilder clients = new StringBuilder("Kunde;Saldo;Breitengrad;Längengrad\n");
        StringBuilder ledger = new StringBuilder("Datum;Absender;Empfänger;Menge\n");
        for (int i = 0; i <= CLIENTS; i++) {
            balances[i] = i == CLIENTS ? 0 : random.nextInt(90) - 40;
            String place = i == CLIENTS ? ";" : "51," + (10 + random.nextInt(90)) + ";7," + (10 + random.nextInt(90));
            clients.append("K" + i + ";" + balances[i] + ";" + place + "\n");
            int to = (i + 1) % (CLIENTS + 1);
            int pallets = 20 + random.nextInt(60);
            ledger.append("28.12.2026;K" + i + ";K" + to + ";" + pallets + "\n");
            owe(to, i, pallets);
            ages[to][i] = 1;
        }
        Path folder = Files.createDirectory(scratch.resolve("export"));
        Files.writeString(folder.resolve("Kunden.csv"), clients);
        Files.writeString(folder.resolve("Buchungen.csv"), ledger);
        return folder;
    }

    private void owe(int debtor, int creditor, long pallets) {
        owed[debtor][creditor] += pallets;
        owed[creditor][debtor] -= pallets;
    }

    /** One truck does not come, one takes half, and one drives that nobody planned. */
    private void carryOut(Path shipments) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(shipments));
        lines.remove(1);
        String[] halved = lines.get(1).split(",", -1);
        halved[2] = String.valueOf(Long.parseLong(halved[2]) / 2);
        lines.set(1, String.join(",", halved));
        lines.add("K" + random.nextInt(5) + ",K" + (5 + random.nextInt(5)) + ",17,");
        Files.write(shipments, lines);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            long pallets = Long.parseLong(cells[2]);
            balances[number(cells[0])] -= pallets;
            balances[number(cells[1])] += pallets;
            owe(number(cells[1]), number(cells[0]), pallets);
        }
    }

    private void age(long[][] opening) {
        for (int i = 0; i < owed.length; i++) {
            for (int j = 0; j < owed.length; j++) {
                ages[i][j] = opening[i][j] > 0 ? ages[i][j] + 1 : 1;
            }
        }
    }

    private Path newStockAndNeed(int week) throws IOException {
        StringBuilder table = new StringBuilder("Kunde;Bestand;Bedarf;Breitengrad;Längengrad\n");
        for (int i = 0; i < CLIENTS; i++) {
            int stock = random.nextInt(50);
            int need = random.nextInt(50);
            balances[i] += stock - need;
            table.append("K" + i + ";" + stock + ";" + need + ";;\n");
        }
        if (week == 2) {
            balances[CLIENTS + 1] = -30;
            table.append("K" + (CLIENTS + 1) + ";0;30;51,5;7,5\n");
        }
        return Files.writeString(scratch.resolve("new-" + week + ".csv"), table);
    }

    private static void assertAddsUp(JsonNode booked) {
        assertThat(booked.get("balanceAfter").asLong())
                .isEqualTo(booked.get("balanceBefore").asLong()
                        + booked.get("added").asLong());
        assertThat(booked.get("debtAfter").asLong())
                .isEqualTo(booked.get("debtBefore").asLong()
                        - booked.get("setOff").asLong()
                        + booked.get("debtChange").asLong());
        assertThat(booked.at("/plan/deviations").size()).isBetween(2, 3);
    }

    private void assertAccounts(Pool pool) {
        for (int i = 0; i < pool.size(); i++) {
            assertThat(pool.client(i).balance()).as("balance of K%d", i).isEqualTo(balances[i]);
            for (int j = 0; j < pool.size(); j++) {
                assertThat(pool.owed(i, j)).as("debt of K%d to K%d", i, j).isEqualTo(owed[i][j]);
            }
        }
        assertThat(pool.debts()).allSatisfy(debt -> assertThat(debt.age())
                .hasValue(ages[number(debt.debtor())][number(debt.creditor())]));
    }
}
