package org.palletpool.solvers.cbc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.palletpool.solvers.UnsupportedProblemException;
import org.palletpool.solvers.internal.external.Executable;
import org.palletpool.solvers.internal.external.Workspace;

/** The user's options as CBC's arguments. CBC only remarks on a wrong one and solves on, so each is tried first. */
final class CbcOptions {
    private static final Pattern COMPLAINT = Pattern.compile(
            "(?m)^<?(No match for \\S+|Short match for \\S+|Multiple matches for \\S+|Possible options for [^;]*"
                    + "|String of .* is illegal|.* valid range is .*)");

    private CbcOptions() {}

    static List<String> checked(Map<String, String> options, Executable cbc, Workspace workspace) throws IOException {
        List<String> arguments = new ArrayList<>();
        for (Map.Entry<String, String> option : options.entrySet()) {
            String key = "-" + option.getKey();
            Optional<String> complaint = option.getKey().matches("[A-Za-z]\\w*")
                    ? workspace
                            .ask(cbc, List.of(key, option.getValue(), "-quit"))
                            .first(COMPLAINT)
                    : Optional.of("a key is a parameter's name without a dash, such as maxNodes");
            if (complaint.isPresent()) {
                throw new UnsupportedProblemException("CBC does not take the solver option " + option + ": "
                        + complaint.get() + "; 'cbc -?' lists its parameters");
            }
            arguments.addAll(List.of(key, option.getValue()));
        }
        return arguments;
    }
}
