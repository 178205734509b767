package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import tools.jackson.databind.JsonNode;

/** The options and JSON fields of the release, which scripts rely on. The lists may only grow. */
class ReleasedInterfaceTest {
    private static final String SAVED = "../instances/src/test/resources/version-1/saved";

    @ParameterizedTest
    @CsvFileSource(resources = "/released/options.csv")
    void aCommandKeepsItsOptions(String command, String options) {
        assertThat(Session.run(command, "--help").out().split("[\\s=,]+")).contains(options.split(" ", -1));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/released/fields.csv")
    void aDocumentKeepsItsFields(String command, String fields) {
        String[] words = command.replace("POOL", "SAVED/pools/pool.json")
                .replace("SAVED", SAVED)
                .split(" ", -1);

        JsonNode document = Session.run(words, "--json").json();

        assertThat(fields.split(" ", -1)).noneMatch(field -> document.at(field).isMissingNode());
    }
}
