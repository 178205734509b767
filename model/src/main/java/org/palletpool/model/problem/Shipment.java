package org.palletpool.model.problem;

/** The pallets that a plan moves on one lane, between two clients given by id. */
public record Shipment(String from, String to, double pallets) {}
