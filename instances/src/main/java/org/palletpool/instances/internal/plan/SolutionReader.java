package org.palletpool.instances.internal.plan;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.TextLines;
import org.palletpool.instances.internal.text.PlainNumbers;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.naming.ExportNames;
import org.palletpool.model.result.Status;

/**
 * Reader of a solver's solution to an export. The first line tells whose file it is. Duals are skipped: many files have
 * none, and the verifier derives its own prices. Within this class, a refused line is an {@link
 * IllegalArgumentException}, to which the file and the line's number are added.
 */
public final class SolutionReader {
    private static final Pattern HIGHS_PRIMAL = Pattern.compile("# Primal solution values");
    private static final Pattern HIGHS_OBJECTIVE = Pattern.compile("Objective\\s+(\\S+)");
    private static final Pattern HIGHS_COLUMNS = Pattern.compile("# Columns\\s+-?(\\d{1,9})");
    private static final Pattern HIGHS_VALUE = Pattern.compile("(\\S+)\\s+(\\S+)(?:\\s+\\d+)?");
    private static final Pattern CBC_HEADER = Pattern.compile("(.+) - objective value\\s+(\\S+)");
    private static final Pattern CBC_VALUE = Pattern.compile("(?:\\*\\*\\s*)?\\d+\\s+(\\S+)\\s+(\\S+)\\s+\\S+");
    private static final Pattern SCIP_STATUS = Pattern.compile("solution status:\\s*(.+)");
    private static final Pattern SCIP_OBJECTIVE = Pattern.compile("objective value:\\s*(\\S+)");
    private static final Pattern SCIP_VALUE = Pattern.compile("(\\S+)\\s+(\\S+)\\s+\\(obj:[^)]+\\)");
    private static final Pattern PLAIN_OBJECTIVE = Pattern.compile("(?i)(?:#\\s*objective value\\s*=|=obj=)\\s*(\\S+)");
    private static final Pattern PLAIN_VALUE = Pattern.compile("([A-Za-z]\\w*)\\s+(\\S+)");
    private static final Pattern NO_SOLUTION = Pattern.compile("(?i)infeasible|unbounded|no (integer )?solution");

    /** CBC prints eight digits, so from here on it drops whole pallets. */
    private static final double CBC_INEXACT = 1e8;

    private final FileOrSheet file;
    private final TextLines lines;
    private final Errors errors;
    private final SolutionValues values;
    private Optional<StatedObjective> objective = Optional.empty();
    private Optional<Status> status = Optional.empty();

    private SolutionReader(FileOrSheet file, TextLines lines, Errors errors, ExportNames names) {
        this.file = file;
        this.lines = lines;
        this.errors = errors;
        this.values = new SolutionValues(names);
    }

    public static StatedPlan read(Path path, ExportNames names) {
        FileOrSheet file = FileOrSheet.of(path);
        Errors errors = new Errors();
        try (TextLines lines = new TextLines(path)) {
            return new SolutionReader(file, lines, errors, names).read();
        } catch (EOFException cut) {
            throw errors.fatal(file, "is cut off in its compressed data; write it again");
        } catch (IOException cause) {
            throw errors.unreadable(file, cause);
        }
    }

    private StatedPlan read() throws IOException {
        String first = lines.next();
        if (first == null) {
            throw errors.fatal(file, "is empty; see the solver's log for why it wrote no solution");
        }
        try {
            readAny(first);
        } catch (IllegalArgumentException refusal) {
            throw errors.fatal(file, lines.number(), String.valueOf(refusal.getMessage()));
        }
        errors.throwIfAny();
        if (!values.hasLastColumn()) {
            throw errors.fatal(
                    file,
                    lines.number(),
                    "the file ends without '" + ExportNames.CONSTANT
                            + "', the last column of every export, so it seems cut"
                            + " off; if it is complete, give that column the value 1");
        }
        PlanClaims claims = new PlanClaims();
        claims.objective = objective;
        claims.status = status;
        return new StatedPlan(file.file(), values.plan(), claims, List.of());
    }

    private void readAny(String first) throws IOException {
        if (first.equals("Model status")) {
            readHighs();
        } else if (CBC_HEADER.matcher(first).matches()) {
            readCbc(first);
        } else if (SCIP_STATUS.matcher(first).matches()
                || SCIP_OBJECTIVE.matcher(first).matches()) {
            readScip(first);
        } else if (first.equals("no solution available") || first.equals("=infeas=")) {
            throw noSolution(first);
        } else if (first.equals("Columns")) {
            throw new IllegalArgumentException(
                    "HiGHS's pretty style rounds to six digits; write the solution with write_solution_style=0");
        } else if (first.startsWith("#")
                || first.startsWith("=")
                || PLAIN_VALUE.matcher(first).matches()) {
            readValues(first, this::readPlainLine);
        } else {
            throw new IllegalArgumentException(
                    Spelling.quote(first) + " starts no solution of HiGHS, CBC or SCIP, nor a"
                            + " list of 'name value'; the name of any other plan must end in .json or .csv");
        }
    }

