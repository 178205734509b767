package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

/** Which files and sheets make up a pool. */
class TableLocatorTest {
    private static final String CLIENTS = "id|balance|x|y~A|1|0|0~B|-1|3|4";
    private static final String DEBTS = "debtor|creditor|pallets~A|B|4";
    private static final String OLD_DEBTS = "debtor|creditor|pallets~A|B|9";
    private static final Debt DEBT = Debt.of("A", "B", 4);

    @TempDir
    Path folder;

    private Path csv(String name, String rows) throws IOException {
        return Samples.write(folder, name, rows.replace('|', ','));
    }

    private Path save(String name, Workbooks workbook) throws IOException {
        return workbook.write(folder.resolve(name));
    }

    private static Workbooks clients() {
        return new Workbooks().sheet("Kunden", CLIENTS);
    }

    private static ReadOptions with(String table, String source) {
        return ReadOptions.defaults().withTable(table, source);
    }

    @Test
    void theClientsWorkbookGivesItsOtherTables() throws IOException {
        Path file = save(
                "Kunden.xlsx",
                clients()
                        .sheet("Schulden", DEBTS)
                        .sheet("Entfernungen", "from|to|km~A|B|7")
                        .sheet("Notizen", "x"));

        Pool pool = Pools.read(folder);

        assertThat(pool.debts()).containsExactly(DEBT);
        assertThat(pool.listedDistances()).isNotEmpty();
        assertThat(pool.warnings()).anyMatch(warning -> warning.contains("'Notizen' of Kunden.xlsx was ignored"));
        Files.move(file, folder.resolve("Daten.xlsx"));
        Samples.assertSame(Pools.read(folder, with("clients", "Daten.xlsx")), pool);
    }

    @Test
    void aSheetAndAFileOfOneTableNeedAChoice() throws IOException {
        save("Kunden.xlsx", clients().sheet("Schulden", OLD_DEBTS));
        csv("debts.csv", DEBTS);

        Samples.assertRefused(folder).hasMessageContainingAll("'Schulden'", "debts.csv", "choose one with --debts");
        assertThat(Pools.read(folder, with("debts", "debts.csv")).debts()).containsExactly(DEBT);
    }

    @Test
    void aTableInAnotherTablesWorkbookIsNotLost() throws IOException {
        csv("Kunden.csv", CLIENTS);
        save("Schulden.xlsx", new Workbooks().sheet("Schulden", DEBTS).sheet("Entfernungen", "from|to|km~A|B|7"));

        Samples.assertRefused(folder).hasMessageContainingAll("--distances", "Schulden.xlsx#Entfernungen");
    }

    @Test
    void planInANameHidesNoTable() throws IOException {
        csv("Kunden.csv", CLIENTS);
        csv("plan 2.csv", "");
        csv("Routenplaner.csv", "");
        assertThat(Pools.read(folder).warnings()).singleElement().asString().contains("Routenplaner.csv");

        Samples.assertRefused(save("pool.xlsx", clients().sheet("Schulden Planung", DEBTS)))
                .hasMessageContainingAll("Schulden Planung", "may hold the debts");
        csv("Entfernungen Routenplaner.csv", "");
        Samples.assertRefused(folder).hasMessageContaining("may hold the distances");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Schulden.xlsx", "Schulden 2026.csv", "Buchungen.ods"})
    void aTableBesideThePoolsFileIsNotLost(String name) throws IOException {
        csv(name, "");

        Samples.assertRefused(csv("Kunden.csv", CLIENTS)).hasMessageContaining("would leave out " + name);
        Samples.assertRefused(save("Kunden.xlsx", clients())).hasMessageContaining("would leave out " + name);
        assertThat(Pools.read(save("pool.xlsx", clients())).warnings())
                .singleElement()
                .asString()
                .contains(name);
        assertThat(Pools.read(save("pool.xlsx", clients().sheet("debts", DEBTS)))
                        .warnings())
                .isEmpty();
    }

    @Test
    void emptySheetsDoNotCount() throws IOException {
        Path file =
                save("Kunden.xlsx", new Workbooks().sheet("Tabelle1", CLIENTS).sheet("Tabelle2", " ~"));
        save("Schulden.xlsx", new Workbooks().sheet("Tabelle1", "").sheet("Tabelle2", DEBTS));

        Pool pool = Pools.read(file, with("debts", "Schulden.xlsx"));

        assertThat(pool.debts()).containsExactly(DEBT);
        assertThat(pool.warnings()).isEmpty();
        Samples.assertSame(Pools.read(folder), pool);
    }

    @Test
    void anEmptySheetOfDebtsMeansNone() throws IOException {
        Pool pool = Pools.read(save("pool.xlsx", clients().sheet("Schulden", "")));

        assertThat(pool.debts()).isEmpty();
        assertThat(pool.warnings()).singleElement().asString().contains("'Schulden' is empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hidden", "veryHidden"})
    void aHiddenSheetDoesNotBeatAVisibleOne(String state) throws IOException {
        Path file = save(
                "pool.xlsx", clients().hiddenSheet("Schulden", state, OLD_DEBTS).sheet("Schulden neu", DEBTS));

        Samples.assertRefused(file).hasMessageContainingAll("'Schulden' (hidden)", "'Schulden neu'", "--debts");
        assertThat(Pools.read(file, with("debts", "Schulden neu")).debts()).containsExactly(DEBT);
    }

    @Test
    void aHiddenSheetWithoutARivalIsReadAndReported() throws IOException {
        Pool pool = Pools.read(save("pool.xlsx", clients().hiddenSheet("Schulden", "hidden", DEBTS)));

        assertThat(pool.debts()).containsExactly(DEBT);
        assertThat(pool.warnings()).singleElement().asString().contains("'Schulden' is hidden");
    }
}
