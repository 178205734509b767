package org.palletpool.model.verify;

/**
 * A limit that keeps an optimal plan from being cheaper.
 *
 * @param worth by how much the optimum falls if this limit alone is eased by one pallet
 * @param isExact if not, the worth is the limit's multiplier, and the optimum falls by at most that. In a large pool, only
 *     the dearest limits are worked out exactly.
 */
public record BindingLimit(PalletLimit limit, double worth, boolean isExact) {}
