package org.palletpool.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Run;

/** The backend "scripted", which does what a test tells it. It is plugged in as a third party's jar would be. */
public final class ScriptedBackend extends Backend {
    private static final ThreadLocal<BiFunction<Problem, Run, Claim>> SCRIPT = new ThreadLocal<>();

    static Session during(Path scratch, BiFunction<Problem, Run, Claim> script, Supplier<Session> command)
            throws IOException {
        Path services = Files.createDirectories(scratch.resolve("META-INF/services"));
        Files.writeString(services.resolve(Backend.class.getName()), ScriptedBackend.class.getName());
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (URLClassLoader plugIn =
                new URLClassLoader(new URL[] {scratch.toUri().toURL()}, usual)) {
            thread.setContextClassLoader(plugIn);
            SCRIPT.set(script);
            return command.get();
        } finally {
            thread.setContextClassLoader(usual);
            SCRIPT.remove();
        }
    }

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.LINEAR_PENALTY);
    }

    @Override
    protected Claim search(Problem problem, Run run) {
        return SCRIPT.get().apply(problem, run);
    }
}
