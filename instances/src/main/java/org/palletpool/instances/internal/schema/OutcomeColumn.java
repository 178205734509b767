package org.palletpool.instances.internal.schema;

import static org.palletpool.instances.internal.sheet.Sheet.Kind.MEASURE;
import static org.palletpool.instances.internal.sheet.Sheet.Kind.PALLETS;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Client;

/**
 * A column that a written plan adds to its clients, in the order of this list. A pool's reader passes over each, and
 * the audit holds it against the plan.
 */
@SuppressWarnings("ImmutableEnumChecker") // the functions have no state
public enum OutcomeColumn {
    OPENING(PALLETS, facts -> i -> (double) facts.pool().client(i).balance()),
    RECEIVED(PALLETS, facts -> each(facts.plan().received())),
    SENT(PALLETS, facts -> each(facts.plan().sent())),
    /** What an account gains by conversions, less what it gives up. */
    CONVERTED(PALLETS, facts -> each(facts.gainedByConversion()), facts -> facts.pool()
            .hasTypes()),
    CLOSING_STOCK(PALLETS, facts -> each(facts.plan().closingStock())),
    UNMET(PALLETS, facts -> facts.plan()::unmet),
    PRICE(MEASURE, PlanFacts::prices, facts -> facts.verdict().isPresent()),
    MULTIPLIER(MEASURE, facts -> facts.plan()::price, PlanFacts::multipliersDiffer),
    SENDING_MULTIPLIER(MEASURE, facts -> facts.plan()::priceOfSending, PlanFacts::hasLimitPrices),
    RECEIVING_MULTIPLIER(MEASURE, facts -> facts.plan()::priceOfReceiving, PlanFacts::hasLimitPrices);

    private final Sheet.Kind kind;
    private final Function<PlanFacts, IntToDoubleFunction> byClient;
    private final Predicate<PlanFacts> isWritten;

    OutcomeColumn(Sheet.Kind kind, Function<PlanFacts, IntToDoubleFunction> byClient) {
        this(kind, byClient, facts -> true);
    }

    OutcomeColumn(Sheet.Kind kind, Function<PlanFacts, IntToDoubleFunction> byClient, Predicate<PlanFacts> isWritten) {
        this.kind = kind;
        this.byClient = byClient;
        this.isWritten = isWritten;
    }

    /** The columns that this plan has. */
    public static List<Sheet.Field<Client>> fields(PlanFacts facts) {
        return Arrays.stream(values())
                .filter(column -> column.isWritten.test(facts))
                .map(column -> column.field(facts))
                .toList();
    }

    private Sheet.Field<Client> field(PlanFacts facts) {
        IntToDoubleFunction value = byClient.apply(facts);
        return Sheet.Field.of(
                toString(), kind, client -> value.applyAsDouble(facts.pool().indexOf(client.id())));
    }

    /** The name that files give it. */
    @Override
    public String toString() {
        return Spelling.of(this);
    }

    private static IntToDoubleFunction each(double[] byClient) {
        return client -> byClient[client];
    }
}
