package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

class JsonPoolTest {
    private static final String HEADER = "'format': 'palletpool-pool', 'version': 1";
    private static final String CLIENTS =
            "'clients': [{'id': 'A', 'balance': 1, 'x': 0, 'y': 0}, {'id': 'B', 'balance': -1, 'x': 3, 'y': 4}]";

    @TempDir
    Path folder;

    private Path file(String json) throws IOException {
        return Files.writeString(folder.resolve("pool.json"), json.replace('\'', '"'));
    }

    @Test
    void membersMayComeInAnyOrder() throws IOException {
        String debts = "'debts': [{'pallets': 2, 'creditor': 'B', 'debtor': 'A', 'age': null}]";
        Pool pool = Pools.read(file("\uFEFF{" + debts + ", " + CLIENTS + ", " + HEADER + "}"));

        assertThat(pool.debts()).containsExactly(Debt.of("A", "B", 2));
    }

    @Test
    void aFileEditedByHandMayHaveCommentsAndATrailingComma() throws IOException {
        Path file = file("// by hand\n{'format': 'palletpool-pool', 'version': '1', " + CLIENTS + ",}");

        assertThat(Pools.read(file).size()).isEqualTo(2);
    }

    @Test
    void whatIsIgnoredIsReported() throws IOException {
        Pool pool = Pools.read(
                file("{" + HEADER + ", 'note': [{}], 'clients': [{'tags': {'id': 1}, 'id': 'A', 'balance': 1}]}"));

        assertThat(pool.clients()).containsExactly(Client.of("A", 1));
        assertThat(pool.warnings()).hasSize(2).anyMatch(warning -> warning.contains("'tags'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                          | does not hold a JSON object
            {'clients': []}                                             | does not say what it is
            {'clients': 1, 'format': 'palletpool-pool', 'version': 3}   | version 3 is newer
            {'format': 'palletpool-plan', 'version': 1}                 | is this the right file?
            {'format': 'palletpool-pool', 'version': 1}                 | there are no clients
            {'format': 'palletpool-pool', 'version': 1} {}              | more follows
            {'format': 'palletpool-pool', 'version': 1, 'clients': [{   | line 1: this is not valid JSON
            {'format': 'palletpool-pool', 'version': NaN}               | line 1: this is not valid JSON
            """)
    void aBadDocumentIsRefused(String json, String message) throws IOException {
        Samples.assertRefused(file(json)).hasMessageContaining(message).hasMessageNotContainingAny("Feature", "Source");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'clients': []                                                   | Duplicate
            'Buchungen': []                                                 | did you mean 'bookings'?
            'Debts': []                                                     | did you mean 'debts'?
            'debts': {}                                                     | 'debts' should be a list
            'distances': [[0, 5], [5, 0]]                                   | an entry should be an object
            'distances': [{'from': 'A', 'to': 'B'}]                         | 'distance' has no value
            'distances': [{'from': 'A', 'to': 'B', 'distance': true}]       | 'distance' should be a number
            'distances': [{'from': 'A', 'to': 'B', 'To': 'A'}]              | 'to' is given twice
            'debts': [{'debtor': 'A', 'creditor': '0B', 'pallets': 1}]      | did you mean 'B'?
            'debts': [{'debtor': 'A', 'creditor': 'B', 'pallets': 1.200}]   | '1.200'
            """)
    void aBadMemberIsRefusedWithItsLine(String member, String message) throws IOException {
        Samples.assertRefused(file("{" + HEADER + ",\n" + CLIENTS + ",\n" + member + "}"))
                .hasMessageContainingAll("pool.json, line 3", message);
    }
}
