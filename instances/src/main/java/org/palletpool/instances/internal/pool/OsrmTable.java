package org.palletpool.instances.internal.pool;

import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Pool;

/** Reader of the answer of OSRM's table service: metres, with rows and columns in the order of the clients. */
final class OsrmTable {
    private static final double METRES_PER_KM = 1000;

    private final TextFile file;
    private final DistanceRows lanes;
    private final ClientIndex clients;
    private final Errors errors;
    private boolean hasDistances;
    private int from;
    private int to;

    OsrmTable(TextFile file, DistanceRows lanes, ClientIndex clients, Errors errors) {
        this.file = file;
        this.lanes = lanes;
        this.clients = clients;
        this.errors = errors;
    }

    void read() {
        JsonInput.read(file, errors, (key, json) -> {
            switch (key) {
                case "code" -> requireOk(json.text());
                case "distances" -> readRows(json);
                case "fallback_speed_cells" ->
                    json.elements(
                            () -> errors.warn("Some of OSRM's distances are straight lines, where it found no route."));
                default -> {}
            }
        });
        if (!hasDistances) {
            throw errors.fatal(
                    file.place(), "has no 'distances'; ask OSRM's table service for them with annotations=distance");
        }
        errors.warn("The distances in " + file.place().name() + " were read as metres, in the order of the clients.");
    }

    private void requireOk(String code) {
        if (!code.equals("Ok")) {
            throw errors.fatal(file.place(), "OSRM answered " + Spelling.quote(code) + ", not 'Ok'; ask it again");
        }
    }

    private void readRows(JsonInput json) {
        hasDistances = true;
        json.elements(() -> {
            try {
                readRow(json);
            } finally {
                from++;
            }
        });
        requireOneForEachClient(from, "the table has", "row");
    }

    private void readRow(JsonInput json) {
        to = 0;
        json.elements(() -> {
            int receiver = to++;
            if (from < clients.size() && receiver < clients.size()) {
                lanes.add(from, receiver, json.isNull() ? Pool.CLOSED : json.number() / METRES_PER_KM);
            }
        });
        requireOneForEachClient(to, "row " + (from + 1) + " has", "distance");
    }

    private void requireOneForEachClient(int count, String subject, String noun) {
        if (count != clients.size()) {
            throw new IllegalArgumentException(subject + " " + Phrases.count(count, noun) + ", but there are "
                    + Phrases.count(clients.size(), "client") + "; ask OSRM for all of them, in the same order");
        }
    }
}
