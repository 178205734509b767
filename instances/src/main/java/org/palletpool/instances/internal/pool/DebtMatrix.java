package org.palletpool.instances.internal.pool;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.table.MatrixTable;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Debt;

/**
 * Reader of debts in matrix form. A matrix of accounts shows each debt twice, as 5 for the debtor and -5 for the
 * creditor. Read cell by cell, that would double it.
 */
final class DebtMatrix {
    private final MatrixTable matrix;
    private final PartialPool partial;
    private final Errors errors;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<Owed> negative = new HashSet<>();

    private record Owed(int debtor, int creditor, long pallets) {
        Owed mirrored() {
            return new Owed(/* debtor= */ creditor, /* creditor= */ debtor, -pallets);
        }
    }

    private record Entry(Owed owed, long line) {}

    DebtMatrix(MatrixTable matrix, PartialPool partial, Errors errors) {
        this.matrix = matrix;
        this.partial = partial;
        this.errors = errors;
    }

    void read() {
        if (partial.index().hasTypes()) {
            throw errors.fatal(
                    matrix.place(),
                    "the balances have types, but a matrix of debts has none; list the debts as 'debtor,creditor,type,pallets'");
        }
        matrix.read(this::collect);
        List<Entry> mirrored = entries.stream()
                .filter(entry -> negative.contains(entry.owed().mirrored()))
                .toList();
        if (!mirrored.isEmpty() && 2 * mirrored.size() < entries.size()) {
            refuseMixture(mirrored.get(0));
            return;
        }
        errors.warn("The debts are a matrix, in which each "
                + (matrix.isTransposed() ? "column's client owes the row's." : "row's client owes the column's.")
                + (mirrored.isEmpty() ? "" : " Each debt is there twice, with opposite signs, and was counted once."));
        for (Entry entry : mirrored.isEmpty() ? entries : mirrored) {
            Owed owed = entry.owed();
            errors.attempt(matrix.place(), entry.line(), () -> partial.pool()
                    .debt(Debt.of(id(owed.debtor()), id(owed.creditor()), owed.pallets())));
        }
    }

    private void collect(MatrixTable.Cell cell) {
        long pallets = cell.isDash() ? 0 : cell.wholePallets();
        if (pallets == 0) {
            return;
        }
        if (entries.size() == InputLimits.ENTRIES) {
            throw errors.fatal(matrix.place(), "has " + InputLimits.exceeded(InputLimits.ENTRIES, "debts"));
        }
        Owed owed = new Owed(cell.first(), cell.second(), pallets);
        entries.add(new Entry(owed, cell.line()));
        if (pallets < 0) {
            negative.add(owed);
        }
    }

    private void refuseMixture(Entry example) {
        Owed owed = example.owed();
        errors.add(
                matrix.place(),
                example.line(),
                "the debt of " + owed.pallets() + " from " + Spelling.quote(id(owed.debtor())) + " to "
                        + Spelling.quote(id(owed.creditor())) + " is shown again as " + -owed.pallets()
                        + " the other way round, but not every debt is; show all of them twice, or none");
    }

    private String id(int client) {
        return partial.index().id(client);
    }
}
