package org.palletpool.instances.internal.pool;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.ClientTerms;

/** Reader of the terms in a row of the clients table. */
final class TermColumns {
    private static final List<Column> ALL =
            List.of(Column.MAX_SENT, Column.MAX_RECEIVED, Column.RELAYS, Column.CREDIT_LIMIT, Column.RISK);
    private static final Set<String> YES = Set.of("yes", "y", "true", "ja", "j", "wahr", "1");
    private static final Set<String> NO = Set.of("no", "n", "false", "nein", "falsch", "0");

    private TermColumns() {}

    /** Empty if the row fills none of their columns. */
    static Optional<ClientTerms> read(Row row) {
        Optional<ClientTerms> terms = Optional.empty();
        for (Column column : ALL) {
            if (row.has(column)) {
                try {
                    terms = Optional.of(with(terms.orElse(ClientTerms.NONE), column, row));
                } catch (IllegalArgumentException refusal) {
                    throw new IllegalArgumentException(
                            refusal.getMessage() + "; if the column means something else, leave it out with --column "
                                    + column + "=",
                            refusal);
                }
            }
        }
        return terms;
    }

    private static ClientTerms with(ClientTerms terms, Column column, Row row) {
        if (column == Column.RELAYS) {
            return terms.withRelays(isYes(row.text(column)));
        }
        if (column == Column.RISK) {
            return terms.withRisk(row.number(column));
        }
        double limit = row.limit(column);
        if (Double.isInfinite(limit)) {
            if (column == Column.CREDIT_LIMIT) {
                row.warn(
                        "unlimited credit",
                        () -> "an unlimited credit_limit was taken as empty, so --credit-limit holds");
            }
            return terms;
        }
        return switch (column) {
            case MAX_SENT -> terms.withMaxSent((long) limit);
            case MAX_RECEIVED -> terms.withMaxReceived((long) limit);
            default -> terms.withCreditLimit((long) limit);
        };
    }

    private static boolean isYes(String cell) {
        String word = Spelling.trim(cell).toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new IllegalArgumentException("relays " + Spelling.quote(cell) + " is neither yes nor no");
        }
        return YES.contains(word);
    }
}
