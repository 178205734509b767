package org.palletpool.solvers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.solvers.internal.loading.NativeBackend;

/** The backends on the class path, found through {@link ServiceLoader}. */
public final class Backends {
    /** Best first. Other parties' backends follow by name. */
    private static final List<String> PREFERENCE =
            List.of("flow", "highs", "scip", "ojalgo", "cbc", "glpk", "two-step", "matching");

    /** The provider of the first of those. */
    private static final String BEST = "org.palletpool.solvers.flow.FlowBackend";

    private static final int MOST_BROKEN_PROVIDERS = 100;

    private Backends() {}

    /** Every backend, available or not, in the order of preference. */
    public static List<Backend> all() {
        List<Backend> all = new ArrayList<>();
        Iterator<Backend> providers = ServiceLoader.load(Backend.class).iterator();
        for (int broken = 0; broken < MOST_BROKEN_PROVIDERS; ) {
            try {
                providers.forEachRemaining(all::add);
                break;
            } catch (ServiceConfigurationError | LinkageError failure) {
                all.add(new BrokenBackend("broken-" + ++broken, failure));
            }
        }
        all.sort(Comparator.comparingInt(Backends::rank).thenComparing(Backend::name));
        return List.copyOf(all);
    }

    /** It is loaded by name, since the search for providers opens every jar on the class path. */
    private static Backend best() {
        try {
            return Class.forName(BEST)
                    .asSubclass(Backend.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("the solvers' jar is damaged", failure);
        }
    }

    private static int rank(Backend backend) {
        return PREFERENCE.contains(backend.name()) ? PREFERENCE.indexOf(backend.name()) : PREFERENCE.size();
    }

    /** The end of a refusal: who can take the problem instead. */
    static String adviceFor(Problem problem) {
        List<Backend> able = all().stream()
                .filter(backend -> backend.isExact() && seemsAble(backend, problem))
                .toList();
        if (able.isEmpty()) {
            return "; no backend here can take this problem";
        }
        boolean allExternal = able.stream().allMatch(Backend::isExternal);
        return able.stream()
                .filter(backend -> allExternal || !backend.isExternal())
                .map(Backend::name)
                .collect(Collectors.joining(" or ", "; try ", ""));
    }

    /** A claim that added rules leave no plan, with the conflict that the best general solver finds. */
    static Claim diagnosed(Claim infeasible, Problem problem, Run run) {
        for (Backend backend : all()) {
            if (backend instanceof ProgramBackend general
                    && general.hasDuals()
                    && general.whyUnavailable().isEmpty()) {
                try {
                    return general.diagnose(problem, run);
                } catch (UnsupportedProblemException tooLarge) {
                    return infeasible;
                }
            }
        }
        return infeasible;
    }

    /** Advice is no reason to unpack a native library. */
    private static boolean seemsAble(Backend backend, Problem problem) {
        return backend instanceof NativeBackend library
                ? backend.lacking(problem).isEmpty() && library.isInstalled()
                : backend.refusal(problem).isEmpty();
    }

    /**
     * The backend with this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Backend named(String name) {
        if (name.equals(PREFERENCE.get(0))) {
            return best();
        }
        List<Backend> all = all();
        return all.stream()
                .filter(backend -> backend.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no backend '" + name + "'; try "
                        + all.stream().map(Backend::name).collect(Collectors.joining(", "))));
    }

    /**
     * The best backend that can take the problem.
     *
     * @throws UnsupportedProblemException if none can
     */
    public static Backend bestFor(Problem problem) {
        Backend best = best();
        if (best.refusal(problem).isEmpty()) {
            return best;
        }
        List<Backend> all = all();
        return all.stream()
                .filter(backend -> backend.isExact() && backend.refusal(problem).isEmpty())
                .findFirst()
                .orElseThrow(() -> new UnsupportedProblemException(all.stream()
                        .flatMap(backend -> backend.refusal(problem).stream())
                        .collect(Collectors.joining("; ", "no backend can take this problem: ", ""))));
    }

    /**
     * The best backend that can take a schedule.
     *
     * @throws UnsupportedProblemException if none can
     */
    public static Backend bestToSchedule(ScheduleProblem problem) {
        List<Backend> all = all();
        return all.stream()
                .filter(backend -> backend.refusalOf(problem).isEmpty())
                .findFirst()
                .orElseThrow(() -> new UnsupportedProblemException(all.stream()
                        .flatMap(backend -> backend.refusalOf(problem).stream())
                        .collect(Collectors.joining("; ", "no backend can take this schedule: ", ""))));
    }
}