    /** The raw style and the sparse one, which negates the count and adds each column's number. */
    private void readHighs() throws IOException {
        noteStatus(nextLine(), "Optimal");
        parse(nextLine(), HIGHS_PRIMAL, HIGHS_PRIMAL.pattern());
        String primalStatus = nextLine();
        if (primalStatus.equals("None") || primalStatus.equals("Infeasible")) {
            throw noSolution(primalStatus);
        }
        noteObjective(parse(nextLine(), HIGHS_OBJECTIVE, "Objective VALUE").group(1));
        int columns = Integer.parseInt(
                parse(nextLine(), HIGHS_COLUMNS, "# Columns COUNT").group(1));
        for (int k = 0; k < columns; k++) {
            String line = nextLine();
            errors.attempt(file, lines.number(), () -> add(parse(line, HIGHS_VALUE, "NAME VALUE")));
        }
    }

    private void readCbc(String first) throws IOException {
        Matcher header = parse(first, CBC_HEADER, "STATUS - objective value VALUE");
        noteStatus(header.group(1), "Optimal");
        noteObjective(header.group(2));
        readValues(lines.next(), this::readCbcLine);
    }

    private void readCbcLine(String line) {
        Matcher entry = parse(line, CBC_VALUE, "NUMBER NAME VALUE COST");
        if (!ExportNames.isRow(entry.group(1)) && Math.abs(add(entry)) >= CBC_INEXACT) {
            throw new IllegalArgumentException(
                    "CBC has rounded " + entry.group(1) + " to " + Spelling.quote(entry.group(2))
                            + ", which loses whole pallets; use a solver that prints more digits");
        }
    }

    /** SCIP's shell writes a status first, and its library does not. */
    private void readScip(String first) throws IOException {
        String line = first;
        Matcher header = SCIP_STATUS.matcher(first);
        if (header.matches()) {
            noteStatus(header.group(1), "optimal solution found");
            line = nextLine();
        }
        requireSolution(line);
        noteObjective(parse(line, SCIP_OBJECTIVE, "objective value: VALUE").group(1));
        readValues(lines.next(), value -> add(parse(value, SCIP_VALUE, "NAME VALUE (obj:COST)")));
    }

    /** Gurobi's format, and MIPLIB's. */
    private void readPlainLine(String line) {
        Matcher stated = PLAIN_OBJECTIVE.matcher(line);
        if (stated.matches()) {
            noteObjective(stated.group(1));
        } else if (!line.startsWith("#")) {
            add(parse(line, PLAIN_VALUE, "NAME VALUE"));
        }
    }

    private void readValues(@Nullable String first, Consumer<String> reader) throws IOException {
        for (String next = first; next != null; next = lines.next()) {
            String line = next;
            errors.attempt(file, lines.number(), () -> reader.accept(line));
        }
    }

    /** Takes a name and a value, and returns the value. */
    private double add(Matcher entry) {
        double value = PlainNumbers.decimal(entry.group(1), entry.group(2));
        values.add(entry.group(1), value);
        return value;
    }

    private void noteStatus(String stated, String optimal) {
        requireSolution(stated);
        status = Optional.of(stated.equals(optimal) ? Status.OPTIMAL : Status.FEASIBLE);
    }

    private void noteObjective(String text) {
        objective = Optional.of(StatedObjective.printedAs(text));
    }

    private static void requireSolution(String stated) {
        if (NO_SOLUTION.matcher(stated).find()) {
            throw noSolution(stated);
        }
    }

    private static IllegalArgumentException noSolution(String stated) {
        return new IllegalArgumentException("there is no solution to check: the solver says " + Spelling.quote(stated));
    }

    private String nextLine() throws IOException {
        String line = lines.next();
        if (line == null) {
            throw new IllegalArgumentException("the file is cut off after this line; write it again");
        }
        return line;
    }

    private static Matcher parse(String line, Pattern pattern, String form) {
        Matcher matcher = pattern.matcher(line);
        if (!matcher.matches()) {
            throw new IllegalArgumentException(
                    Spelling.quote(line) + " should have the form '" + form + "'; was the file cut off or edited?");
        }
        return matcher;
    }
}
