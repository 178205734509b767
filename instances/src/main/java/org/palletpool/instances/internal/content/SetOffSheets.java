package org.palletpool.instances.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.palletpool.instances.internal.schema.AccountSheets;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.schema.VersionMark;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.sheet.Sheet.Field;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.SetOff.Notice;

/** A set-off's tables. */
public final class SetOffSheets {
    private SetOffSheets() {}

    public static Sheet<Notice> notices(SetOff setOff) {
        return AccountSheets.byClientAndType(
                TableKind.NOTICES.sheet(setOff.before(), setOff.notices()::stream), setOff.before());
    }

    /** Both in one table: every debt with its notice, and under {@code pallets} what is left of it. */
    public static Sheet<Debt> debtsWithNotices(SetOff setOff) {
        Pool after = setOff.after();
        ToLongFunction<Debt> left = debt -> after.owed(after.indexOf(debt.debtor()), after.indexOf(debt.creditor()));
        Sheet<Debt> debts = PoolSheets.debts(setOff.before());
        List<Field<Debt>> fields = new ArrayList<>();
        for (Field<Debt> field : debts.fields()) {
            if (field.heading().equals(Column.PALLETS.toString())) {
                fields.add(Column.BEFORE.field(Debt::pallets));
                fields.add(Column.CANCELLED.field(debt -> debt.pallets() - left.applyAsLong(debt)));
                fields.add(Column.PALLETS.field(left::applyAsLong));
            } else {
                fields.add(field);
            }
        }
        Sheet<Debt> both = new Sheet<>(debts.name(), debts.rows(), fields);
        return after.hasTypes() ? VersionMark.on(both, Column.PALLETS) : both;
    }
}
