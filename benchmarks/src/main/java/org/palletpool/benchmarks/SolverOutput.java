package org.palletpool.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.study.measure.FinishedProcess;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The fields of a JSON plan that the suites read. The peers print them too. */
record SolverOutput(String status, double objective, double truckCost, double lowerBound, Seconds seconds) {
    static final String OPTIMAL = "optimal";
    static final String UNKNOWN = "unknown";

    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    record Seconds(double read, double solve, double verify) {}

    /** LEMON's plan has no times. */
    SolverOutput(String status, double objective, double truckCost, double lowerBound, @Nullable Seconds seconds) {
        this.status = status;
        this.objective = objective;
        this.truckCost = truckCost;
        this.lowerBound = lowerBound;
        this.seconds = seconds == null ? new Seconds(0, 0, 0) : seconds;
    }

    static SolverOutput of(FinishedProcess process, String subject) throws IOException {
        if (Files.size(process.output()) == 0) {
            throw new IOException(subject + " ended with status " + process.exitStatus() + ": "
                    + process.errors().strip());
        }
        return read(process.output());
    }

    static SolverOutput read(Path file) {
        return JSON.readValue(file, SolverOutput.class);
    }

    String toJson() {
        return JSON.writeValueAsString(this);
    }
}
