package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.SetOff;

/** No public method lets the internal packages' own exception out. */
class InputExceptionTest {
    @Test
    void everyPublicMethodRefusesABadPathWithThePublicException(@TempDir Path scratch) {
        Path file = scratch.resolve("absent/plan.json");
        Path oldWorkbook = scratch.resolve("plan.xls");
        Pool pool = Samples.pool();
        Result result = Samples.result(Samples.optimalPlan(pool));
        List<ThrowingCallable> calls = List.of(
                () -> Pools.read(file),
                () -> Pools.readScenario(file, ReadOptions.defaults()),
                () -> Pools.writeCopy(pool, file, CsvStyle.PLAIN),
                () -> Pools.writeCopy(Scenario.of(pool, List.of(), period -> new long[0]), file, CsvStyle.PLAIN),
                () -> Plans.read(file, pool),
                () -> Plans.write(result, Duration.ZERO, oldWorkbook),
                () -> Plans.checkWritable(file),
                () -> Plans.checkWritable(file, pool),
                () -> SetOffs.checkWritable(file),
                () -> SetOffs.write(SetOff.of(pool, List.of(), null), file, CsvStyle.PLAIN),
                () -> Outputs.checkWritable(file),
                () -> Outputs.write(file, out -> {}),
                () -> Exports.write(result.problem(), file.resolveSibling("model.lp")));

        assertThat(calls).allSatisfy(call -> assertThatThrownBy(call)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(scratch.toString()));
    }

    @Test
    void anUnreadableFileKeepsItsCause(@TempDir Path scratch) {
        assertThatThrownBy(() -> Plans.read(scratch.resolve("plan.json"), Samples.pool()))
                .isInstanceOf(InputException.class)
                .hasCauseInstanceOf(NoSuchFileException.class);
    }
}
