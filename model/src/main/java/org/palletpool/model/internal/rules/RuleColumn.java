package org.palletpool.model.internal.rules;

import java.util.Locale;
import org.palletpool.model.algebra.Label;

/** What a column of the {@link Rules} stands for. All but a rule's own variables are indexed by their clients. */
public enum RuleColumn {
    OWN(""),
    SHIPMENT("shipped"),
    OUTFLOW("sent"),
    INFLOW("received"),
    SHORTFALL("unmet"),
    /** From one account of a client to another. */
    CONVERSION("converted");

    /** Starts the name of a row that ties such a column to the plan. */
    public static final String LINK_ROW = "link_";

    /** As a rule text has it. */
    final String word;

    private final String family = name().toLowerCase(Locale.ROOT);

    RuleColumn(String word) {
        this.word = word;
    }

    public String family() {
        return family;
    }

    public static RuleColumn of(Label label) {
        return label.indexes().isEmpty() ? OWN : valueOf(label.family().toUpperCase(Locale.ROOT));
    }
}
