package org.palletpool.instances.internal.content;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.palletpool.instances.internal.json.JsonFormat;
import org.palletpool.instances.internal.json.JsonOutput;
import org.palletpool.instances.internal.schema.AccountSheets;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.schema.ShipmentColumn;
import org.palletpool.instances.internal.schema.ShipmentRow;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Trucks;
import org.palletpool.model.problem.Waves;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.SearchEffort;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.model.verify.Conflict;
import org.palletpool.model.verify.Verdict;
import tools.jackson.core.JsonGenerator;

/** Writer of a result as a JSON plan: the verdict first, for people, and the long lists after it. */
public final class JsonPlanWriter {
    public static final String CONVERSIONS = "conversions";

    private final Result result;
    private final Pool pool;
    private final JsonGenerator json;

    private JsonPlanWriter(Result result, JsonGenerator json) {
        this.result = result;
        this.pool = result.problem().pool();
        this.json = json;
    }

    public static void write(Result result, Duration readTime, OutputStream out) throws IOException {
        JsonOutput.write(
                JsonFormat.PLAN,
                result.problem().hasTerms()
                        || result.problem().hasAddedRules()
                        || result.problem().pool().hasTypes(),
                out,
                json -> new JsonPlanWriter(result, json).writeMembers(readTime));
    }

    private void writeMembers(Duration readTime) {
        json.writeStringProperty("status", Spelling.of(result.status()));
        json.writeStringProperty("explanation", result.explanation());
        result.limit().ifPresent(limit -> json.writeStringProperty("limit", Spelling.of(limit)));
        result.bottleneck().ifPresent(this::writeBottleneck);
        result.conflict().ifPresent(this::writeConflict);
        json.writeStringProperty("backend", result.backend());
        SavedSettings.write(result.problem(), json);
        result.problem().ruleText().ifPresent(rules -> JsonOutput.writeTexts(json, RuleSheet.NAME, rules.lines()));
        JsonOutput.writeTexts(json, "warnings", result.warnings());
        writeFigure("objective", Verdict::objective);
        writeFigure("transportCost", Verdict::transportCost);
        result.problem().trucks().ifPresent(trucks -> writeFigure("truckCost", Verdict::truckCost));
        PlanFigure.ofTerms(result.problem())
                .forEach(figure -> writeFigure(figure.member, verdict -> figure.of(result.problem(), verdict, 0)));
        writeFigure("debtPenalty", Verdict::debtPenalty);
        writeFigure("lowerBound", Verdict::lowerBound);
        result.verdict().ifPresent(this::writeBoundSource);
        result.verdict().ifPresent(this::writeEuros);
        JsonSetOffWriter.writeInto(result, json);
        result.problem().trucks().ifPresent(this::writeTrucks);
        writeFigure("waves", verdict -> (double) verdict.plan().waves().count());
        JsonOutput.writeSheet(json, PlanSheets.of(result).shipments(ShipmentColumn.In.JSON_AND_TABLES));
        writeSplits();
        if (pool.hasTypes()) {
            Sheet<ShipmentRow> converted = PlanSheets.of(result).converted();
            JsonOutput.writeSheet(json, new Sheet<>(CONVERSIONS, converted.rows(), converted.fields()));
        }
        JsonByAccount.writeNonZero(
                "unmet",
                pool,
                result.plan().<IntToDoubleFunction>map(plan -> plan::unmet).orElse(account -> 0),
                json);
        writePrices();
        if (result.problem().hasTerms()) {
            result.plan().filter(Plan::hasPrices).ifPresent(plan -> JsonLimitWriter.writePrices(plan, json));
        }
        if (result.problem().hasRows()) {
            result.verdict().ifPresent(verdict -> RuleResults.write(verdict, json));
        }
        result.effort().ifPresent(this::writeEffort);
        writeSeconds(readTime);
    }

