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

class WavesOutputTest {
    @TempDir
    Path scratch;

    @Test
    void aRingThatCannotStartIsNamed() throws IOException {
        Path pool = TestPools.ring(scratch, 0);

        assertThat(Session.run("solve", pool).prose())
                .contains(
                        "among 'A', 'B', 'C' can never start",
                        "15 pallets without a wave",
                        "--clear-first",
                        "never 3 15");
        assertThat(Session.run("solve", pool, "--clear-first", "--json").json().get("warnings"))
                .isEmpty();
    }

    @Test
    void aSplitLaneStaysOneShipment() throws IOException {
        JsonNode plan =
                Session.run("solve", TestPools.ring(scratch, 3), "--json").json();

        assertThat(plan.get("waves").intValue()).isEqualTo(6);
        assertThat(plan.get("shipments")).hasSize(3);
        assertThat(plan.at("/shipments/1")).hasToString("{\"from\":\"B\",\"to\":\"C\",\"pallets\":5,\"wave\":2}");
        assertThat(plan.at("/splits/1")).hasToString("{\"from\":\"A\",\"to\":\"B\",\"pallets\":2,\"wave\":4}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan.json | plan.json | "waves": 6 | "waves": 5 | waves
            plan.json | plan.json | "pallets": 5, "wave": 2 | "pallets": 5, "wave": 1 | shipments[B,C].wave
            plan.json | plan.json | "pallets": 2, "wave": 4 | "pallets": 2, "wave": 2 | splits[A,B,4]
            plan | plan/summary.csv | Waves,6 | Waves,2 | waves
            plan | plan/shipments.csv | ,2,3 in | ,1,3 in | shipments[B,C].wave
            plan | plan/shipments.csv | 2 in wave 4 | 2 in wave 3 | shipments[A,B].split
            """)
    void verifyRejectsAnotherOrder(String name, String file, String right, String wrong, String row)
            throws IOException {
        Path pool = TestPools.ring(scratch, 3);
        Path plan = scratch.resolve(name);
        Session.run("solve", pool, "--out", plan);
        assertThat(Session.run("verify", pool, plan).status()).isZero();
        Files.writeString(
                scratch.resolve(file), Files.readString(scratch.resolve(file)).replace(right, wrong));

        Session session = Session.run("verify", pool, plan, "--json");

        assertThat(session.status()).isEqualTo(1);
        assertThat(session.json().at("/violations/0/row").asString()).isEqualTo(row);
    }
}
