package org.palletpool.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerChecksTest {
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private final AnswerChecks checks = new AnswerChecks(new PrintStream(errors, true, UTF_8));

    @ParameterizedTest
    @CsvSource({"1000000.9, true", "1000001.1, false", "999998.9, false", "NaN, false"})
    void objectivesAgreeWithinAMillionth(double objective, boolean agrees) {
        checks.requireAgreement("LEMON", objective, 1_000_000);

        assertThat(checks.passed()).isEqualTo(agrees);
    }

    @Test
    void onePlanWithoutProofFailsTheRun() {
        checks.requireOptimal("flow on drift", "feasible");
        checks.requireOptimal("flow on hubs", "optimal");

        assertThat(checks.passed()).isFalse();
        assertThat(errors.toString(UTF_8))
                .contains("flow on drift has the status feasible")
                .doesNotContain("hubs");
    }
}
