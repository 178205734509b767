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

class EurosTest {
    private static final Object[] COSTS = {"--km-cost", 0.07, "--debt-cost", 3.5};

    @TempDir
    Path scratch;

    @Test
    void twoCostsGiveMuAndThePlanInEuros() throws IOException {
        Path pool = TestPools.rhine(scratch);

        JsonNode plan = Session.run("solve", pool, COSTS, "--json").json();

        assertThat(plan.at("/settings/mu").doubleValue()).isEqualTo(50);
        assertThat(plan.get("euros"))
                .hasToString("{\"objective\":42.7,\"transportCost\":32.2,\"debtPenalty\":10.5,\"debtCost\":3.5}");
        assertThat(Session.run("solve", pool, COSTS).prose())
                .contains("In euros 42.70 EUR transport 32.20 EUR debt penalty 10.50 EUR, at 3.5 per open pallet");
    }

    @ParameterizedTest
    @CsvSource({"plan.json, plan.json", "plan, plan/summary.csv"})
    void verifyChecksTheEuros(String name, String file) throws IOException {
        Path pool = TestPools.rhine(scratch);
        Path plan = scratch.resolve(name);
        Session.run("solve", pool, COSTS, "--out", plan);
        assertThat(Session.run("verify", pool, plan).status()).isZero();
        Files.writeString(
                scratch.resolve(file), Files.readString(scratch.resolve(file)).replace("32.2", "30.2"));

        assertThat(Session.run("verify", pool, plan).prose()).contains("rejected", "euros.transportCost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --debt-cost=2 | needs --km-cost
            --km-cost=0 | must be above 0
            --km-cost=1 --debt-cost=2 --mu=3 | both set mu
            --km-cost=1e-300 --debt-cost=1e14 | is not between
            """)
    void refusesBadCosts(String options, String message) throws IOException {
        Session session = Session.run("solve", TestPools.rhine(scratch), options.split(" ", -1));

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains(message);
    }
}
