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
import org.junit.jupiter.params.provider.EnumSource;
import org.palletpool.instances.Family;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;
import tools.jackson.databind.JsonNode;

/** Plans with types in all their forms: written, verified, edited and booked. */
class TypedPlansTest {
    @TempDir
    Path folder;

    private Path pool;

    /** The shop repairs all that it can, 8 pallets, and B still lacks 3. */
    @BeforeEach
    void writePool() throws IOException {
        pool = Files.createDirectory(folder.resolve("pool"));
        write("pool/clients.csv", "id,x,y~A,0,0~Shop,10,0~B,30,0");
        write("pool/balances.csv", "id,type,balance~A,broken,20~A,good,4~B,good,-15");
        write("pool/conversions.csv", "from_type,to_type,cost,client,capacity~broken,good,30,Shop,8");
        write("pool/debts.csv", "debtor,creditor,type,pallets~A,Shop,good,2~Shop,B,good,2~B,A,good,3~B,A,broken,1");
    }

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('~', '\n'));
    }

    private Path solve(String name, Object... options) {
        Session solved = Session.run("solve", pool, "--out", folder.resolve(name), options);
        assertThat(solved.status()).as(solved.err()).isZero();
        return folder.resolve(name);
    }

    private static void edit(Path file, String pattern, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).containsPattern(pattern);
        Files.writeString(file, text.replaceFirst(pattern, replacement));
    }

    private static String[] words(String options) {
        return options.isEmpty() ? new String[0] : options.split(" ");
    }

    @ParameterizedTest
    @CsvSource({
        "plan.json,''",
        "plan.csv,''",
        "plan.xlsx,''",
        "plan,''",
        "plan.json,--clear-first --km-cost 0.1",
        "plan,--clear-first",
        "plan.json,--shortage-cost 500",
        "plan.csv,--shortage-cost 500",
        "plan,--shortage-cost 500 --credit-limit 6",
        "plan,--relays none --shortage-cost 900",
        "plan,--penalty quadratic --mu 3 --domain continuous --shortage-cost 90"
    })
    void everyFormIsProvedOptimal(String name, String options) {
        Path plan = solve(name, (Object[]) words(options));

        Session verified = Session.run("verify", pool, plan, "--json", words(name.endsWith(".csv") ? options : ""));

        assertThat(verified.json().path("verdict").asString())
                .as(verified.out() + verified.err())
                .isEqualTo("optimal");
        assertThat(verified.json().path("warnings")).isEmpty();
    }

    @Test
    void jsonNamesClientsAndTypes() {
        JsonNode plan = Session.run("solve", pool, "--json", "--mu", 0, "--shortage-cost", 500)
                .json();

        assertThat(plan.path("version").asInt()).isEqualTo(2);
        assertThat(plan.path("conversionCost").asInt()).isEqualTo(8 * 30);
        assertThat(plan.path("unmet")).hasToString("{\"B\":{\"good\":3}}");
        assertThat(plan.at("/prices/B/good").asDouble()).isEqualTo(500);
        // One more repair saves buying a pallet, less its way from A to B and the repair itself.
        assertThat(plan.path("conversions"))
                .hasToString(
                        "[{\"client\":\"Shop\",\"from_type\":\"broken\",\"to_type\":\"good\",\"pallets\":8,\"wave\":2,\"price\":440}]");
        assertThat(plan.path("shipments").findValuesAsString("from")).containsOnly("A", "Shop");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    plan.json | plan.json            | "conversionCost": 240 | "conversionCost": 200 | conversionCost
    plan.json | plan.json            | "price": [\\d.]+      | "price": 1            | .price
    plan.json | plan.json            | 8, "wave": 2, "price" | 8, "wave": 1, "price" | .wave
    plan      | plan/converted.csv   | good,8,2,             | good,8,5,             | .wave
    plan      | plan/conversions.csv | Shop,8                | Shop,9                | conversions[broken,good,Shop].capacity
    plan      | plan/clients.csv     | Shop,10               | Shop,11               | clients[Shop].x
    plan      | plan/balances.csv    | Shop,good,0,          | Shop,good,1,          | balances[Shop,good].opening
    plan      | plan/debts.csv       | Shop,A,broken         | Shop,A,good           | debts[Shop,A,broken]
    """)
    void anEditedFigureIsRejected(String name, String file, String pattern, String replacement, String row)
            throws IOException {
        Path plan = solve(name);
        edit(folder.resolve(file), pattern, replacement);

        Session verified = Session.run("verify", pool, plan, "--json");

        assertThat(verified.status()).isEqualTo(1);
        assertThat(verified.json().path("violations").findValuesAsString("row"))
                .anyMatch(stated -> stated.endsWith(row));
    }

    @Test
    void aConversionThatThePoolLacksIsRefused() throws IOException {
        Path plan = write("mine.csv", "from,to,type,pallets,to_type~A,A,broken,3,good~A,B,broken,3,good");

        assertThat(Session.run("verify", pool, plan).err())
                .contains(
                        "line 2: 'A' has no conversion from 'broken' to 'good'",
                        "line 3: pallets cannot become 'good' on the way");
    }

    @Test
    void theTypesOfALaneShareItsTrucks() throws IOException {
        write("pool/balances.csv", "id,type,balance~A,broken,3~A,good,4~B,good,-4~B,broken,-3");
        Object[] trucks = {"--truck-capacity", 10, "--truck-cost", 5, "--mu", 0};
        Path plan = solve("plan.csv", trucks);

        assertThat(Files.readAllLines(plan))
                .containsExactly(
                        "from,to,type,pallets (version 2),distance,trucks,fill",
                        "A,B,broken,3,30,1,0.7",
                        "A,B,good,4,30,0,0.7");
        assertThat(Session.run("verify", pool, plan, trucks).status()).isZero();

        edit(plan, "30,1,", "30,0,");
        assertThat(Session.run("verify", pool, plan, trucks).prose()).contains("trucks[A,B]");
    }

    @ParameterizedTest
    @CsvSource({
        "plan.json,--clear-first",
        "plan.csv,''",
        "plan.xlsx,--shortage-cost 500",
        "plan.json,--shortage-cost 500",
        "plan,--clear-first"
    })
    void bookingAPlanGivesThePoolThatItLeaves(String name, String options) {
        Pool expected = Pools.read(solve("tables", (Object[]) words(options)));
        Path next = folder.resolve("next");

        Session booked = Session.run("book", pool, solve(name, (Object[]) words(options)), "--out", next, "--json");

        assertThat(booked.json().path("palletsConverted").asInt())
                .as(booked.err())
                .isEqualTo(8);
        assertThat(booked.err()).doesNotContain("edited", "ignored");
        assertThat(Pools.read(next).clients()).isEqualTo(expected.clients());
        assertThat(Pools.read(next).debts()).isEqualTo(expected.debts());
        assertThat(expected.types().conversions()).hasSize(1);
    }

    @Test
    void editedConversionsAreNotLostInTheNextPool() throws IOException {
        Path plan = solve("plan");
        edit(plan.resolve("converted.csv"), "good,8,", "good,7,");

        assertThat(Session.run("solve", plan).err()).contains("balances.csv", "were edited");
    }

    @Test
    void whatReallyMovedIsBookedWithNewClients() throws IOException {
        write("pool/periods.csv", "period,id,type,balance~1,B,good,-6");
        Path moved = write(
                "moved.csv", "from,to,type,pallets,to_type~A,Shop,broken,9,~Shop,Shop,broken,9,good~Shop,B,good,9,");
        Path added = write("new.csv", "id,type,balance,x,y~New,good,-2,5,5~New,broken,1,,~A,good,10,,");
        Path next = folder.resolve("next");

        JsonNode booked = Session.run(
                        "book", pool, moved, "--add", added, "--plan", solve("plan.json"), "--out", next, "--json")
                .json();

        assertThat(booked.path("newClients")).hasToString("[\"New\"]");
        assertThat(booked.path("warnings").toString())
                .contains("beyond their capacity were booked: 9 from 'broken' to 'good' at 'Shop'");
        assertThat(booked.at("/plan/deviations").toString())
                .contains("{\"from\":\"A\",\"to\":\"Shop\",\"type\":\"broken\",\"planned\":8,\"moved\":9}");
        assertThat(Files.readAllLines(next.resolve("balances.csv")))
                .contains("A,broken,11", "A,good,14", "Shop,good,0", "B,good,-6", "New,good,-2", "New,broken,1");
        assertThat(Files.readAllLines(next.resolve("periods.csv"))).contains("1,B,good,-6");
    }

    @Test
    void aLedgerIsBookedByType() throws IOException {
        Path ledger = write("week.csv", "Datum;von;an;Qualität;Menge~01.10.2026;A;B;good;4~01.10.2026;A;B;broken;2");
        Path next = folder.resolve("next");

        Session.run("book", pool, ledger, "--out", next);

        assertThat(Files.readAllLines(next.resolve("debts.csv"))).contains("B,A,good,7", "B,A,broken,3");
    }

    @Test
    void aSetOffStaysWithinAType() {
        JsonNode cleared = Session.run("clear", pool, "--json").json();

        assertThat(cleared.path("version").asInt()).isEqualTo(2);
        assertThat(cleared.path("notices").findValuesAsString("type")).containsExactly("good", "good", "good");
        assertThat(cleared.at("/potentials/A").propertyNames()).containsExactly("broken", "good");
    }

    @Test
    void aBottleneckNamesClientsAndTypes() {
        JsonNode bottleneck =
                Session.run("solve", pool, "--json", "--credit-limit", 0).json().path("bottleneck");

        assertThat(bottleneck.path("accounts").findValuesAsString("type")).contains("good");
        assertThat(bottleneck.toString()).doesNotContain("/good", "/broken");
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aGeneratedPoolWithTypesIsFeasible(Family family) {
        Session.run("generate", family, "--clients", 12, "--types", "--terms", "--out", folder.resolve("made"));
        pool = folder.resolve("made");

        assertThat(Pools.read(pool).types().names()).containsExactly("A", "B", "C");
        assertThat(Session.run("verify", pool, solve("plan"), "--json")
                        .json()
                        .path("verdict")
                        .asString())
                .isEqualTo("optimal");
    }
}
