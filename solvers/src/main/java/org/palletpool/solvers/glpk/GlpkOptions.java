package org.palletpool.solvers.glpk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.palletpool.solvers.UnsupportedProblemException;
import org.palletpool.solvers.internal.external.Executable;
import org.palletpool.solvers.internal.external.Transcript;
import org.palletpool.solvers.internal.external.Workspace;

/** The user's options as glpsol's arguments, each of which is tried first. A switch has the value {@code on}. */
final class GlpkOptions {
    private GlpkOptions() {}

    static List<String> checked(Map<String, String> options, Executable glpsol, Workspace workspace)
            throws IOException {
        List<String> arguments = new ArrayList<>();
        for (Map.Entry<String, String> option : options.entrySet()) {
            String key = "--" + option.getKey();
            List<String> words = option.getValue().equals("on") ? List.of(key) : List.of(key, option.getValue());
            List<String> trial = new ArrayList<>(words);
            // Without the name of a model, glpsol would take the value of a switch for one.
            trial.addAll(List.of("model.mps", "--version"));
            Transcript reply = workspace.ask(glpsol, trial);
            if (reply.exitStatus() != 0 && !reply.wasInterrupted()) {
                throw new UnsupportedProblemException("glpsol does not take the solver option " + option
                        + "; 'glpsol --help' lists its options, which are written like memlim=500 and cuts=on");
            }
            arguments.addAll(words);
        }
        return arguments;
    }
}
