package org.palletpool.model.internal.naming;

import java.util.Locale;
import org.palletpool.model.algebra.Label;

/** What a column of the {@link Rules} stands for. All but a rule's own variables are indexed by their clients. */
public enum RuleColumn {
    OWN,
    SHIPMENT,
    OUTFLOW,
    INFLOW,
    SHORTFALL;

    /** Starts the name of a row that ties such a column to the plan. */
    public static final String LINK_ROW = "link_";

    public String family() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static RuleColumn of(Label label) {
        return label.indexes().isEmpty() ? OWN : valueOf(label.family().toUpperCase(Locale.ROOT));
    }
}
