package org.palletpool.instances.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.JsonRows;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.SetOff.Notice;
import org.palletpool.model.verify.Violation;

/** Reader of the set-off that a plan rests on, which also checks it. */
final class SetOffReader {
    /** The set-off if there is one and it holds, or else whatever is wrong with it. */
    public record Stated(Optional<SetOff> setOff, List<Violation> violations) {
        static final Stated NONE = new Stated(Optional.empty(), List.of());
    }

    private final Pool pool;
    private final ReadContext context;
    private final ClientIndex clients;
    private final List<Notice> notices = new ArrayList<>();
    private long @Nullable [] potentials;

    SetOffReader(Pool pool, ClientIndex clients, ReadContext context) {
        this.pool = pool;
        this.clients = clients;
        this.context = context;
    }

    Stated readTable(FileOrSheet table) {
        context.source(TableKind.NOTICES, table).read(this::addNotice);
        return check();
    }

    Stated readJson(TextFile text) {
        JsonInput.read(text, context.errors(), (key, json) -> {
            if (key.equals("notices") && !json.isNull()) {
                new JsonRows(TableKind.NOTICES, text.place(), context).read(json, this::addNotice);
            } else if (key.equals("potentials") && !json.isNull()) {
                clients.readByAccount(json, this::addPotential);
            }
        });
        return check();
    }

    private void addNotice(Row row) {
        Notice notice = new Notice(
                clients.id(clients.in(row, Column.DEBTOR)),
                clients.id(clients.in(row, Column.CREDITOR)),
                row.wholePallets(Column.BEFORE),
                row.wholePallets(Column.CANCELLED));
        long after = row.wholePallets(Column.AFTER);
        if (after != notice.after()) {
            throw new IllegalArgumentException("after is " + after + ", but " + notice.before() + " less "
                    + notice.cancelled() + " is " + notice.after() + "; mend one of them");
        }
        notices.add(notice);
    }

    private void addPotential(JsonInput json, int account) {
        double potential = json.number();
        Numbers.requireBetween("potential", potential, (double) -Numbers.LARGEST, (double) Numbers.LARGEST);
        if (potential != Math.rint(potential)) {
            throw new IllegalArgumentException("potential " + Numbers.plain(potential) + " is not a whole number");
        }
        if (potentials == null) {
            potentials = new long[pool.size()];
        }
        potentials[account] = (long) potential;
    }

    private Stated check() {
        context.errors().throwIfAny();
        List<Violation> violations = SetOff.violations(pool, notices, potentials);
        return new Stated(
                violations.isEmpty() ? Optional.of(SetOff.of(pool, notices, potentials)) : Optional.empty(),
                violations);
    }
}
