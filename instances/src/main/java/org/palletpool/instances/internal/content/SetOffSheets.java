package org.palletpool.instances.internal.content;

import static org.palletpool.instances.internal.sheet.Sheet.Field.number;
import static org.palletpool.instances.internal.sheet.Sheet.Field.text;
import static org.palletpool.instances.internal.sheet.Sheet.Kind.PALLETS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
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
        return new Sheet<>(
                "notices",
                setOff.notices()::stream,
                List.of(
                        text("debtor", Notice::debtor),
                        text("creditor", Notice::creditor),
                        pallets("before", Notice::before),
                        pallets("cancelled", Notice::cancelled),
                        pallets("after", Notice::after)));
    }

    /** Both in one table: every debt with its notice, and under {@code pallets} what is left of it. */
    public static Sheet<Debt> debtsWithNotices(SetOff setOff) {
        Pool after = setOff.after();
        ToLongFunction<Debt> left = debt -> after.owed(after.indexOf(debt.debtor()), after.indexOf(debt.creditor()));
        Sheet<Debt> debts = PoolSheets.debts(setOff.before());
        List<Field<Debt>> fields = new ArrayList<>();
        for (Field<Debt> field : debts.fields()) {
            if (field.heading().equals("pallets")) {
                fields.add(pallets("before", Debt::pallets));
                fields.add(pallets("cancelled", debt -> debt.pallets() - left.applyAsLong(debt)));
                fields.add(pallets("pallets", left));
            } else {
                fields.add(field);
            }
        }
        return new Sheet<>(debts.name(), debts.rows(), fields);
    }

    private static <T> Field<T> pallets(String heading, ToLongFunction<T> cell) {
        return number(heading, PALLETS, row -> (double) cell.applyAsLong(row));
    }
}
