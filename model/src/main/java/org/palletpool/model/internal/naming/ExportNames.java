package org.palletpool.model.internal.naming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;

/**
 * What exports call the formulation's columns and rows, and the way back from a column's name to its label. A name is a
 * fixed prefix and {@link Aliases}, joined by underscores: {@code x_Essen_Koeln}. It has at most 100 characters.
 */
public final class ExportNames {
    /** The last column of every export. It is fixed at 1, and its cost is the objective's constant. */
    public static final String CONSTANT = "constant";

    private static final String OWN_COLUMN = "var_";
    private static final String OWN_ROW = "rule_";

    /** HiGHS would take a name that starts with "inflow" for infinity. */
    private static final String LINK_COLUMN = "sum_";

    private static final List<String> LINKS =
            Arrays.stream(RuleColumn.values()).map(RuleColumn::family).toList();

    private static final Pattern PIECE_NUMBER = Pattern.compile("0|[1-9]\\d{0,8}");
    private static final int CLIENT_INDEXES = 2;

    private final Pool pool;
    private final Program stated;
    private final Aliases clients;
    private final Aliases variables;
    private final Aliases rules;

    /** The names under any problem on this pool that has no added rules. */
    public ExportNames(Pool pool) {
        this(pool, new Program());
    }

    /** Takes what the added rules state. */
    public ExportNames(Pool pool, Program stated) {
        this.pool = pool;
        this.stated = stated;
        clients = new Aliases(pool.clients().stream().map(Client::id).toList());
        variables = new Aliases(IntStream.range(0, stated.columns())
                .mapToObj(stated::label)
                .filter(label -> RuleColumn.of(label) == RuleColumn.OWN)
                .map(Label::family)
                .toList());
        rules = new Aliases(IntStream.range(0, stated.rows())
                .mapToObj(row -> stated.rowLabel(row).family())
                .toList());
    }

    public Pool pool() {
        return pool;
    }

    /** What the added rules state. */
    public Program stated() {
        return stated;
    }

    public Aliases clients() {
        return clients;
    }

    /** Of the variables that rules add. */
    public Aliases variables() {
        return variables;
    }

    /** Of the rows that rules add. */
    public Aliases rules() {
        return rules;
    }

    public String column(Label label) {
        if (label.indexes().isEmpty()) {
            return OWN_COLUMN + variables.of(label.family());
        }
        return LINKS.contains(label.family()) ? LINK_COLUMN + indexed(label) : indexed(label);
    }

    public String row(Label label) {
        boolean own = label.indexes().isEmpty() && !Symbol.SHORTAGE.is(label);
        return own ? OWN_ROW + rules.of(label.family()) : indexed(label);
    }

    private String indexed(Label label) {
        StringBuilder name = new StringBuilder(label.family());
        for (int k = 0; k < label.indexes().size(); k++) {
            int index = label.indexes().get(k);
            name.append('_')
                    .append(k < CLIENT_INDEXES ? clients.of(pool.client(index).id()) : index);
        }
        return name.toString();
    }

    /** Whether a name has the prefix of a row. No column's has. */
    public static boolean isRow(String name) {
        String family = name.split("_", 2)[0];
        if (!name.matches("[a-z]+_\\w+")) {
            return name.equals(Symbol.SHORTAGE.family());
        }
        return name.startsWith(OWN_ROW)
                || name.startsWith(RuleColumn.LINK_ROW)
                || Symbol.named(family).filter(Symbol::isRow).isPresent();
    }

    /** Whether a name has the prefix of a column that a rule adds. */
    public static boolean isOfARule(String name) {
        return name.startsWith(OWN_COLUMN) || name.startsWith(LINK_COLUMN);
    }

    /** The label behind the name of one of the formulation's own columns. Whether its lane is open is not checked. */
    public Optional<Label> label(String name) {
        String[] words = name.split("_", -1);
        int expected = Symbol.named(words[0]).map(Symbol::exportedIndexes).orElse(0);
        if (expected == 0 || words.length != 1 + expected) {
            return Optional.empty();
        }
        List<Integer> indexes = new ArrayList<>();
        for (int k = 0; k < expected; k++) {
            index(k, words[1 + k]).ifPresent(indexes::add);
        }
        return indexes.size() == expected ? Optional.of(new Label(words[0], indexes)) : Optional.empty();
    }

    private Optional<Integer> index(int position, String word) {
        return position < CLIENT_INDEXES
                ? clients.idOf(word).map(pool::indexOf)
                : Optional.of(word).filter(PIECE_NUMBER.asMatchPredicate()).map(Integer::valueOf);
    }
}
