package org.palletpool.instances;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.NextPeriod;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verifier;

class PlanFolderTest {
    private final Pool pool = Samples.pool();
    private final Plan plan = Samples.optimalPlan(pool);
    private final Result optimal = Samples.result(plan);

    @TempDir
    Path scratch;

    private Path folder;

    @BeforeEach
    void nameTheFolder() {
        folder = scratch.resolve("week-2027.01");
    }

    private List<String> write(Result result) {
        return Plans.write(result, Duration.ZERO, folder, CsvStyle.PLAIN);
    }

    @Test
    void showsWhatMovesAndWhatIsLeft() {
        assertThat(write(optimal)).isEmpty();

        assertThat(folder.resolve("shipments.csv")).hasContent("""
                from,from_name,to,pallets,km,wave
                007,"Muster, Söhne & ""Co""\",7,30,40,1
                7,,Köln,5,30,2
                """);
        assertThat(folder.resolve("clients.csv")).hasContent("""
                id,name,class,opening,received,sent,closing_stock,unmet,price,multiplier,balance,lat,lon
                007,"Muster, Söhne & ""Co""\",depot,30,0,30,0,0,-90,0,0,51.5,7.5
                7,,retailer,-25,30,5,0,0,-40,50,0,51.25,7
                Köln,,,-10,5,0,0,5,0,90,-5,50.9333,6.95
                """);
        assertThat(folder.resolve("debts.csv")).hasContent("""
                debtor,creditor,pallets,age,weight
                7,007,18,1,1
                Köln,007,4,2.5,2
                Köln,7,5,1,1
                """);
        assertThat(folder.resolve("summary.csv"))
                .content()
                .contains("Status,optimal\n", "Objective,1660\n", "Mu,10\n", "Debt after (pallets),27\n", "Warning,");
    }

    @Test
    void readsBackAsTheNextPeriodsPool() {
        write(optimal);

        Samples.assertSame(Pools.read(folder), NextPeriod.after(plan).orElseThrow());
    }

    @Test
    void itsShipmentsReadBackAsThePlan() {
        write(optimal);

        Plan saved = Plans.read(folder.resolve("shipments.csv"), pool).plan();

        assertThat(Verifier.verify(optimal.problem(), saved, 1660).isOptimal()).isTrue();
    }

    @Test
    void aFractionalPlanLeavesNoPoolAndNoTableOfTheEarlierOne() throws IOException {
        write(optimal);
        Files.writeString(folder.resolve("notes.md"), "mine");
        Files.writeString(folder.resolve("plan.json"), "mine");

        assertThat(write(Samples.fractionalResult())).singleElement().asString().contains("fractions of a pallet");

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "summary.csv", "shipments.csv", "outcomes.csv", "notes.md", "plan.json", ".palletpool");
        assertThat(folder.resolve("outcomes.csv")).content().contains("Köln,,,-10,5.25,0,0,4.75,");
        Samples.assertRefused(folder);
    }

    @Test
    void aTableThatWasEditedIsNotReplaced() throws IOException {
        write(optimal);
        Files.writeString(folder.resolve("debts.csv"), "7,Köln,1,1,1\n", APPEND);

        assertThatThrownBy(() -> write(Samples.fractionalResult()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(folder.toString(), "'debts.csv' was edited");
        assertThat(folder.resolve("debts.csv")).content().endsWith("7,Köln,1,1,1\n");
        assertThat(folder).isDirectoryContaining("glob:**/clients.csv").isDirectoryNotContaining("glob:**.tmp");
    }

    @ParameterizedTest
    @ValueSource(strings = {"clients.csv", "Buchungen.CSV", "distances.json", "Kunden.xlsx", "Schulden Plan.csv"})
    void aFolderWithSomebodyElsesTableIsRefused(String table) throws IOException {
        Files.writeString(Files.createDirectory(folder).resolve(table), "mine");

        assertThatThrownBy(() -> Plans.checkWritable(folder)).hasMessageContaining("'" + table + "' is not part of");
        assertThatThrownBy(() -> write(optimal)).isInstanceOf(InputException.class);
        assertThat(folder.toFile().list()).containsExactly(table);
        assertThat(folder.resolve(table)).hasContent("mine");
    }

    @Test
    void aCopyOfAPoolIsNotReplacedByAPlan() {
        Pools.writeCopy(pool, folder, CsvStyle.PLAIN);

        assertThatThrownBy(() -> write(optimal)).hasMessageContaining("is not part of a plan");
        Samples.assertSame(Pools.read(folder), pool);
    }

    @ParameterizedTest
    @ValueSource(strings = {"next", "plan.xlsx"})
    void withoutAPlanNothingIsWritten(String name) {
        Result none = new Result(optimal.problem(), "flow", Claim.stopped(Limit.TIME, null), Duration.ZERO);

        assertThatThrownBy(() -> Plans.write(none, Duration.ZERO, scratch.resolve(name)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, "there is no plan");
        assertThat(scratch).isEmptyDirectory();
    }
}
