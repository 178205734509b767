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
import org.palletpool.model.pool.PalletTypes;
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
        if (table == TableKind.CLIENTS) {
            // They need it only in a pool without types.
            required.add(schema("pool")
                    .at("/else/properties/clients/items/anyOf/0/required/0")
                    .asString());
        }

        assertThat(required)
                .containsExactlyElementsOf(
                        table.required().stream().map(Column::toString).toList());
        assertThat(row.path("properties").propertyNames()).containsExactlyInAnyOrderElementsOf(columnsInJson(table));
    }

    private static List<String> columnsInJson(TableKind table) {
        Pool pool = PalletTypes.builder(Pool.builder().client(Client.of("A", 0)).build(), List.of("good"))
                .build();
        PlanFacts facts = new PlanFacts(
                Plan.builder(pool).build(),
                Problem.of(pool, Objective.linear(1)).withTrucks(33, 1).trucks(),
                Optional.empty());
        return switch (table) {
            case SHIPMENTS -> headings(ShipmentColumn.sheet(facts, ShipmentColumn.In.JSON_AND_TABLES));
            case CONVERTED -> headings(ConvertedSheet.of(facts));
            // In JSON, balances by type always have a table of their own.
            case CLIENTS ->
                table.columns().stream()
                        .filter(column -> !column.namesAType())
                        .map(Column::toString)
                        .toList();
            default -> table.columns().stream().map(Column::toString).toList();
        };
    }

    private static List<String> headings(Sheet<?> sheet) {
        return sheet.fields().stream().map(Sheet.Field::heading).toList();
    }

    private static JsonNode row(TableKind table) throws IOException {
        JsonNode schema = schema(TableKind.OF_A_SCENARIO.contains(table) ? "pool" : "plan");
        JsonNode items =
                schema.at("/properties/" + (table == TableKind.CONVERTED ? TableKind.CONVERSIONS : table) + "/items");
        return items.has("$ref") ? schema.at(items.get("$ref").asString().substring(1)) : items;
    }

    private static JsonNode schema(String kind) throws IOException {
        try (InputStream in =
                TableKind.class.getResourceAsStream("/org/palletpool/instances/" + kind + ".schema.json")) {
            return JsonMapper.shared().readTree(in);
        }
    }
}
