package org.palletpool.instances.internal.plan;

import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff;

/** The set-off that a saved plan rests on, read without the rest of the plan. */
public final class StatedNotices {
    private StatedNotices() {}

    /** Refuses notices that are no set-off of the pool's debts. The place is a table, or a JSON plan. */
    public static SetOff read(FileOrSheet place, Pool pool, ClientIndex clients, ReadContext context) {
        SetOffReader reader = new SetOffReader(pool, clients, context);
        SetOffReader.Stated stated =
                JsonPool.isOne(place.file()) ? reader.readJson(context.text(place.file())) : reader.readTable(place);
        return stated.setOff()
                .orElseThrow(
                        () -> context.errors()
                                .fatal(
                                        place,
                                        "the set-off does not fit the pool's debts: "
                                                + stated.violations().get(0)
                                                + "; give the pool that the plan was made for, or leave the set-off out with --no-set-off"));
    }
}
