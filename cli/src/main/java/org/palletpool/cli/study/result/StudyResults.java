package org.palletpool.cli.study.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.palletpool.cli.study.grid.Configuration;
import org.palletpool.cli.study.grid.PlannedRun;
import org.palletpool.cli.study.grid.Study;
import org.palletpool.cli.study.grid.StudyInstance;
import org.palletpool.cli.study.run.RunField;
import org.palletpool.cli.study.run.RunOutcome;
import org.palletpool.cli.study.run.RunRecord;
import org.palletpool.cli.terminal.Formatting;

/** The finished runs of a study, with their statistics. Only instances whose runs are all finished are compared. */
public final class StudyResults {
    private final Study study;
    private final List<FinishedRun> runs = new ArrayList<>();
    private final List<InstanceTimes> times = new ArrayList<>();
    private final List<Disagreement> disagreements = new ArrayList<>();
    private final int planned;
    private final int obsolete;

    /** Takes the records by key, and leaves out those that the study no longer asks for. */
    public StudyResults(Study study, Map<String, RunRecord> records) {
        this.study = study;
        List<PlannedRun> grid = study.runs();
        for (PlannedRun run : grid) {
            Optional.ofNullable(records.get(run.key())).ifPresent(result -> runs.add(new FinishedRun(run, result)));
        }
        planned = grid.size();
        obsolete = records.size() - runs.size();
        runs.stream()
                .collect(
                        Collectors.groupingBy(run -> run.planned().instance(), LinkedHashMap::new, Collectors.toList()))
                .forEach(this::compare);
    }

    private void compare(StudyInstance instance, List<FinishedRun> itsRuns) {
        Disagreement.among(itsRuns).ifPresent(disagreements::add);
        if (itsRuns.size() == study.backends().size() * study.repeats()) {
            times.add(InstanceTimes.of(instance, itsRuns, study));
        }
    }

    Study study() {
        return study;
    }

    List<FinishedRun> runs() {
        return runs;
    }

    int planned() {
        return planned;
    }

    public boolean isComplete() {
        return runs.size() == planned;
    }

    public boolean agree() {
        return disagreements.isEmpty();
    }

    List<Disagreement> disagreements() {
        return disagreements;
    }

    Set<FinishedRun> disagreeingRuns() {
        return disagreements.stream().flatMap(Disagreement::runs).collect(Collectors.toSet());
    }

    List<String> backendNames() {
        return study.backends().stream().map(Configuration::name).toList();
    }

    List<MeansRow> groups() {
        return MeansRow.byGroup(times, study);
    }

    /** Empty while no instance is finished. */
    Optional<MeansRow> total() {
        return times.isEmpty() ? Optional.empty() : Optional.of(MeansRow.of("All", "", times, study));
    }

    PerformanceProfile profile() {
        return PerformanceProfile.of(times, study.backends().size());
    }

    Map<RunOutcome, Long> outcomes() {
        return runs.stream().collect(Collectors.groupingBy(FinishedRun::outcome, TreeMap::new, Collectors.counting()));
    }

    /** The texts that the runs have in this field. */
    public List<String> distinct(RunField field) {
        return runs.stream().map(run -> run.result().text(field)).distinct().toList();
    }

    /** How far the study is, and whether its runs agree. */
    public String explanation() {
        String progress = isComplete()
                ? "Every run is finished."
                : Formatting.amount(runs.size()) + " of " + Formatting.count(planned, "run") + " are finished.";
        return agree()
                ? progress
                : progress + " "
                        + disagreements.stream().map(Disagreement::explanation).collect(Collectors.joining(" "));
    }

    /** How the means come about, as a table's caption should say it. */
    String method() {
        String clock = study.clock() == Study.Clock.SOLVE ? "solve time" : "time of the whole process";
        String repeats = study.repeats() == 1
                ? ""
                : " The time of an instance is the median of " + study.repeats()
                        + " runs, and it is solved if most of them solve it.";
        return "Shifted geometric means of the " + clock + " in seconds, with a shift of "
                + Formatting.exact(study.shift())
                + " s. An instance that is not solved, for whatever reason, counts as the time cap of "
                + Formatting.exact(study.caps().seconds()) + " s." + repeats + " The memory cap is "
                + Formatting.amount(study.caps().megabytes()) + " MB.";
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!isComplete()) {
            warnings.add(
                    "The means and the profile cover only the finished instances: " + Formatting.amount(times.size())
                            + " of " + Formatting.amount(study.instances().size()) + ".");
        }
        if (obsolete > 0) {
            warnings.add("The study or its inputs have changed, which leaves out "
                    + Formatting.count(obsolete, "earlier run") + ".");
        }
        if (distinct(RunField.BUILD).size() > 1) {
            warnings.add("The runs are from different builds of palletpool; see the column 'build'.");
        }
        if (distinct(RunField.MACHINE).size() > 1) {
            warnings.add("The runs are from different kinds of machine; see the column 'machine'.");
        }
        for (RunOutcome outcome : List.of(RunOutcome.REFUSED, RunOutcome.FAILED, RunOutcome.CRASHED)) {
            List<FinishedRun> such =
                    runs.stream().filter(run -> run.outcome() == outcome).toList();
            if (!such.isEmpty()) {
                warnings.add(Formatting.count(such.size(), "run") + " ended as '" + Formatting.word(outcome)
                        + "', first " + such.get(0).planned().name() + ": "
                        + such.get(0).result().text(RunField.MESSAGE));
            }
        }
        return warnings;
    }
}
