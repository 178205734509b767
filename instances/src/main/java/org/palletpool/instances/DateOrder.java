package org.palletpool.instances;

/** How to read a date such as 03/11/2026. */
public enum DateOrder {
    /** The third of November. */
    DAY_FIRST,
    /** The eleventh of March. */
    MONTH_FIRST
}
