package org.palletpool.instances.internal.schema;

/** A shipment between clients that go by their numbers in the pool. Between two accounts of one client, it is a conversion. */
public record ShipmentRow(int from, int to, double pallets) {}
