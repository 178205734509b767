package org.palletpool.model.internal;

import java.util.List;

/** Pieces of English that messages share. */
public final class Phrases {
    private static final int NAMED = 10;

    private Phrases() {}

    /** "1 pallet", "2.5 pallets". */
    public static String count(double amount, String noun) {
        return Numbers.plain(amount) + " " + noun + (amount == 1 ? "" : "s");
    }

    /** Joins the first few items, and counts the rest. */
    public static String some(List<String> items) {
        return some(items, ", ");
    }

    public static String some(List<String> items, String separator) {
        if (items.size() <= NAMED) {
            return String.join(separator, items);
        }
        return String.join(separator, items.subList(0, NAMED)) + " and " + (items.size() - NAMED) + " more";
    }
}
