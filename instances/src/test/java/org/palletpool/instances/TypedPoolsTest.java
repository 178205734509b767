package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Conversion;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Plan;

/** Pools with types, as people keep them and as they are written. */
class TypedPoolsTest {
    private static final String PLACES = "id,x,y~A,0,0~B,3,4";
    private static final String BALANCES = "id,type,balance~A,EPAL A,7~B,EPAL A,-5~B,Gitterbox,2";
    private static final Map<String, Long> EXPECTED =
            Map.of("A/EPAL A", 7L, "B/EPAL A", -5L, "A/Gitterbox", 0L, "B/Gitterbox", 2L);

    @TempDir
    Path folder;

    private void write(String name, String lines) throws IOException {
        Samples.write(folder, name, lines);
    }

    private void writeCleanForm() throws IOException {
        write("clients.csv", PLACES);
        write("balances.csv", BALANCES);
    }

    private static Map<String, Long> balances(Pool pool) {
        return pool.clients().stream().collect(Collectors.toMap(Client::id, Client::balance));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    balances.csv | id,type,balance~A,EPAL A,7~B,EPAL A,-5~B,Gitterbox,2
    Bestände.csv | Kunde;Ladungsträger;Bestand;Bedarf~A;EPAL A;9;2~B;EPAL A;0;5~B;Gitterbox;2;0~Summe;;11;7
    Salden.csv   | Kunde;Ladungsträger;Qualität;Saldo~A;EPAL;A;7~B;EPAL;A;-5~B;Gitterbox;;2
    balances.csv | id,Qualität,balance~A,EPAL\u00A0A,7~B,EPAL A,-5~B,Gitterbox,2
    balances.csv | id,balance EPAL A,balance Gitterbox~A,7,~B,-5,2
    """)
    void balancesInATableOfTheirOwn(String file, String lines) throws IOException {
        write("clients.csv", PLACES);
        write(file, lines);

        assertThat(balances(Pools.read(folder))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Kunden.csv   | Kunde;x;y;Bestand EPAL A;Bedarf EPAL A;Bestand Gitterbox~A;0;0;9;2;~B;3;4;;5;2
    clients.csv  | id,x,y,type,balance_EPAL A,Gitterbox balance~A,0,0,depot,7,0~B,3,4,shop,-5,2
    clients.csv  | id,x,y,Bestand EPAL A (Stk),Bedarf EPAL A,Saldo Gitterbox in Stück~A,0,0,7,0,0~B,3,4,0,5,2
            clients.csv  | id,x,y,Saldo (EPAL A),Saldo (Gitterbox),Saldo gesamt~A,0,0,7,0,7~B,3,4,-5,2,-3
    balances.csv | id,x,y,type,balance~A,0,0,EPAL A,7~B,3,4,EPAL A,-5~B,,,Gitterbox,2
    """)
    void balancesInTheClientsTable(String file, String lines) throws IOException {
        write(file, lines);

        assertThat(balances(Pools.read(folder))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    balances.csv | id,x,y,balance~A,0,0,7~B,3,4,-5
    balances.csv | id,x,y,type,balance~A,0,0,depot,7~B,3,4,shop,-5
    clients.csv  | id,x,y,Saldo,Saldo rot,Saldo blau~A,0,0,7,3,4~B,3,4,-5,0,-5
    clients.csv  | id,x,y,Bestand EPAL,Bedarf EPAL,Bestand Gitterbox~A,0,0,7,0,1~B,3,4,0,5,1
    """)
    void whatWasReadWithoutTypesStillIs(String file, String lines) throws IOException {
        write(file, lines);
        write("conversions.csv", "currency,rate~USD,1.1");

        assertThat(balances(Pools.read(folder))).isEqualTo(Map.of("A", 7L, "B", -5L));
    }

    @Test
    void anOptionReadsTheTypesBesideABalanceForAll() throws IOException {
        write("clients.csv", "id,x,y,Saldo,Saldo EPAL A,Saldo Gitterbox~A,0,0,7,7,0~B,3,4,-3,-5,2");

        assertThat(Pools.read(folder).warnings())
                .anyMatch(warning -> warning.contains("give clients.csv as --balances"));
        assertThat(balances(Pools.read(folder, ReadOptions.defaults().withTable("balances", "clients.csv"))))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Saldo alt,Saldo neu",
                "Saldo 2025,Saldo 2026",
                "Saldo Januar,Saldo Februar",
                "Saldo KW 1,Saldo KW 2"
            })
    void timesAreNoTypes(String headings) throws IOException {
        write("clients.csv", "id,x,y," + headings + "~A,0,0,7,7~B,3,4,-3,-5");

        Samples.assertRefused(folder).hasMessageContaining("there is no column 'balance'");
    }

    @Test
    void oneCarrierCanStillBeChosenFromALongTable() throws IOException {
        write("balances.csv", "id,x,y,Ladungsträger,balance~A,0,0,EPAL,7~B,3,4,EPAL,-5~B,3,4,Gitterbox,2");

        assertThat(balances(Pools.read(folder, ReadOptions.defaults().withRowsWhere("Ladungsträger", "EPAL"))))
                .isEqualTo(Map.of("A", 7L, "B", -5L));
    }

    @Test
    void aChoiceOfTypesLeavesOutTheConversionsOfTheOthers() throws IOException {
        writeCleanForm();
        write("conversions.csv", "from_type,to_type,cost~Gitterbox,EPAL A,1");

        Pool pool = Pools.read(folder, ReadOptions.defaults().withRowsWhere("type", "EPAL A"));

        assertThat(pool.types().names()).containsExactly("EPAL A");
        assertThat(pool.types().conversions()).isEmpty();
    }

    @Test
    void aLedgerKeepsAnAccountForEachCarrierAndGrade() throws IOException {
        writeCleanForm();
        write("Anfangssalden.csv", "Schuldner;Gläubiger;Ladungsträger;Paletten~B;A;Gitterbox;1");
        write(
                "Buchungen.csv",
                "Datum;von;an;Ladungsträger;Qualität;Menge;Beleg~01.10.2026;A;B;EPAL;A;5;71~01.10.2026;A;B;Gitterbox;;5;71~02.10.2026;B;A;EPAL;A;8;72");

        assertThat(Pools.read(folder).debts())
                .extracting(debt -> debt.debtor() + " " + debt.creditor() + " " + debt.pallets())
                .containsExactly("A/EPAL A B/EPAL A 3", "B/Gitterbox A/Gitterbox 6");
    }

    @Test
    void conversionsAndPeriodsHaveGermanHeadingsToo() throws IOException {
        writeCleanForm();
        write("Umwandlungen.csv", "von;nach;Kosten;Werkstatt;Kapazität~Gitterbox;EPAL A;2,5;B;4");
        write("Perioden.csv", "Woche;Kunde;Saldo Gitterbox;Saldo EPAL A~1;B;3;-2");

        Scenario scenario = Pools.readScenario(folder, ReadOptions.defaults());

        assertThat(scenario.pool().types().conversions())
                .containsExactly(
                        Conversion.of("Gitterbox", "EPAL A", 2.5).at("B").withCapacity(4));
        assertThat(scenario.balances(0)).containsExactly(0, -2, 0, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    debts.csv       | debtor,creditor,type,pallets~A,B,Gitterbx,3      | line 2: the balances have no type 'Gitterbx'; did you mean 'Gitterbox'?
    debts.csv       | debtor,creditor,type,pallets~A,B,CHEP,3          | no type 'CHEP', only 'EPAL A'
    debts.csv       | debtor,creditor,pallets~A,B,3                    | line 2: the balances have types, but there is no column 'type'
    debts.csv       | debtor,creditor,type,pallets~A,B,,3              | line 2: 'type' has no value
    debts.csv       | ,A,B~A,0,3~B,0,0                                 | a matrix of debts has none
    conversions.csv | from_type,to_type,cost~EPAL B,EPAL A,3           | line 2: the balances have no type 'EPAL B'
    conversions.csv | from_type,to_type,cost~EPAL A,EPAL A,3           | line 2: type 'EPAL A' cannot be converted into itself
    conversions.csv | from_type,to_type,cost~EPAL A,Gitterbox,-3       | line 2: cost
    conversions.csv | from_type,to_type,Kosten €~EPAL A,Gitterbox,3    | there is no column 'cost'
    conversion.csv  | from_type,to_type,cost~EPAL A,Gitterbox,3        | this may hold the conversions
    balances.csv    | id,type,balance~A,EPAL A,1~A,EPAL A,2            | line 3: client 'A' is listed twice with the type 'EPAL A'
    balances.csv    | id,type,balance~A,EPAL A,1~B,,2                  | line 3: 'type' has no value
    balances.csv    | id,type,balance~C,EPAL A,1                       | line 2: there is no client 'C'
    balances.csv    | id,type,balance                                  | there are no balances
            balances.csv    | id,balance~A,1                                   | or give the balances a column 'type'
    clients.csv     | id,x,y,balance~A,0,0,7~B,3,4,4                   | line 3: the balance 4 has no type, and those by type add up to -3
            balances.csv    | id,Bestand rot,Bestand blau,Bedarf~A,1,1,5       | line 2: the balance -5 has no type
    clients.csv     | id,x,y~A,0,0~B,,                                 | line 3: client 'B' has no place
    clients.csv     | id,x,y,Saldo rot,Saldo blau~A,0,0,1,1~B,3,4,1,1  | both here and in a table of their own
    """)
    void aMistakeIsRefusedWithItsPlace(String file, String lines, String message) throws IOException {
        writeCleanForm();
        write(file, lines);

        Samples.assertRefused(folder).hasMessageContaining(message);
    }

    @Test
    void clientsWithoutBalancesAreToldFromTitlesAndTotals() throws IOException {
        write("clients.csv", "Kunden~~id,name~A,Alpha~Total Logistik,Beta");
        write("balances.csv", "id,type,balance~A,good,1~Total Logistik,good,-1");
        write("distances.csv", "from,to,distance~A,Total Logistik,5");

        assertThat(balances(Pools.read(folder))).isEqualTo(Map.of("A/good", 1L, "Total Logistik/good", -1L));
    }

    @Test
    void aLongTableUnderAnotherNameNeedsTheOption() throws IOException {
        write("clients.csv", "id,x,y,type,balance~A,0,0,EPAL A,7~B,3,4,EPAL A,-5~B,3,4,Gitterbox,2");

        Samples.assertRefused(folder)
                .hasMessageContaining("line 4: client 'B' is listed twice; if 'type' is the type of its pallets");
        assertThat(balances(Pools.read(folder, ReadOptions.defaults().withTable("balances", "clients.csv"))))
                .isEqualTo(EXPECTED);
    }

    @Test
    void theNamesOfAnExportLeadToClientsAndTypes() throws IOException {
        writeCleanForm();
        Path model = folder.resolve("model.lp");

        Exports.write(Samples.problem(Pools.read(folder)), model);

        assertThat(Files.readAllLines(Exports.namesFile(model)))
                .startsWith("kind,number,name,id,type")
                .anyMatch(line -> line.endsWith(",B,Gitterbox"));
    }

    @Test
    void theClientsMayKeepTheSumOfTheirBalances() throws IOException {
        write("clients.csv", "id,x,y,balance~A,0,0,7~B,3,4,-3");
        write("balances.csv", BALANCES);

        assertThat(balances(Pools.read(folder))).isEqualTo(EXPECTED);
    }

    @Test
    void debtsOfSeveralTypesNeedBalancesByType() throws IOException {
        write("clients.csv", "id,x,y,balance~A,0,0,7~B,3,4,-3");
        write("debts.csv", "debtor,creditor,type,pallets~A,B,good,3~B,A,broken,3");

        Samples.assertRefused(folder).hasMessageContainingAll("debts.csv, line 3", "give the balances by type");
    }

    @ParameterizedTest
    @CsvSource({
        "Gitterbox,Gitterbx",
        "Gitterbox,Gitterobx",
        "EPAL A,epal a",
        "EPAL A,EPALA",
        "EPAL A,EPAL-A",
        "EPAL defekt,EPAL defeckt"
    })
    void twoSpellingsOfOneTypeAreRefused(String one, String other) throws IOException {
        write("clients.csv", PLACES);
        write("balances.csv", "id,type,balance~A," + one + ",1~B," + other + ",2");

        Samples.assertRefused(folder)
                .hasMessageContaining("line 3: the type '" + other + "' is nearly '" + one + "' of line 2");
    }

    @ParameterizedTest
    @CsvSource({"EPAL A,EPAL B", "A,A+", "A,A-", "sortiert,unsortiert", "KlasseA,KlasseB", "Gitterbox1,Gitterbox2"})
    void gradesMayDifferInACode(String one, String other) throws IOException {
        write("clients.csv", PLACES);
        write("balances.csv", "id,type,balance~A," + one + ",1~B," + other + ",2");

        assertThat(Pools.read(folder).types().names()).containsExactly(one, other);
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy", "copy.json", "copy.xlsx"})
    void everyFormReadsBackTheSame(String name) throws IOException {
        Pool pool = Family.withTypes(Family.HUBS.generateWithTerms(30, 3), 3);
        Scenario scenario = Scenario.of(pool, List.of("1", "2"), period -> LongStream.range(0, pool.size())
                .map(k -> k % 7 - period)
                .toArray());
        Path copy = folder.resolve(name);

        Pools.writeCopy(scenario, copy, CsvStyle.GERMAN);
        Scenario read = Pools.readScenario(copy, ReadOptions.defaults());

        Samples.assertSame(read.pool(), pool);
        assertThat(read.pool().types().conversions()).isEqualTo(pool.types().conversions());
        assertThat(read.pool().types().merged().contracts())
                .isNotEmpty()
                .isEqualTo(pool.types().merged().contracts());
        assertThat(read.balances(1)).isEqualTo(scenario.balances(1));
        assertThat(read.pool().warnings()).isEmpty();
    }

    @Test
    void aJsonPoolIsOfVersion2AndMeetsItsSchema() throws IOException {
        Path json = folder.resolve("pool.json");
        Pools.write(Pools.read(Path.of("data/westfalen-types")), json);
        String text = Files.readString(json);

        assertThat(text).contains("\"version\": 2").doesNotContain("/EPAL");
        assertThat(Samples.schemaViolations("pool", json)).isEmpty();

        Files.writeString(json, text.replaceFirst("(\"creditor\": \"\\w+\"), \"type\": \"[^\"]+\"", "$1"));
        assertThat(Samples.schemaViolations("pool", json)).isNotEmpty();
        Samples.assertRefused(json).hasMessageContaining("'type' has no value");
    }

    @Test
    void aPoolWithoutTypesReplacesOneWithThem() {
        Pools.write(Family.withTypes(Family.UNIFORM.generate(5, 1), 1), folder);
        Pools.write(Samples.pool(), folder);

        Samples.assertSame(Pools.read(folder), Samples.pool());
    }

    @Test
    void aJsonPlanMeetsItsSchema() throws IOException {
        writeCleanForm();
        write("conversions.csv", "from_type,to_type,cost~Gitterbox,EPAL A,1");
        Plan plan = Plan.builder(Pools.read(folder))
                .ship("A", "B", "EPAL A", 3)
                .convert("B", "Gitterbox", "EPAL A", 2)
                .build()
                .withPrices(new double[] {0, 15, 0, 14});
        Path json = folder.resolve("plan.json");

        Plans.write(Samples.result(plan), Duration.ZERO, json);

        assertThat(Samples.schemaViolations("plan", json)).isEmpty();
        assertThat(Plans.read(json, plan.pool()).plan().conversions()).isEqualTo(plan.conversions());
    }
}
