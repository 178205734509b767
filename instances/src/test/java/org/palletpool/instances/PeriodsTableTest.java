package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Scenario;

class PeriodsTableTest {
    @TempDir
    Path scratch;

    private Path pool;

    @BeforeEach
    void writeClients() throws IOException {
        pool = Files.createDirectory(scratch.resolve("pool"));
        Samples.write(pool, "clients.csv", "id,balance,x,y~A,0,0,0~B,0,3,4");
    }

    private Scenario read(String periods) throws IOException {
        Samples.write(pool, "periods.csv", periods);
        return Pools.readScenario(pool, ReadOptions.defaults());
    }

    @Test
    void readsAGermanExport() throws IOException {
        Samples.write(
                pool,
                "Perioden.csv",
                "Wochenbericht~KW;Kunde;Bestand;Bedarf~1;A;1.200;0~1;b;0;850~2;B;7;9~;Summe;1.207;859");

        Scenario scenario = Pools.readScenario(pool, ReadOptions.defaults());

        assertThat(scenario.periods()).containsExactly("1", "2");
        assertThat(scenario.balances(0)).containsExactly(1200, -850);
        assertThat(scenario.balances(1)).containsExactly(0, -2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10;9.0;011                    | 9;10;11                 | rising order
            1.00E+01;９                   | 9;10                    | rising order
            2027.10;2027.9                | 2027.9;2027.10          | rising order
            KW 10;KW 9                    | KW 9;KW 10              | rising order
            2027-W01;2026-W53             | 2026-W53;2027-W01       | rising order
            1/2027;12/2026                | 12/2026;1/2027          | rising order
            04.01.2027;28.12.2026         | 2026-12-28;2027-01-04   | rising order
            01/04/2027;12/28/2026         | 2026-12-28;2027-01-04   | in the order that the other dates show
            Nov 26;Dec 26;Jan 27;Apr 27   | Nov 26;Dec 26;Jan 27;Apr 27 | order of their first rows
            1;2;4                         | 1;2;4                   | '4' follows straight on '2'
            """)
    void putsThePeriodsInTheOrderOfTime(String listed, String ordered, String warning) throws IOException {
        Scenario scenario = read(Stream.of(listed.split(";", -1))
                .map(period -> period + ",A,1")
                .collect(Collectors.joining("~", "period,id,balance~", "")));

        assertThat(String.join(";", scenario.periods())).isEqualTo(ordered);
        assertThat(scenario.pool().warnings()).anyMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            period,id,balance~1,A,1~01,A,2 | line 3: client 'A' is listed twice in period '1'
            period,id,balance~1,A,1~n/a,B,1 | line 3: period 'n/a' reads as a name, but '1' above as a number
            period,id,balance~28.02.2027,A,1~31.02.2027,B,1 | line 3: period '31.02.2027' reads as a name
            period,id,balance~1,Z,1        | line 2: there is no client 'Z'
            period,id,balance~1,A,1.5      | line 2: balance '1.5' is not a whole number
            period,id,balance~,A,1         | line 2: 'period' has no value
            period,id,balance~03/04/2027,A,1 | is ambiguous
            period,id,balance              | there are no periods
            id,balance~A,1                 | there is no column 'period'
            """)
    void refusesWhatCouldBeMisread(String table, String complaint) {
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("periods.csv", complaint);
    }

    @Test
    void aPoolAloneLeavesTheTableUnread() throws IOException {
        Samples.write(pool, "periods.csv", "nonsense");
        Path json = Samples.write(scratch, "pool.json", """
                {"format": "palletpool-pool", "version": 1, "periods": 52, "clients": [{"id": "A", "balance": 0}]}""");

        assertThat(Pools.read(pool).warnings()).isEmpty();
        assertThat(Pools.read(json).warnings()).isEmpty();
    }

    @Test
    void aFileWithALikeNameMustBeNamed() throws IOException {
        Samples.write(pool, "periods 2027.csv", "Zeit,id,balance~1,B,4");
        ReadOptions named =
                ReadOptions.defaults().withTable("periods", "periods 2027.csv").withColumn("period", "Zeit");

        assertThatThrownBy(() -> Pools.readScenario(pool, ReadOptions.defaults()))
                .hasMessageContaining("give it as --periods");
        assertThat(Pools.readScenario(pool, named).balances(0)).containsExactly(0, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy", "copy.json", "copy.xlsx"})
    void everyFormKeepsThePeriods(String name) throws IOException {
        for (List<String> periods : List.of(
                List.of("1", "2", "3"),
                List.of("2026-12-28", "2027-01-04", "2027-01-11"),
                List.of("May", "=June", "July"))) {
            Scenario scenario = read("period,id,balance~%s,B,-4~%s,B,0~%s,A,1200".formatted(periods.toArray()));
            Path path = scratch.resolve(name);

            Pools.writeCopy(scenario, path, CsvStyle.GERMAN);

            Scenario copy = Pools.readScenario(path, ReadOptions.defaults());
            assertThat(copy.periods()).isEqualTo(periods);
            assertThat(new long[][] {copy.balances(0), copy.balances(1), copy.balances(2)})
                    .isDeepEqualTo(new long[][] {{0, -4}, {0, 0}, {1200, 0}});
            if (name.endsWith(".json")) {
                assertThat(Samples.schemaViolations("pool", path)).isEmpty();
            }
        }
    }
}
