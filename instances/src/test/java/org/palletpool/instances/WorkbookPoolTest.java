package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

class WorkbookPoolTest {
    private static final String CLIENTS = "id|balance|x|y~A|1|0|0~B|-1|3|4";

    @TempDir
    Path folder;

    private Path save(Workbooks workbook) throws IOException {
        return workbook.write(folder.resolve("pool.xlsx"));
    }

    @Test
    void cellsMayBeStoredInAnyWay() throws IOException {
        Pool pool = Pools.read(save(new Workbooks()
                .sharedText("<si><r><t>Kö</t></r><r><t>ln_x0020_Süd </t></r><rPh><t>x</t></rPh></si>")
                .sheet("Notizen", "nothing")
                .sheet(
                        " KUNDEN",
                        "Woche 51~~|Kunde|Saldo|x|y~|<c t='s'><v>0</v></c>|" + Workbooks.text("1.200") + "|1.125|0"
                                + "~<c r='B5' s='3'><v>7</v></c>|<c s='4'><f t='shared' si='0'/><v>-4.9999999999999991</v></c>|1,5|0"
                                + "~|7.0|<c t='str'><f>A1</f><v>3</v></c>|0|0|checked")));

        assertThat(pool.clients())
                .containsExactly(
                        Client.of("Köln Süd", 1200).atPoint(1.125, 0),
                        Client.of("007", -5).atPoint(1.5, 0),
                        Client.of("7", 3).atPoint(0, 0));
        assertThat(pool.warnings()).anyMatch(warning -> warning.contains("sheet 'Notizen' was ignored"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0 | <c s='1'><v>46378.5</v></c>
            0 | <c s='2'><v>46377.99999999999</v></c>
            1 | <c s='1'><v>44916</v></c>
            1 | 44916
            0 | <c t='d'><v>2026-12-22T00:00:00</v></c>
            0 | <c t='inlineStr'><is><t>22.12.2026</t></is></c>
            """)
    void aDateMayBeStoredInAnyWay(String mac, String cell) throws IOException {
        Path file = save(new Workbooks()
                .properties("<workbookPr date1904='" + mac + "'/>")
                .sheet("clients", CLIENTS)
                .sheet("bookings", "date|from|to|pallets~" + cell + "|A|B|1"));
        ReadOptions options = ReadOptions.defaults().withPeriodDays(1).withAsOf(LocalDate.of(2027, 1, 1));

        assertThat(Pools.read(file, options).debts())
                .containsExactly(Debt.of("B", "A", 1).aged(10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c><f>A1</f></c>                 | saved without a value
            <c t='e'><v>#DIV/0!</v></c>      | '#DIV/0!' is not a number; mend the formula
            <c t='e'><v>#SPILL!</v></c>      | '#SPILL!' is not a number; mend the formula
            <c s='1'><v>46378</v></c>        | '2026-12-22' is not a number
            <c t='b'><v>1</v></c>            | 'TRUE' is not a number
            1.125                            | not a whole number
            """)
    void aCellThatHoldsNoPalletsIsRefused(String cell, String message) throws IOException {
        Samples.assertRefused(save(new Workbooks().sheet("Tabelle1", "id|balance~A|" + cell)))
                .hasMessageContainingAll("pool.xlsx, sheet 'Tabelle1', row 2", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#SPILL!", "#CALC!", "#GETTING_DATA", "#ÜBERLAUF!", "Err:502"})
    void aCellOfTheErrorTypeNamesNoClient(String text) throws IOException {
        String error = "<c t='e'><f>A1</f><v>" + text + "</v></c>";
        String advice = "'" + text + "'; mend the formula";
        // Even a client that has the same text as its id is not meant.
        String clients = CLIENTS + "~" + text + "|0|1|1";

        Samples.assertRefused(save(new Workbooks().sheet("clients", CLIENTS + "~" + error + "|0|1|1")))
                .hasMessageContainingAll("sheet 'clients', row 4", "id is " + advice);
        Samples.assertRefused(save(new Workbooks()
                        .sheet("clients", clients)
                        .sheet("debts", "debtor|creditor|pallets~A|" + error + "|5")))
                .hasMessageContainingAll("sheet 'debts', row 2", "creditor is " + advice);
        Samples.assertRefused(save(new Workbooks()
                        .sheet("clients", clients)
                        .sheet("distances", "|A|B|" + error + "~A|0|1|2~" + error + "|2|3|0")))
                .hasMessageContainingAll(
                        "row 1: a column's client is " + advice, "row 3: the row's client is " + advice);
    }

    @Test
    void aCellOfTheErrorTypeIsNoName() throws IOException {
        Pool pool =
                Pools.read(save(new Workbooks().sheet("clients", "id|balance|name~A|0|<c t='e'><v>#CALC!</v></c>")));

        assertThat(pool.clients()).containsExactly(Client.of("A", 0));
        assertThat(pool.warnings()).anyMatch(warning -> warning.contains("row 2, name is the error '#CALC!'"));
    }

    @Test
    void textThatOnlyLooksLikeAnErrorIsReadWithAWarning() throws IOException {
        Pool pool = Pools.read(Samples.write(folder, "clients.csv", "id,balance,x,y~#SPILL!,0,0,0~#A1,0,1,1"));

        assertThat(pool.clients()).extracting(Client::id).containsExactly("#SPILL!", "#A1");
        assertThat(pool.warnings())
                .filteredOn(warning -> warning.contains("formula's error"))
                .containsExactly("In clients.csv, line 2, id '#SPILL!' looks like a formula's error.");
    }

    @Test
    void aFormulaThatMayNeverHaveBeenCalculatedIsReported() throws IOException {
        Path file = save(new Workbooks()
                .properties("<calcPr fullCalcOnLoad='1'/>")
                .sheet("clients", "id|balance~A|<c><f>1+1</f><v>0</v></c>"));

        assertThat(Pools.read(file).warnings()).singleElement().asString().contains("never have been calculated");
    }

    @ParameterizedTest
    @CsvSource({
        "1.0000001E7, 0, 10000001",
        "1E3, 0, 1000",
        "67.0, 3, 067",
        "6.7E1, 3, 067",
        "7.00, 0, 7",
        "1.1000000000000001, 0, 1.1",
        "1.2345678901234567E16, 0, 12345678901234567"
    })
    void aNumericIdHasOneSpelling(String stored, int style, String id) throws IOException {
        Path file =
                save(new Workbooks().sheet("clients", "id|balance~<c s='" + style + "'><v>" + stored + "</v></c>|0"));

        assertThat(Pools.read(file).client(0).id()).isEqualTo(id);
    }

    @Test
    void optionsNameSheets() throws IOException {
        Path file = save(new Workbooks().sheet("Eins", CLIENTS).sheet("Zwei", "|A|B~A||4"));
        ReadOptions options =
                ReadOptions.defaults().withTable("clients", "eins").withTable("debts", "Zwei");
        Samples.write(folder, "clients.csv", CLIENTS.replace('|', ','));

        Samples.assertRefused(file).hasMessageContainingAll("'Eins', 'Zwei'", "--clients");
        Samples.assertRefused(file, options.withTable("debts", "Drei")).hasMessageContaining("'Eins', 'Zwei'");
        assertThat(Pools.read(file, options).debts()).containsExactly(Debt.of("A", "B", 4));
        Samples.assertSame(
                Pools.read(folder, ReadOptions.defaults().withTable("debts", "pool.xlsx#Zwei")),
                Pools.read(file, options));
    }

    @Test
    void aFileOfAnotherKindIsRefused() throws IOException {
        Samples.assertRefused(Samples.write(folder, "text.xlsx", CLIENTS))
                .hasMessageContaining("is not an .xlsx workbook");
        Samples.assertRefused(new Workbooks().sheet("clients", CLIENTS).write(folder.resolve("clients.csv")))
                .hasMessageContaining("is a workbook or an archive");
    }
}
