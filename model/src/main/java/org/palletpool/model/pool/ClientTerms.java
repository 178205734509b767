package org.palletpool.model.pool;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Numbers;

/** What a client has agreed with the pool. Terms are immutable, and each that is not set has no limit, or its default. */
public final class ClientTerms {
    /** No limits, and a risk of 1. */
    public static final ClientTerms NONE =
            new ClientTerms(OptionalLong.empty(), OptionalLong.empty(), Optional.empty(), OptionalLong.empty(), 1);

    private final OptionalLong maxSent;
    private final OptionalLong maxReceived;
    private final Optional<Boolean> relays;
    private final OptionalLong creditLimit;
    private final double risk;

    private ClientTerms(
            OptionalLong maxSent,
            OptionalLong maxReceived,
            Optional<Boolean> relays,
            OptionalLong creditLimit,
            double risk) {
        this.maxSent = maxSent;
        this.maxReceived = maxReceived;
        this.relays = relays;
        this.creditLimit = creditLimit;
        this.risk = risk;
    }

    /** It sends at most this many pallets in one plan, relayed ones included. */
    public ClientTerms withMaxSent(long pallets) {
        return new ClientTerms(limit("max_sent", pallets), maxReceived, relays, creditLimit, risk);
    }

    /** It receives at most this many pallets in one plan, relayed ones included. */
    public ClientTerms withMaxReceived(long pallets) {
        return new ClientTerms(maxSent, limit("max_received", pallets), relays, creditLimit, risk);
    }

    /** If it does not relay, it sends no more than its own surplus. This overrides the problem's default. */
    public ClientTerms withRelays(boolean passesOn) {
        return new ClientTerms(maxSent, maxReceived, Optional.of(passesOn), creditLimit, risk);
    }

    /** What it may owe any one partner. On the lanes into it, this replaces the problem's credit limit. */
    public ClientTerms withCreditLimit(long pallets) {
        return new ClientTerms(maxSent, maxReceived, relays, limit("credit_limit", pallets), risk);
    }

    /** Multiplies the penalty on whatever it owes after a plan. */
    public ClientTerms withRisk(double factor) {
        return new ClientTerms(maxSent, maxReceived, relays, creditLimit, Numbers.requireNonNegative("risk", factor));
    }

    /** Those that hold in each type by itself. The others count all types together. */
    ClientTerms ofOneType() {
        return new ClientTerms(OptionalLong.empty(), OptionalLong.empty(), Optional.empty(), creditLimit, risk);
    }

    private static OptionalLong limit(String what, long pallets) {
        Numbers.requireNonNegative(what, (double) pallets);
        return OptionalLong.of(pallets);
    }

    public OptionalLong maxSent() {
        return maxSent;
    }

    public OptionalLong maxReceived() {
        return maxReceived;
    }

    /** Empty if the problem's default holds. */
    public Optional<Boolean> relays() {
        return relays;
    }

    public OptionalLong creditLimit() {
        return creditLimit;
    }

    public double risk() {
        return risk;
    }

    private List<Object> values() {
        return List.of(maxSent, maxReceived, relays, creditLimit, risk);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClientTerms terms && values().equals(terms.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "ClientTerms" + values();
    }
}
