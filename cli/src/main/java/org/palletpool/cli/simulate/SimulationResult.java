package org.palletpool.cli.simulate;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.palletpool.cli.output.TabularResult;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.instances.CsvStyle;
import org.palletpool.instances.Outputs;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.analysis.Course;
import org.palletpool.solvers.analysis.Period;
import org.palletpool.solvers.analysis.Simulation;

/** The result of {@code simulate}: the simulation, with the status of each policy and an explanation. */
record SimulationResult(Simulation simulation, ScenarioOptions.PeriodBalances balances) implements TabularResult {
    /** How a run ended, from the best to the gravest. */
    enum RunStatus {
        OPTIMAL,
        FEASIBLE,
        STOPPED,
        INFEASIBLE,
        UNKNOWN
    }

    private static final List<String> HEADINGS = List.of(
            "policy",
            "period",
            "status",
            "transport_cost",
            "total_debt",
            "largest_debt",
            "oldest_debt",
            "mean_debt_age",
            "unmet",
            "stock",
            "pallets_moved",
            "objective",
            "gap",
            "transport_cost_so_far",
            "unmet_so_far",
            "trucks",
            "truck_cost",
            "policy_status",
            "policy_periods");
    private static final List<String> CHARGES = List.of("bought", "purchase_cost", "surcharges");

    List<Course> courses() {
        return simulation.courses();
    }

    /** The names of all the periods that were asked for. */
    List<String> periods() {
        return simulation.scenario().periods();
    }

    boolean hasPeriods() {
        return courses().stream().anyMatch(course -> !course.periods().isEmpty());
    }

