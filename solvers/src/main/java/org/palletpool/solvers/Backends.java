package org.palletpool.solvers;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.palletpool.model.problem.Problem;

/** Finds the backends on the class path, through {@link ServiceLoader}. */
public final class Backends {
    private Backends() {}

    public static List<Backend> all() {
        return ServiceLoader.load(Backend.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /**
     * The backend with this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Backend named(String name) {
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
        List<Backend> all = all();
        return all.stream()
                .filter(backend -> backend.refusal(problem).isEmpty())
                .findFirst()
                .orElseThrow(() -> new UnsupportedProblemException(all.stream()
                        .flatMap(backend -> backend.refusal(problem).stream())
                        .collect(Collectors.joining("; ", "no backend can take this problem: ", ""))));
    }
}
