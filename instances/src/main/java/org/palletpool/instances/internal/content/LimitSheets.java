package org.palletpool.instances.internal.content;

import java.util.List;
import java.util.function.Function;
import org.palletpool.instances.internal.schema.AccountSheets;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.sheet.Sheet.Field;
import org.palletpool.instances.internal.sheet.Sheet.Kind;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.BindingLimit;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.model.verify.Conflict;
import org.palletpool.model.verify.PalletLimit;

/** The tables that list limits: those that bind a plan, and those that leave a problem without one. */
public final class LimitSheets {
    public static final String BINDING = "binding_limits";

    private LimitSheets() {}

    public static Sheet<BindingLimit> binding(List<BindingLimit> limits, Pool pool) {
        return AccountSheets.byClientAndType(sheet(BINDING, limits, BindingLimit::limit), pool)
                .with(Field.of("worth", Kind.MEASURE, BindingLimit::worth))
                .with(Field.of("worth_is", Kind.TEXT, limit -> limit.isExact() ? "exact" : "upper bound"));
    }

    static Sheet<PalletLimit> of(Bottleneck bottleneck, Pool pool) {
        return AccountSheets.byClientAndType(sheet("limits", bottleneck.limits(), limit -> limit), pool);
    }

    static Sheet<Conflict.Member> of(Conflict conflict) {
        return new Sheet<>(
                "members",
                conflict.members()::stream,
                List.of(
                        Field.of("kind", Kind.TEXT, member -> Spelling.of(member.kind())),
                        Field.of("name", Kind.TEXT, Conflict.Member::name),
                        Field.of("description", Kind.TEXT, Conflict.Member::description),
                        Field.of("multiplier", Kind.PARAMETER, member -> member.multiplier()
                                .orElse(Double.NaN))));
    }

    private static <T> Sheet<T> sheet(String name, List<T> rows, Function<T, PalletLimit> limit) {
        return new Sheet<>(
                name,
                rows::stream,
                List.of(
                        Field.of(
                                "limit",
                                Kind.TEXT,
                                row -> Spelling.of(limit.apply(row).kind())),
                        Field.of("client", Kind.TEXT, row -> limit.apply(row).client()),
                        Field.of("partner", Kind.TEXT, row -> limit.apply(row)
                                .partner()
                                .orElse(null)),
                        Field.of(
                                "pallets", Kind.PALLETS, row -> limit.apply(row).pallets())));
    }
}
