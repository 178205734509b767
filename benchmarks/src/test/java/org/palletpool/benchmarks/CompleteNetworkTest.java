package org.palletpool.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.Loader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backends;

class CompleteNetworkTest {
    @ParameterizedTest
    @EnumSource
    void hasTheOptimumOfItsProblem(PoolKind kind) throws IOException {
        Problem problem = Problem.of(kind.generate(60, 1), Objective.linear(50));
        ByteArrayOutputStream network = new ByteArrayOutputStream();
        new CompleteNetwork(problem).writeTo(network);
        ByteArrayInputStream input = new ByteArrayInputStream(network.toByteArray());

        Loader.loadNativeLibraries();
        Report report = OrToolsDriver.solve(input);

        double optimum =
                Backends.named("flow").solve(problem).verdict().orElseThrow().objective();
        assertThat(report.objective()).isCloseTo(optimum, withinPercentage(1e-4));
        assertThat(input).isEmpty();
    }
}
