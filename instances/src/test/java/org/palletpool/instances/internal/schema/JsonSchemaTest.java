package org.palletpool.instances.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the published JSON schemas against the declarations of the columns. */
class JsonSchemaTest {
    @ParameterizedTest
    @EnumSource(TableKind.class)
    void aSchemaHasTheColumnsOfEachTable(TableKind table) throws IOException {
        JsonNode row = row(table);
        List<String> required = new ArrayList<>();
        row.path("required").forEach(name -> required.add(name.asString()));
        // The first alternative is the balance, for which stock and demand may stand in.
        row.at("/anyOf/0/required").forEach(name -> required.add(name.asString()));

        assertThat(required)
                .containsExactlyElementsOf(
                        table.required().stream().map(Column::toString).toList());
        assertThat(row.path("properties").propertyNames()).containsExactlyInAnyOrderElementsOf(columnsInJson(table));
    }

    private static List<String> columnsInJson(TableKind table) {
        if (table != TableKind.SHIPMENTS) {
            return table.columns().stream().map(Column::toString).toList();
        }
        Pool pool = Pool.builder().client(Client.of("A", 0)).build();
        PlanFacts facts = new PlanFacts(
                Plan.builder(pool).build(),
                Problem.of(pool, Objective.linear(1)).withTrucks(33, 1).trucks(),
                Optional.empty());
        return ShipmentColumn.sheet(facts, ShipmentColumn.In.JSON_AND_TABLES).fields().stream()
                .map(Sheet.Field::heading)
                .toList();
    }

    private static JsonNode row(TableKind table) throws IOException {
        String kind = TableKind.OF_A_SCENARIO.contains(table) ? "pool" : "plan";
        try (InputStream in =
                TableKind.class.getResourceAsStream("/org/palletpool/instances/" + kind + ".schema.json")) {
            JsonNode schema = JsonMapper.shared().readTree(in);
            JsonNode items = schema.at("/properties/" + table + "/items");
            return items.has("$ref") ? schema.at(items.get("$ref").asString().substring(1)) : items;
        }
    }
}
