package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;

/** Client terms and contracts in every form of a pool and a plan. */
class TermFilesTest {
    private static final Path VERSION_2 = Path.of("src/test/resources/version-2");
    private static final String CLIENTS = "id,balance,x,y~A,10,0,0~B,-4,3,4~C,0,6,8";

    @TempDir
    Path folder;

    private static List<ClientTerms> terms(Pool pool) {
        return IntStream.range(0, pool.size()).mapToObj(pool::terms).toList();
    }

    private static void assertSameTerms(Pool actual, Pool expected) {
        assertThat(terms(actual)).isEqualTo(terms(expected));
        assertThat(actual.contracts()).isNotEmpty().isEqualTo(expected.contracts());
        assertThat(actual.warnings()).isEmpty();
    }

    @Test
    void germanHeadingsAreRead() throws IOException {
        Samples.write(
                folder,
                "Kunden.csv",
                "Kunde;Saldo;x;y;Max. Versand;Max. Empfang;Weitergabe;Kreditlimit (Paletten);Risikofaktor"
                        + "~A;10;0;0;12;;Nein;;2,5~B;-4;3;4;;0;ja;7;~C;0;6;8;unbegrenzt;;;;1");
        Samples.write(folder, "Verträge.csv", "von;nach;mindestens;höchstens;Zuschlag~A;C;2;;-1,5~B;A;;0;");

        Pool pool = Pools.read(folder);

        assertThat(terms(pool))
                .containsExactly(
                        ClientTerms.NONE.withMaxSent(12).withRelays(false).withRisk(2.5),
                        ClientTerms.NONE.withMaxReceived(0).withRelays(true).withCreditLimit(7),
                        ClientTerms.NONE);
        assertThat(pool.contracts())
                .containsExactly(
                        Contract.on("A", "C").withAtLeast(2).withSurcharge(-1.5),
                        Contract.on("B", "A").withAtMost(0));
        assertThat(pool.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Risiko,B,ignored",
        "Kreditlimit,5000,ignored",
        "Credit limit (€),5000,ignored",
        "Credit Limit,5000,taken for"
    })
    void aColumnThatMayMeanSomethingElseGetsAWarning(String heading, String cell, String warning) throws IOException {
        Samples.write(folder, "clients.csv", "id,balance," + heading + "~A,0," + cell);

        Pool pool = Pools.read(folder);

        assertThat(pool.hasTerms()).isEqualTo(!warning.equals("ignored"));
        assertThat(pool.warnings()).anyMatch(text -> text.contains(heading) && text.contains(warning));
    }

    @Test
    void filesThatOnlyResembleTheContractsAreIgnored() throws IOException {
        Samples.write(folder, "clients.csv", CLIENTS);
        Samples.write(folder, "contacts.csv", "name~Meier");

        assertThat(Pools.read(folder).warnings()).anyMatch(text -> text.contains("contacts.csv was ignored"));
    }

