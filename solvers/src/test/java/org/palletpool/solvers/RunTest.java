package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.palletpool.model.result.SearchEffort;

class RunTest {
    private final Run run = new Run(SolveOptions.defaults().withProgressListener(progress -> {}));

    @Test
    void theEffortIsTheLastReportHoweverSoonItCame() {
        run.report(1, 10, 100);
        run.report(2, 20, 200);

        assertThat(run.effort()).contains(new SearchEffort(2, 20, 200));
    }

    @Test
    void aPartSpeaksForTheWholeUnlessItWorksOnTheSide() {
        run.part(run.options().withGap(0.1)).report(1, 10, 100);
        run.part(SolveOptions.defaults()).report(2, 20, 200);

        assertThat(run.effort()).contains(new SearchEffort(1, 10, 100));
    }
}
