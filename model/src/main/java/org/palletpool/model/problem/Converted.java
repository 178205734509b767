package org.palletpool.model.problem;

/** The pallets that a client turns from one type into another in a plan. */
public record Converted(String client, String fromType, String toType, double pallets) {}
