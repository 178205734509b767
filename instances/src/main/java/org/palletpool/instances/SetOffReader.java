package org.palletpool.instances;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.JsonInput;
import org.palletpool.instances.internal.Place;
import org.palletpool.instances.internal.TextFile;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Column;
import org.palletpool.instances.internal.table.JsonRows;
import org.palletpool.instances.internal.table.Reading;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.Table;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.SetOff.Notice;
import org.palletpool.model.verify.Violation;

/** Reads and checks the set-off that a plan rests on. */
final class SetOffReader {
    /** The set-off if there is one and it holds, or else whatever is wrong with it. */
    record Stated(Optional<SetOff> setOff, List<Violation> violations) {
        static final Stated NONE = new Stated(Optional.empty(), List.of());
    }

    private final Pool pool;
    private final Reading reading;
    private final ClientIndex clients;
    private final List<Notice> notices = new ArrayList<>();
    private long @Nullable [] potentials;

    SetOffReader(Pool pool, ClientIndex clients, Reading reading) {
        this.pool = pool;
        this.clients = clients;
        this.reading = reading;
    }

    Stated readTable(Place table) {
        reading.source(Table.NOTICES, table).read(this::addNotice);
        return check();
    }

    Stated readJson(TextFile text) {
        JsonInput.read(text, reading.errors(), (key, json) -> {
            if (key.equals("notices") && !json.isNull()) {
                new JsonRows(Table.NOTICES, text.place(), reading).read(json, this::addNotice);
            } else if (key.equals("potentials") && !json.isNull()) {
                json.members(this::addPotential);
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

    private void addPotential(String id, JsonInput json) {
        double potential = json.number();
        Numbers.requireBetween("potential", potential, (double) -Numbers.LARGEST, (double) Numbers.LARGEST);
        if (potential != Math.rint(potential)) {
            throw new IllegalArgumentException("potential " + Numbers.plain(potential) + " is not a whole number");
        }
        if (potentials == null) {
            potentials = new long[pool.size()];
        }
        potentials[clients.indexOf(id)] = (long) potential;
    }

    private Stated check() {
        reading.errors().throwIfAny();
        List<Violation> violations = SetOff.violations(pool, notices, potentials);
        return new Stated(
                violations.isEmpty() ? Optional.of(SetOff.of(pool, notices, potentials)) : Optional.empty(),
                violations);
    }
}
