package org.palletpool.instances.internal.ledger;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.qualifier.Selection;
import org.palletpool.instances.internal.qualifier.Vocabulary;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.text.Spelling;

/** Reader of the movement in a ledger's row, which names a sender and a receiver, or an account and its partner. */
final class MovementCells {
    private static final Set<String> INBOUND_CODES = Set.of("e", "z", "i", "we");
    private static final Set<String> OUTBOUND_CODES = Set.of("a", "o", "wa");

    private final ClientIndex clients;
    private @Nullable Row firstExchange;
    private boolean exchangesAreCounts;
    private @Nullable Row firstNegativeOutgoing;
    private boolean hasPositiveOutgoing;

    MovementCells(ClientIndex clients) {
        this.clients = clients;
    }

    Movement read(Row row) {
        if (!row.has(Column.ACCOUNT) && !row.has(Column.PARTNER)) {
            int from = clients.in(row, Column.FROM);
            int to = clients.in(row, Column.TO);
            if (row.has(Column.DIRECTION) || row.has(Column.INCOMING) || row.has(Column.OUTGOING)) {
                throw new IllegalArgumentException("'direction', 'incoming' and 'outgoing' go with 'account' and "
                        + "'partner', not with 'from' and 'to'; rename those, or swap the two clients where need be");
            }
            return new Movement(from, to, lessExchanged(row, row.wholePallets(Column.PALLETS)), Movement.NOBODY);
        }
        int account = clients.in(row, Column.ACCOUNT);
        int partner = clients.in(row, Column.PARTNER);
        long sent = row.has(Column.PALLETS) || row.has(Column.DIRECTION) ? directed(row) : outgoingLessIncoming(row);
        long left = Long.signum(sent) * lessExchanged(row, Math.abs(sent));
        return new Movement(account, partner, left, account);
    }

    private static long directed(Row row) {
        String text = row.text(Column.DIRECTION);
        long pallets = row.wholePallets(Column.PALLETS);
        boolean inbound = Vocabulary.INBOUND.has(text) || INBOUND_CODES.contains(Spelling.key(text));
        String heading = row.heading(Column.DIRECTION);
        if (!inbound && !Vocabulary.OUTBOUND.has(text) && !OUTBOUND_CODES.contains(Spelling.key(text))) {
            throw new IllegalArgumentException(Spelling.quote(text) + " under " + Spelling.quote(heading)
                    + " says neither in (Eingang) nor out (Ausgang); write one of these, or keep the other rows with "
                    + Selection.option("--where", heading + "=VALUE"));
        }
        if (pallets < 0) {
            throw new IllegalArgumentException("the minus of " + pallets + " may repeat " + Spelling.quote(text)
                    + " under " + Spelling.quote(heading) + ", or reverse it; write the pallets without a sign");
        }
        return inbound ? -pallets : pallets;
    }

    private long outgoingLessIncoming(Row row) {
        if (!row.has(Column.INCOMING) && !row.has(Column.OUTGOING)) {
            throw new IllegalArgumentException("neither " + Spelling.quote(row.heading(Column.INCOMING)) + " nor "
                    + Spelling.quote(row.heading(Column.OUTGOING)) + " has a value; fill one in");
        }
        long outgoing = row.has(Column.OUTGOING) ? row.wholePallets(Column.OUTGOING) : 0;
        hasPositiveOutgoing |= outgoing > 0;
        if (outgoing < 0 && firstNegativeOutgoing == null) {
            firstNegativeOutgoing = row;
        }
        return outgoing - (row.has(Column.INCOMING) ? row.wholePallets(Column.INCOMING) : 0);
    }

    private long lessExchanged(Row row, long pallets) {
        if (!row.has(Column.EXCHANGED) || Vocabulary.isUnset(row.text(Column.EXCHANGED))) {
            return pallets;
        }
        String text = row.text(Column.EXCHANGED);
        if (text.chars().noneMatch(Character::isDigit)) {
            throw new IllegalArgumentException(exchange(row) + " does not say how many pallets came back; write their "
                    + "number, or give " + orLeaveOut(row, "nein"));
        }
        long exchanged = row.wholePallets(Column.EXCHANGED);
        if (Long.signum(exchanged) * Long.signum(pallets) < 0) {
            throw new IllegalArgumentException(
                    exchange(row) + " has another sign than the pallets, " + pallets + "; give both the same");
        }
        exchangesAreCounts |= exchanged != 1 || row.isNamed(Column.EXCHANGED);
        if (firstExchange == null) {
            firstExchange = row;
        }
        row.warn("exchanged", () -> exchange(row) + " was taken off the pallets, as exchanged on the spot");
        return pallets - exchanged;
    }

    private static String exchange(Row row) {
        return Spelling.quote(row.text(Column.EXCHANGED)) + " under " + Spelling.quote(row.heading(Column.EXCHANGED));
    }

    private static String orLeaveOut(Row row, String unset) {
        String heading = row.heading(Column.EXCHANGED);
        return Selection.option("--where", heading + "=" + unset) + " to keep only the rows without an exchange, or "
                + Selection.option("--ignore-column", heading) + " if it does not matter";
    }

    /** Refuses what only a whole column shows to be ambiguous. */
    void finish(FileOrSheet place, Errors errors) {
        if (firstExchange != null && !exchangesAreCounts) {
            errors.add(
                    place,
                    firstExchange.line(),
                    exchange(firstExchange) + " may mean one pallet or yes; give "
                            + Selection.option("--column", "exchanged=" + firstExchange.heading(Column.EXCHANGED))
                            + " if it counts pallets, " + orLeaveOut(firstExchange, "0"));
        }
        if (firstNegativeOutgoing != null && !hasPositiveOutgoing) {
            errors.add(
                    place,
                    firstNegativeOutgoing.line(),
                    "the minus of " + Spelling.quote(firstNegativeOutgoing.text(Column.OUTGOING)) + " under "
                            + Spelling.quote(firstNegativeOutgoing.heading(Column.OUTGOING))
                            + " may mark pallets that left, or a reversal; write those that left without a sign");
        }
    }
}