    @ParameterizedTest
    @CsvSource({"max_sent,-3", "max_received,1.5", "credit_limit,-", "relays,maybe", "risk,B", "risk,-2"})
    void aBadTermIsRefused(String column, String cell) throws IOException {
        Samples.write(folder, "clients.csv", "id,balance," + column + "~A,0," + cell);

        Samples.assertRefused(folder).hasMessageContainingAll("clients.csv, line 2", column, cell);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,B,5,4,   | at_least 5 is above at_most 4
            A,C,1,,    | is closed
            A,B,9,,    | the capacity of the lane from 'A' to 'B' is 8
            A,B,,,-6   | the rebate of 6
            B,A,,3,    | already has a contract, in line 2
            A,B,,-1,   | -1
            A,A,1,,    | with itself
            A,D,1,,    | 'D'
            """)
    void anImpossibleContractIsRefused(String row, String complaint) throws IOException {
        Samples.write(folder, "clients.csv", CLIENTS);
        Samples.write(folder, "distances.csv", "from,to,distance,capacity~A,B,5,8~A,C,closed,");
        Samples.write(folder, "contracts.csv", "from,to,at_least,at_most,surcharge~B,A,,1,~" + row);

        Samples.assertRefused(folder).hasMessageContainingAll("contracts.csv, line 3", complaint);
    }

    @Test
    void jsonTakesTrueAndFalse() throws IOException {
        Path file = Samples.write(
                folder,
                "pool.json",
                "{'format': 'palletpool-pool', 'version': 2, 'clients': [{'id': 'A', 'balance': 0, 'relays': false}]}"
                        .replace('\'', '"'));

        assertThat(Pools.read(file).terms(0).relays()).contains(false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy", "copy.json", "copy.xlsx"})
    void aCopyKeepsGeneratedTerms(String name) {
        Pool pool = Family.CLUSTERED.generateWithTerms(80, 3);

        Pools.writeCopy(pool, folder.resolve(name), CsvStyle.GERMAN);

        assertSameTerms(Pools.read(folder.resolve(name)), Family.CLUSTERED.generateWithTerms(80, 3));
    }

    @Test
    void onlyAPoolWithTermsIsMarkedAndNoContractsLinger() throws IOException {
        Pools.write(Family.UNIFORM.generateWithTerms(20, 1), folder);
        assertThat(folder.resolve("clients.csv")).content().startsWith("id,balance (version 2),");

        Pools.write(Family.UNIFORM.generate(20, 1), folder);
        assertThat(Files.readAllLines(folder.resolve("clients.csv")).get(0)).isEqualTo("id,balance,x,y");
        assertThat(Pools.read(folder).hasTerms()).isFalse();
    }

    @Test
    void underAShortageCostACsvPlanBuysItsDeficits() throws IOException {
        Pool pool = Pools.read(Samples.write(folder, "clients.csv", CLIENTS));
        Path plan = Samples.write(folder, "plan.csv", "from,to,pallets~A,B,1");

        Audit audit = Audit.of(Problem.of(pool, Objective.linear(1)).withShortageCost(2), Plans.read(plan, pool));

        assertThat(audit.outcome()).isEqualTo(Audit.Outcome.FEASIBLE);
        assertThat(audit.verdict().purchaseCost()).isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pool", "pool.json", "pool.xlsx"})
    void aPoolOfVersionTwoOpens(String name) {
        Pool pool = Pools.read(VERSION_2.resolve(name));

        assertThat(terms(pool))
                .containsExactly(
                        ClientTerms.NONE.withMaxSent(25).withRisk(2),
                        ClientTerms.NONE.withMaxReceived(12),
                        ClientTerms.NONE.withRelays(false).withCreditLimit(8),
                        ClientTerms.NONE.withRelays(true));
        assertThat(pool.contracts())
                .containsExactly(
                        Contract.on("A", "Köln").withAtMost(6).withSurcharge(1.5),
                        Contract.on("D", "B").withAtLeast(2));
        assertThat(pool.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "plan.json", "plan.xlsx"})
    void aPlanOfVersionTwoIsProvedByItsOwnPrices(String name) {
        Pool pool = Pools.read(VERSION_2.resolve("pool"));
        SavedPlan saved = Plans.read(VERSION_2.resolve(name), pool);

        Audit audit = Audit.of(saved.problem(pool), saved);

        assertThat(audit.outcome()).isEqualTo(Audit.Outcome.OPTIMAL);
        assertThat(saved.plan().priceOfSending(0)).isPositive();
        assertThat(audit.verdict().purchaseCost()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "plan.xlsx"})
    void theNextPoolHasTheTermsAndNoNeedThatWasBought(String name) {
        Pool pool = Pools.read(VERSION_2.resolve("pool"));

        Pool next = Pools.read(VERSION_2.resolve(name));

        assertSameTerms(next, pool);
        assertThat(next.clients()).allMatch(client -> client.balance() >= 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pool", "plan"})
    void theSchemasAcceptVersionTwo(String kind) throws IOException {
        assertThat(Samples.schemaViolations(kind, VERSION_2.resolve(kind + ".json")))
                .isEmpty();
    }

    @Test
    void theSampleWithTermsIsTheSamplePool() {
        Pool pool = Pools.read(Path.of("data/westfalen-terms"));

        Samples.assertSame(pool, Pools.read(Path.of("data/westfalen")));
        assertThat(pool.contracts()).isNotEmpty();
        assertThat(pool.warnings()).isEmpty();
    }
}
