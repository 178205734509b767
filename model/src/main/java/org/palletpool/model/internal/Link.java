package org.palletpool.model.internal;

import java.util.Locale;
import org.palletpool.model.algebra.Label;

/** What a column of the {@link Rules} stands for. All but a rule's own variables are indexed by their clients. */
public enum Link {
    OWN,
    SHIPMENT,
    OUTFLOW,
    INFLOW,
    SHORTFALL;

    public String family() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Link of(Label label) {
        return label.indexes().isEmpty() ? OWN : valueOf(label.family().toUpperCase(Locale.ROOT));
    }
}
