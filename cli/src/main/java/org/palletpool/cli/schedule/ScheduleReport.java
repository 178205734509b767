package org.palletpool.cli.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.ScheduleSummary;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.report.PlanData;
import org.palletpool.cli.report.PoolData;
import org.palletpool.cli.report.ReportContent;
import org.palletpool.cli.report.StatusExplanation;
import org.palletpool.cli.report.StatusExplanation.Tone;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.ScheduleOutcome;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.result.Status;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.model.verify.ScheduleVerdict.Totals;
import tools.jackson.core.JsonGenerator;

/** The HTML report of {@code schedule}. */
record ScheduleReport(ScheduleOutcome outcome) implements ReportContent {
    @Override
    public String title() {
        return "Schedule";
    }

    @Override
    public List<String> facts() {
        List<String> facts =
                new ArrayList<>(SummaryParts.facts(outcome.result().problem().settings()));
        facts.add(1, ScheduleSummary.horizon(outcome.result().problem().tree(), outcome.drawing()));
        return facts;
    }

    @Override
    public StatusExplanation statusExplanation() {
        ScheduleResult result = outcome.result();
        List<String> reason = List.of(result.explanation());
        return switch (result.status()) {
            case OPTIMAL, FEASIBLE -> ofSchedule(result, result.verdict().orElseThrow());
            case INFEASIBLE ->
                new StatusExplanation(
                        Tone.BAD, "Infeasible", "No schedule can serve every client in every period.", reason);
            case UNKNOWN ->
                new StatusExplanation(Tone.BAD, "No answer", "No schedule was found, though one may exist.", reason);
        };
    }

    private static StatusExplanation ofSchedule(ScheduleResult result, ScheduleVerdict verdict) {
        String floor = Double.isFinite(verdict.lowerBound())
                ? "The floor under the cost of every schedule is " + Formatting.cost(verdict.lowerBound()) + "."
                : "Nothing shows how far that is from the best.";
        List<String> paragraphs = List.of(
                result.explanation(), "This schedule costs " + Formatting.cost(verdict.objective()) + ". " + floor);
        if (result.status() != Status.OPTIMAL) {
            return new StatusExplanation(
                    Tone.CAUTION,
                    "Feasible",
                    "This schedule works, but is not claimed to be the cheapest.",
                    paragraphs);
        }
        return verdict.isBoundFromSolver()
                ? new StatusExplanation(
                        Tone.CAUTION,
                        "Optimal, says the solver",
                        "This schedule works, and the solver says that none is cheaper.",
                        paragraphs)
                : new StatusExplanation(
                        Tone.GOOD, "Proved optimal", "No schedule is cheaper than this one.", paragraphs);
    }

    @Override
    public List<String> warnings() {
        return outcome.result().warnings();
    }

    @Override
    public List<String> scripts() {
        return outcome.result().verdict().isPresent() ? PoolData.scriptsAnd("schedule.js") : List.of("no-schedule.js");
    }

    @Override
    public void writeData(JsonGenerator json) {
        outcome.result().verdict().ifPresent(verdict -> {
            Schedule schedule = verdict.schedule();
            ScenarioTree tree = schedule.problem().tree();
            JsonDocument.settings(json, schedule.problem().settings());
            PoolData.write(json, tree.pool());
            PlanData.write(json, tree.pool(), schedule.plans().stream());
            JsonDocument.texts(json, "periods", tree.periods());
            JsonDocument.texts(json, "foresight", ScheduleSummary.foresight(outcome));
            JsonDocument.number(json, "objective", verdict.objective());
            JsonDocument.number(
                    json,
                    "periodByPeriod",
                    outcome.result()
                            .periodByPeriod()
                            .map(ScheduleVerdict::objective)
                            .orElse(Double.NaN));
            writeScenarios(json, tree);
            writeNodes(json, verdict);
        });
    }

    private static void writeScenarios(JsonGenerator json, ScenarioTree tree) {
        json.writeArrayPropertyStart("scenarios");
        for (Scenario.Future future : tree.scenario().futures()) {
            json.writeStartObject().writeStringProperty("name", future.name());
            JsonDocument.number(json, "probability", future.probability());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeNodes(JsonGenerator json, ScheduleVerdict verdict) {
        List<ScenarioTree.Node> nodes = verdict.schedule().problem().tree().nodes();
        List<double[]> balances = openingBalances(verdict.schedule());
        json.writeArrayPropertyStart("nodes");
        for (int node = 0; node < nodes.size(); node++) {
            json.writeStartObject()
                    .writeNumberProperty("period", nodes.get(node).period());
            JsonDocument.number(json, "probability", nodes.get(node).probability());
            JsonDocument.texts(json, "scenarios", nodes.get(node).scenarios());
            writeTotals(json, verdict.periods().get(node));
            json.writeArrayPropertyStart("balances");
            Arrays.stream(balances.get(node))
                    .forEach(balance -> json.writeNumber(Formatting.exact(Math.rint(balance * 1e4) / 1e4)));
            json.writeEndArray().writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeTotals(JsonGenerator json, Totals totals) {
        JsonDocument.number(json, "cost", totals.cost());
        JsonDocument.number(json, "transportCost", totals.transportCost());
        JsonDocument.number(json, "debtPenalty", totals.debtPenalty());
        JsonDocument.number(json, "palletsMoved", totals.palletsMoved());
        JsonDocument.number(json, "stock", totals.stock());
        JsonDocument.number(json, "unmet", totals.unmet());
        JsonDocument.number(json, "debt", totals.debt());
    }

    /** For each node, what its clients have to spare or need before it ships: its new balances, and what is carried over. */
    private static List<double[]> openingBalances(Schedule schedule) {
        ScenarioTree tree = schedule.problem().tree();
        boolean carriesNeed = schedule.problem().settings().shortageCost().isEmpty();
        List<double[]> opening = new ArrayList<>();
        List<double[]> closing = new ArrayList<>();
        for (int node = 0; node < tree.nodes().size(); node++) {
            int parent = tree.nodes().get(node).parent();
            double[] carried =
                    parent == ScenarioTree.NONE ? new double[tree.pool().size()] : closing.get(parent);
            long[] added = tree.balances(node);
            Plan plan = schedule.plans().get(node);
            double[] before = new double[carried.length];
            double[] after = plan.closingStock();
            for (int i = 0; i < carried.length; i++) {
                before[i] = carried[i] + (double) added[i];
                after[i] += carried[i] - (carriesNeed ? plan.unmet(i) : 0);
            }
            opening.add(before);
            closing.add(after);
        }
        return opening;
    }
}
