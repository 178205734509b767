package org.palletpool.benchmarks;

import java.nio.file.Path;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** What a solver says of its run. These are fields of a JSON plan, which the peers' drivers print too. */
record Report(String status, double objective, Seconds seconds) {
    static final String OPTIMAL = "optimal";
    static final String UNKNOWN = "unknown";

    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    /** A driver counts building its graph as reading, and does not verify. */
    record Seconds(double read, double solve, double verify) {}

    static Report read(Path file) {
        return JSON.readValue(file, Report.class);
    }

    String toJson() {
        return JSON.writeValueAsString(this);
    }
}
