package org.palletpool.model.internal.network;

/** A flow, and a price for each node of its network. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record PricedFlow(Flow flow, double[] prices) {}
