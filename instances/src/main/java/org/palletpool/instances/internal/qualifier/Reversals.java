package org.palletpool.instances.internal.qualifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.text.ParsedNumber;

/**
 * Detector of reversing entries among cancelled rows. Some programs mark the row that is void, and others add a marked
 * row that undoes it. Skipping the latter would leave the void row in force.
 */
final class Reversals {
    private final List<Integer> clients = new ArrayList<>();
    private final List<Integer> amounts = new ArrayList<>();
    private final Map<String, Long> linesInForce = new HashMap<>();
    private final List<Cancelled> cancelled = new ArrayList<>();

    /** The entry is the same for a row and its reversal. */
    record Cancelled(String entry, boolean isNegative, long line, String heading, String value) {}

    void addClientColumn(int position) {
        clients.add(position);
    }

    void addAmountColumn(int position) {
        amounts.add(position);
    }

    void addInForce(Line line) {
        linesInForce.putIfAbsent(entry(line), line.number());
    }

    void addCancelled(Line line, UnclaimedColumn column) {
        boolean isNegative = amounts.stream().anyMatch(position -> amount(line, position) < 0);
        cancelled.add(
                new Cancelled(entry(line), isNegative, line.number(), column.heading, line.cell(column.position)));
    }

    private String entry(Line line) {
        return clients.stream().map(line::text).sorted().toList().toString()
                + amounts.stream()
                        .mapToDouble(position -> Math.abs(amount(line, position)))
                        .sum();
    }

    private static double amount(Line line, int position) {
        ParsedNumber number = ParsedNumber.of(line.cell(position));
        return number == null ? 0 : number.doubtful() ? number.grouped() : number.value();
    }

    /** A cancelled row that is negative or has a twin in force, unless its twin is cancelled too. */
    Optional<Cancelled> suspect() {
        Map<String, Long> counts = cancelled.stream()
                .map(Cancelled::entry)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return cancelled.stream()
                .filter(row -> counts.getOrDefault(row.entry(), 0L) % 2 == 1)
                .filter(row -> row.isNegative() || linesInForce.containsKey(row.entry()))
                .findFirst();
    }

    String original(Cancelled row) {
        Long line = linesInForce.get(row.entry());
        return line == null ? "an earlier one" : "that in line " + line;
    }
}
