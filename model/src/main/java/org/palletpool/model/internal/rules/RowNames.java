package org.palletpool.model.internal.rules;

import org.palletpool.model.pool.Pool;

/** The names by which verdicts, conflicts and saved proofs refer to the model's rows. */
public final class RowNames {
    public static final String SHORTAGE = "shortage";

    private RowNames() {}

    public static String balance(Pool pool, int client) {
        return ofClient("balance", pool, client);
    }

    public static String sent(Pool pool, int client) {
        return ofClient("sent", pool, client);
    }

    public static String received(Pool pool, int client) {
        return ofClient("received", pool, client);
    }

    public static String unmet(Pool pool, int client) {
        return ofClient("unmet", pool, client);
    }

    public static String lane(Pool pool, int from, int to) {
        return "lane[" + pool.client(from).id() + " -> " + pool.client(to).id() + "]";
    }

    public static String conversion(Pool pool, int from, int to) {
        return "conversion[" + pool.client(from).id() + " -> " + pool.client(to).id() + "]";
    }

    public static String rule(Rules rules, int row) {
        return "rule[" + rules.rowName(row) + "]";
    }

    /** The bounds of one of the rules' columns. */
    public static String variable(Rules rules, int column) {
        return "variable[" + (rules.isOwn(column) ? rules.program().label(column) : rules.columnName(column)) + "]";
    }

    private static String ofClient(String row, Pool pool, int client) {
        return row + "[" + pool.client(client).id() + "]";
    }
}