    /** Each number of periods after which a policy ended, from the greatest down. Totals are compared over these. */
    List<Integer> horizons() {
        return courses().stream()
                .map(course -> course.periods().size())
                .filter(periods -> periods > 0)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    static boolean hasTrucks(Course course) {
        return course.policy().problem().trucks().isPresent();
    }

    /** Whether any policy may pay for bought pallets or under a contract. */
    boolean hasCharges() {
        return !simulation.scenario().pool().types().merged().contracts().isEmpty()
                || courses().stream()
                        .anyMatch(course ->
                                course.policy().problem().shortageCost().isPresent());
    }

    /** Whether any policy has a horizon. What that is worth shows only in the objectives, so these are then summed. */
    boolean looksAhead() {
        return courses().stream().anyMatch(course -> course.policy().lookahead().isPresent());
    }

    /** The costs of conversions and of added rules, each only if the simulation has it. */
    List<FurtherCost> furtherCosts() {
        List<FurtherCost> costs = new ArrayList<>();
        if (!simulation.scenario().pool().types().conversions().isEmpty()) {
            costs.add(FurtherCost.CONVERSIONS);
        }
        if (allPeriods().stream().anyMatch(period -> period.ruleCost() != 0)) {
            costs.add(FurtherCost.RULES);
        }
        return costs;
    }

    /** Where the balances come from, in a sentence. */
    String origin() {
        return Formatting.count(periods().size(), "period")
                + balances.drawing()
                        .map(drawing -> ": the pool's own balances, then synthetic draws with spread "
                                + Formatting.exact(drawing.spread()) + " and seed " + drawing.seed())
                        .orElse(" from the periods table");
    }

    @Override
    public String summary() {
        return SimulationSummary.of(this);
    }

    @Override
    public void writeJson(OutputStream stream) {
        SimulationJson.write(this, stream);
    }

    /** The totals run along in columns, since a row of them would be summed up with the others. */
    @Override
    public void writeCsv(CsvStyle style, OutputStream stream) {
        List<List<Object>> rows = new ArrayList<>();
        List<FurtherCost> further = furtherCosts();
        for (Course course : courses()) {
            double transport = 0;
            double unmet = 0;
            for (Period period : course.periods()) {
                transport += period.transportCost();
                unmet += (double) period.unmet();
                List<Object> row = new ArrayList<>(List.of(
                        course.policy().name(),
                        period.name(),
                        Formatting.word(period.status()),
                        period.transportCost(),
                        period.totalDebt(),
                        period.largestDebt(),
                        period.oldestDebt(),
                        period.meanDebtAge(),
                        period.unmet(),
                        period.stock(),
                        period.palletsMoved(),
                        period.objective(),
                        period.gap(),
                        transport,
                        unmet,
                        hasTrucks(course) ? (double) period.trucks() : Double.NaN,
                        hasTrucks(course) ? period.truckCost() : Double.NaN,
                        Formatting.word(ending(course)),
                        course.periods().size()));
                row.addAll(
                        hasCharges()
                                ? List.of(period.bought(), period.purchaseCost(), period.surcharges())
                                : List.of());
                further.forEach(cost -> row.add(cost.in(period)));
                rows.add(row);
            }
        }
        List<String> headings = new ArrayList<>(HEADINGS);
        headings.addAll(hasCharges() ? CHARGES : List.of());
        further.forEach(cost -> headings.add(cost.heading));
        Outputs.writeCsv(headings, rows, style, stream);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(balances.warnings().stream(), simulation.warnings().stream())
                .toList();
    }

    /** The gravest among the policies. */
    RunStatus ending() {
        return courses().stream()
                .map(this::ending)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    RunStatus ending(Course course) {
        if (isComplete(course)) {
            return course.periods().stream().anyMatch(SimulationResult::isUnproved)
                    ? RunStatus.FEASIBLE
                    : RunStatus.OPTIMAL;
        }
        return switch (course.obstacle().map(ExitStatus::of).orElse(ExitStatus.STOPPED)) {
            case ExitStatus.INFEASIBLE -> RunStatus.INFEASIBLE;
            case ExitStatus.STOPPED -> RunStatus.STOPPED;
            default -> RunStatus.UNKNOWN;
        };
    }

    List<Period> allPeriods() {
        return courses().stream().flatMap(course -> course.periods().stream()).toList();
    }

    private boolean isComplete(Course course) {
        return course.periods().size() == periods().size();
    }

    private static boolean isUnproved(Period period) {
        return period.status() != Status.OPTIMAL;
    }

    private static int count(List<Period> periods, Predicate<Period> test) {
        return (int) periods.stream().filter(test).count();
    }

    @Override
    public String explanation() {
        return String.join(" ", explanations());
    }

    /** What ended each policy early, and then what the verifier says of the rest. */
    List<String> explanations() {
        Stream<String> endings =
                courses().stream().filter(course -> !isComplete(course)).map(this::whyItEnded);
        return Stream.concat(endings, hasPeriods() ? Stream.of(proof()) : Stream.empty())
                .toList();
    }

    private String whyItEnded(Course course) {
        String who =
                courses().size() == 1 ? "The run" : "Policy '" + course.policy().name() + "'";
        return who + " ended at period " + periods().get(course.periods().size()) + ". "
                + course.obstacle().map(Result::explanation).orElse("It was interrupted.");
    }

    private String proof() {
        List<Period> all = allPeriods();
        int unproved = count(all, SimulationResult::isUnproved);
        int limited = count(all, Period::isLimited);
        int onWord = count(all, Period::isBoundFromSolver);
        double gap = all.stream().mapToDouble(Period::gap).max().orElse(0);
        String checked = "The verifier checked every period's plan, " + Formatting.amount(all.size()) + " in all. ";
        String word =
                onWord == 0 ? "" : " For " + Formatting.count(onWord, "plan") + " the bound is the solver's word.";
        if (unproved == 0) {
            String ahead = looksAhead() ? ", or begins a schedule that is optimal for what its policy saw" : "";
            return checked + "Each is optimal for its period" + ahead + "." + word;
        }
        return checked + Formatting.amount(unproved) + (unproved == 1 ? " is" : " are")
                + " feasible but not proved optimal"
                + (gap < 1 ? ", with a gap of at most " + Formatting.percentAtMost(gap) : "") + "."
                + (limited == 0 ? "" : " A limit ended the search in " + Formatting.count(limited, "case") + ".")
                + word;
    }

    @Override
    public int exitStatus() {
        return switch (ending()) {
            case OPTIMAL, FEASIBLE ->
                allPeriods().stream().anyMatch(Period::isLimited) ? ExitStatus.STOPPED : ExitStatus.DONE;
            case STOPPED -> ExitStatus.STOPPED;
            case INFEASIBLE -> ExitStatus.INFEASIBLE;
            case UNKNOWN -> ExitStatus.CHECK_FAILED;
        };
    }
}
