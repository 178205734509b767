package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What {@code solve --out} does with workbooks and folders. */
class SolveOutputTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({"next, plain"})
    void theNextPeriodStartsWhereThePlanEnds(String name, String style) throws IOException {
        Path next = scratch.resolve(name);
        Session.run("solve", TestPools.shortOfPallets(scratch), "--out", next, "--csv-style", style);

        JsonNode plan = Session.run("solve", next, "--json", "--age-weighted").json();

        assertThat(plan.get("status").asString()).isEqualTo("optimal");
        assertThat(plan.get("shipments")).isEmpty();
        assertThat(plan.get("unmet").toString()).isEqualTo("{\"K\":1,\"Bö\":2}");
    }

    @Test
    void withoutAPlanAnEarlierFolderIsLeftAndSaidToBe() throws IOException {
        Path pool = TestPools.shortOfPallets(scratch);
        Path next = scratch.resolve("next");
        Session.run("solve", pool, "--out", next);

        Session session = Session.run("solve", pool, "--shortage=refuse", "--out", next);

        assertThat(session.status()).isEqualTo(3);
        assertThat(session.err()).contains("was not written");
        assertThat(next.resolve("summary.csv")).content().contains("Shortage,ration");
    }

    @Test
    void aPlansFolderIsNotOverwrittenWhileItIsThePool() throws IOException {
        Path next = scratch.resolve("next");
        Session.run("solve", TestPools.rhine(scratch), "--out", next);

        Session session = Session.run("solve", next, "--out", next.resolve("."));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("is the pool itself");
    }

    @ParameterizedTest
    @CsvSource({
        "debts.csv, may be one of the pool's tables",
        "Kunden.xlsx, may be one of the pool's tables",
        "Routenplaner.csv, may be one of the pool's tables",
        "Entfernungen.json, would be taken for a pool's distances",
        "distances.json, would be taken for a pool's distances"
    })
    void aPlanTakesThePlaceOfNoTable(String name, String message) throws IOException {
        Path pool = TestPools.rhine(scratch);
        Files.writeString(pool.resolve("Kunden.xlsx"), "mine");
        Files.writeString(pool.resolve("Routenplaner.csv"), "mine");

        Session session = Session.run("solve", pool, "--out", pool.resolve(name));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains(name, message);
    }

    @Test
    void thePostcodesAreNotOverwritten() throws IOException {
        Path file = Files.writeString(scratch.resolve("plz.csv"), "mine");

        Session session = Session.run("solve", TestPools.rhine(scratch), "--postcodes", file, "--out", file);

        assertThat(session.err()).contains("give --out another name");
        assertThat(file).hasContent("mine");
    }

    @Test
    void aFolderThatHoldsAnInputIsNotReplaced() throws IOException {
        Path pool = TestPools.rhine(scratch);
        Path next = scratch.resolve("next");
        Session.run("solve", pool, "--out", next);

        Session session = Session.run("solve", pool, "--clients", next.resolve("clients.csv"), "--out", next);

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("holds the input clients.csv");
    }

    @Test
    void aPlanBesideItsPoolMayBeWrittenAgain() throws IOException {
        Path pool = TestPools.rhine(scratch);
        Path file = Files.writeString(pool.resolve("plan.csv"), "last week's");

        Session.run("solve", pool, "--out", file);

        assertThat(file).content().startsWith("from,to,");
    }

    @Test
    void aFractionalPlanIsWrittenWithAWarning() throws IOException {
        Path pool = TestPools.rhine(scratch);
        Path book = scratch.resolve("plan.xlsx");

        Session session =
                Session.run("solve", pool, "--penalty=quadratic", "--mu=70", "--domain=continuous", "--out", book);

        assertThat(session.status()).isZero();
        assertThat(session.err()).contains("fractions of a pallet");
        assertThat(book).isNotEmptyFile();
    }

    @Test
    void aStyleWithoutCsvIsRefused() throws IOException {
        Session session = Session.run("solve", TestPools.rhine(scratch), "--csv-style", "german");

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains("--csv-style german has no effect");
    }
}
