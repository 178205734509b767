package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The launcher's tests cover backends that are unavailable, since that takes another class path. */
class BackendsCommandTest {
    @Test
    void listsThePreferredBackendFirst() {
        Session session = Session.run("backends");

        assertThat(session.status()).isZero();
        assertThat(session.out()).startsWith("flow ").contains("  solves        the linear penalty\n");
        assertThat(session.out().split("not the optimum", -1)).hasSize(3);
    }

    @Test
    void printsOneDocument() {
        JsonNode document = Session.run("backends", "--json").json();

        JsonNode flow = document.at("/backends/0");
        assertThat(document.get("format").asString()).isEqualTo("palletpool-backends");
        assertThat(flow.propertyNames())
                .containsExactly("name", "available", "version", "reason", "exact", "abilities");
        assertThat(flow.get("available").asBoolean()).isTrue();
        assertThat(flow.get("reason").isNull()).isTrue();
        assertThat(flow.at("/abilities/0").asString()).isEqualTo("linear_penalty");
    }
}
