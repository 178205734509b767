package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verifier;

class FrozenFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"pool", "pool.json"})
    void aPoolOfVersionOneOpens(String name) {
        Pool pool = Pools.read(Samples.VERSION_1.resolve(name));

        Samples.assertSame(pool, Samples.pool());
        assertThat(pool.warnings()).isEmpty();
    }

    @Test
    void aJsonPlanOfVersionOneIsStillProvenOptimal() {
        Pool pool = Samples.pool();
        SavedPlan saved = Plans.read(Samples.VERSION_1.resolve("plan.json"), pool);

        assertThat(saved.status()).contains(Status.OPTIMAL);
        assertThat(saved.objective()).hasValue(1660);
        assertThat(Verifier.verify(saved.problem(pool), saved.plan(), 1660).isOptimal())
                .isTrue();
    }

    @Test
    void aCsvPlanOfVersionOneLeavesTheClosingDeficitsUnmet() {
        Pool pool = Samples.pool();
        SavedPlan saved = Plans.read(Samples.VERSION_1.resolve("plan.csv"), pool);

        assertThat(saved.plan().unmet(pool.indexOf("Köln"))).isEqualTo(5);
        assertThat(Verifier.verify(saved.problem(pool), saved.plan()).violations())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pool", "plan"})
    void theSchemasAcceptVersionOneAndTellTheKindsApart(String kind) throws IOException {
        Path other = Samples.VERSION_1.resolve(kind.equals("pool") ? "plan.json" : "pool.json");

        assertThat(Samples.schemaViolations(kind, Samples.VERSION_1.resolve(kind + ".json")))
                .isEmpty();
        assertThat(Samples.schemaViolations(kind, other)).isNotEmpty();
    }

    @Test
    void theSamplePoolIsCleanAndHasASmallSurplus() {
        Pool pool = Pools.read(Path.of("data/westfalen"));

        assertThat(pool.size()).isEqualTo(60);
        assertThat(pool.warnings()).isEmpty();
        assertThat(pool.totalBalance()).isBetween(1L, 500L);
        assertThat(pool.debts()).isNotEmpty().allMatch(debt -> debt.age().isPresent());
    }
}
