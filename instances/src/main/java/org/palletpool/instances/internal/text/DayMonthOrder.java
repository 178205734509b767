package org.palletpool.instances.internal.text;

/** The order of day and month in a date such as 03/11/2026. */
public enum DayMonthOrder {
    DAY_FIRST,
    MONTH_FIRST
}
