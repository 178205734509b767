package org.palletpool.solvers;

import java.util.Optional;
import java.util.Set;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;

/** A stand-in for a backend whose class could not be loaded, so that the others still work and the user hears why. */
final class BrokenBackend extends Backend {
    private final String name;
    private final Error failure;

    BrokenBackend(String name, Error failure) {
        this.name = name;
        this.failure = failure;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of();
    }

    @Override
    public Optional<String> whyUnavailable() {
        return Optional.of(failure.getMessage() + (failure.getCause() == null ? "" : ": " + failure.getCause()));
    }

    @Override
    protected Claim search(Problem problem, Run run) {
        throw failure;
    }
}