    private void writeBottleneck(Bottleneck bottleneck) {
        json.writeObjectPropertyStart("bottleneck");
        JsonOutput.writeTexts(
                json,
                "clients",
                bottleneck.clients().stream()
                        .map(account -> AccountSheets.client(pool, pool.indexOf(account.id())))
                        .distinct()
                        .toList());
        if (pool.hasTypes()) {
            Sheet<Client> accounts =
                    new Sheet<>("accounts", bottleneck.clients()::stream, List.of(Column.ID.field(Client::id)));
            JsonOutput.writeSheet(json, AccountSheets.byClientAndType(accounts, pool));
        }
        json.writeNumberProperty("missingPallets", bottleneck.missingPallets());
        if (result.problem().hasTerms()) {
            JsonOutput.writeSheet(json, LimitSheets.of(bottleneck, pool));
        }
        json.writeEndObject();
    }

    private void writeConflict(Conflict conflict) {
        json.writeObjectPropertyStart("conflict");
        json.writeBooleanProperty("proved", conflict.isProved());
        json.writeBooleanProperty("irreducible", conflict.isIrreducible());
        JsonOutput.writeSheet(json, LimitSheets.of(conflict));
        json.writeEndObject();
    }

    private void writeFigure(String key, Function<Verdict, Double> figure) {
        JsonOutput.writeNumber(json, key, result.verdict().map(figure).orElse(Double.NaN));
    }

    private void writeBoundSource(Verdict verdict) {
        if (Double.isFinite(verdict.lowerBound())) {
            json.writeStringProperty("boundSource", verdict.isBoundFromSolver() ? "solver" : "prices");
        }
    }

    private void writeTrucks(Trucks trucks) {
        writeFigure("trucks", verdict -> (double) trucks.count(verdict.plan()));
        writeFigure("fill", verdict -> trucks.fill(verdict.plan()));
    }

    private void writeEuros(Verdict verdict) {
        List<PlanFigure> figures = PlanFigure.inEuros(result.problem());
        if (!figures.isEmpty()) {
            json.writeObjectPropertyStart("euros");
            for (PlanFigure figure : figures) {
                JsonOutput.writeNumber(
                        json, figure.member.substring("euros.".length()), figure.of(result.problem(), verdict, 0));
            }
            json.writeEndObject();
        }
    }

    private void writeSplits() {
        Sheet<Waves.Part> splits = new Sheet<>(
                "splits",
                () -> result.plan().stream().flatMap(plan -> plan.waves().splitParts()),
                List.of(
                        Column.FROM.field(Waves.Part::from),
                        Column.TO.field(Waves.Part::to),
                        Column.PALLETS.field(Waves.Part::pallets),
                        Sheet.Field.of("wave", Sheet.Kind.PALLETS, Waves.Part::wave)));
        JsonOutput.writeSheet(json, AccountSheets.byClientAndType(splits, pool));
    }

    private void writePrices() {
        result.plan()
                .filter(Plan::hasPrices)
                .ifPresentOrElse(
                        plan -> JsonByAccount.writeAll("prices", pool, plan::price, json),
                        () -> json.writeObjectPropertyStart("prices").writeEndObject());
    }

    private void writeEffort(SearchEffort effort) {
        json.writeObjectPropertyStart("search");
        json.writeNumberProperty("rounds", effort.rounds());
        json.writeNumberProperty("lanes", effort.lanes());
        json.writeNumberProperty("iterations", effort.iterations());
        json.writeEndObject();
    }

    private void writeSeconds(Duration readTime) {
        json.writeObjectPropertyStart("seconds");
        JsonOutput.writeNumber(json, "read", seconds(readTime));
        JsonOutput.writeNumber(json, "solve", seconds(result.solveTime()));
        JsonOutput.writeNumber(json, "verify", seconds(result.verifyTime()));
        json.writeEndObject();
    }

    private static double seconds(Duration time) {
        return (double) time.toNanos() / 1e9;
    }
}
