package org.palletpool.instances.internal.schedule;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.content.SavedSettings;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.json.JsonFormat;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.locate.RuleSource;
import org.palletpool.instances.internal.plan.PlanReader;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.table.Conventions;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.RuleText;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Status;
import org.palletpool.model.schedule.Drawing;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.model.verify.Violation;

/** A schedule as a JSON file states it, and the check of that file's claims. */
public final class StatedSchedule {
    private static final double TOLERANCE = 1e-6;

    /** One entry of the file's periods. */
    private final class Entry {
        String period = "";
        final Set<String> scenarios = new HashSet<>();
        final Map<String, Double> figures = new LinkedHashMap<>();
        final Plan plan;

        Entry(JsonInput json) {
            plan = PlanReader.readPeriod(json, file, pool, context, this::read);
        }

        private boolean read(String key, JsonInput json) {
            if (key.equals("period")) {
                period = json.scalar("a period's name");
            } else if (key.equals("scenarios")) {
                json.elements(() -> scenarios.add(json.text()));
            } else if (key.equals("probability") || ScheduleSheets.FIGURES.containsKey(key)) {
                figures.put(key, json.number());
            } else {
                return false;
            }
            return true;
        }

        /** An entry that names no scenario is that of all. */
        boolean isFor(ScenarioTree tree, ScenarioTree.Node node) {
            return period.equals(tree.periods().get(node.period()))
                    && (scenarios.isEmpty()
                            ? node.scenarios().size()
                                    == tree.scenario().futures().size()
                            : scenarios.equals(Set.copyOf(node.scenarios())));
        }
    }

    private final Path file;
    private final Pool pool;
    private final ReadContext context;
    private final SavedSettings settings = new SavedSettings();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Double> figures = new HashMap<>();
    private Optional<RuleText> rules = Optional.empty();
    private Optional<Drawing> drawing = Optional.empty();
    private Status status = Status.FEASIBLE;
    private boolean isBoundFromSolver;

    public StatedSchedule(Path file, Pool pool, Conventions conventions) {
        this.file = file;
        this.pool = pool;
        context = new ReadContext(conventions).about(pool);
        TextFile text = context.text(file);
        JsonFormat.SCHEDULE.check(text, context.errors());
        JsonInput.read(text, context.errors(), this::readMember);
        context.errors().throwIfAny();
        if (entries.isEmpty()) {
            throw refusal("holds no schedule, since it has no 'periods'");
        }
    }

    private void readMember(String key, JsonInput json) {
        if (json.isNull()) {
            return;
        }
        switch (key) {
            case "status" -> status = json.choice(Status.values());
            case "boundSource" -> isBoundFromSolver = json.text().equals("solver");
            case "objective", "lowerBound" -> figures.put(key, json.number());
            case "settings" -> json.members(settings::read);
            case RuleSheet.NAME -> rules = Optional.of(RuleSource.ofJson(json, file));
            case "drawing" -> drawing = Optional.of(readDrawing(json));
            case "periods" -> json.elements(() -> entries.add(new Entry(json)));
            default -> {}
        }
    }

    private static Drawing readDrawing(JsonInput json) {
        Map<String, String> given = new HashMap<>();
        json.members((key, value) -> given.put(key, value.scalar("a number")));
        try {
            return new Drawing(
                    Integer.parseInt(given.getOrDefault("scenarios", "")),
                    Double.parseDouble(given.getOrDefault("spread", "")),
                    Long.parseLong(given.getOrDefault("seed", "")));
        } catch (NumberFormatException wrong) {
            throw new IllegalArgumentException(
                    "'drawing' should have whole numbers as scenarios and seed, and a number as spread, not "
                            + new TreeMap<>(given),
                    wrong);
        }
    }

    private BadInputException refusal(String complaint) {
        return context.errors().fatal(FileOrSheet.of(file), complaint);
    }

    public int horizon() {
        return (int) entries.stream().map(entry -> entry.period).distinct().count();
    }

    public Optional<Drawing> drawing() {
        return drawing;
    }

    public Problem settings() {
        try {
            Problem problem = settings.problem(pool);
            return rules.map(text -> problem.withoutAddedRules().withRules(text))
                    .orElse(problem.withoutAddedRules());
        } catch (IllegalArgumentException unfit) {
            throw refusal(String.valueOf(unfit.getMessage()));
        }
    }

    public Schedule schedule(ScheduleProblem problem) {
        ScenarioTree tree = problem.tree();
        List<Plan> plans = IntStream.range(0, tree.nodes().size())
                .mapToObj(node -> {
                    Plan stated = entry(tree, node).plan;
                    return stated.forPool(problem.ofNode(node).pool())
                            .withPricesOf(stated)
                            .buyingUnmet(problem.settings().shortageCost().isPresent());
                })
                .toList();
        if (entries.size() > plans.size()) {
            throw refusal(
                    "has " + entries.size() + " entries in 'periods', but the pool's scenarios make " + plans.size());
        }
        return new Schedule(problem, plans);
    }

    private Entry entry(ScenarioTree tree, int node) {
        return entries.stream()
                .filter(entry -> entry.isFor(tree, tree.nodes().get(node)))
                .findFirst()
                .orElseThrow(() -> refusal("has no entry for " + tree.describe(node)
                        + "; scenarios whose balances agree so far share one"));
    }

    /** What the file says that the verdict does not bear out. A solver's word for the bound cannot be checked, and is passed over. */
    public List<Violation> falseClaims(ScheduleVerdict verdict) {
        List<Violation> claims = new ArrayList<>();
        double objective = verdict.objective();
        compare("objective", figures.getOrDefault("objective", objective), objective, claims);
        double bound = figures.getOrDefault("lowerBound", Double.NEGATIVE_INFINITY);
        compare(
                "lowerBound",
                Math.max(bound, isBoundFromSolver ? objective : verdict.lowerBound()),
                isBoundFromSolver ? objective : verdict.lowerBound(),
                claims);
        boolean isBorneOut = isBoundFromSolver
                ? objective - bound <= TOLERANCE * Math.max(1, Math.abs(objective))
                : verdict.isOptimal();
        if (status == Status.OPTIMAL && verdict.isFeasible() && !isBorneOut) {
            claims.add(new Violation("status", verdict.gap(), "is optimal, but the bound leaves a gap"));
        }
        ScenarioTree tree = verdict.schedule().problem().tree();
        for (int node = 0; node < tree.nodes().size(); node++) {
            for (Map.Entry<String, Double> stated : entry(tree, node).figures.entrySet()) {
                ToDoubleFunction<ScheduleVerdict.Totals> figure = ScheduleSheets.FIGURES.get(stated.getKey());
                double right = figure == null
                        ? tree.nodes().get(node).probability()
                        : figure.applyAsDouble(verdict.periods().get(node));
                compare(tree.describe(node) + ", " + stated.getKey(), stated.getValue(), right, claims);
            }
        }
        return claims;
    }

    private static void compare(String name, double stated, double right, List<Violation> claims) {
        if (stated != right && !(Math.abs(stated - right) <= TOLERANCE * Math.max(1, Math.abs(stated)))) {
            claims.add(new Violation(
                    name,
                    Math.abs(stated - right),
                    "is " + (Double.isFinite(right) ? Numbers.plain(right) : "not proved") + ", not "
                            + Numbers.plain(stated)));
        }
    }
}
