package org.palletpool.solvers.internal.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How a solver says that it ended. The first whose wording fits is meant, since "dual infeasible" is not "infeasible". */
public enum StatedEnding {
    TROUBLE("difficulties|numeric(al)? (trouble|issue|instability)|sub-?optimal|no[nt][- ]optimal"),
    WITHIN_GAP("gap (limit|tolerance) reached|within gap tolerance|optimal, tolerance"),
    STOPPED("limit (reached|exceeded)|\\bstopped\\b|\\binterrupt|\\baborted\\b"),
    INFEASIBLE_OR_UNBOUNDED("infeasible or unbounded|unbounded or infeasible|dual infeasible|no dual feasible"),
    UNBOUNDED("\\bunbounded\\b"),
    INFEASIBLE("\\binfeasible\\b|has no (primal |integer )?feasible solution"),
    OPTIMAL("\\boptimal\\b");

    private final Pattern wording;

    StatedEnding(String wording) {
        this.wording = Pattern.compile(wording, Pattern.CASE_INSENSITIVE);
    }

    static Optional<StatedEnding> in(String words) {
        return Arrays.stream(values())
                .filter(ending -> ending.wording.matcher(words).find())
                .findFirst();
    }

    /** A file's status that is not understood is no reason to trust its values. */
    static StatedEnding ofStatus(String status) {
        return in(status).orElse(TROUBLE);
    }

    /** What the last line that tells of an ending says. */
    public static Optional<StatedEnding> lastIn(List<String> lines) {
        return lines.stream().flatMap(line -> in(line).stream()).reduce((earlier, later) -> later);
    }
}
