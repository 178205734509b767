package org.palletpool.instances.internal.ledger;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.text.Spelling;

/** Detector of movements that a ledger of accounts lists twice: as the sender's outgoing and the receiver's incoming. */
final class MirroredBookings {
    private final List<Entry> entries = new ArrayList<>();

    record Entry(Movement movement, int day, String document, long line) {}

    private record Twins(Entry first, Entry second) {}

    private record Key(Movement movement, int keeper, Object mark) {}

    void add(Entry entry) {
        entries.add(entry);
    }

    /** The entries with each movement once. It is plain if both rows name one document, or if every row has a twin. */
    List<Entry> distinct(ClientIndex clients, FileOrSheet place, Errors errors) {
        List<Entry> moving = entries.stream()
                .filter(entry -> entry.movement().pallets() != 0)
                .toList();
        List<Twins> alike = twins(moving, entry -> "");
        List<Twins> certain = 2 * alike.size() == moving.size() && (alike.size() > 1 || isOneDay(alike))
                ? alike
                : twins(
                        moving.stream()
                                .filter(entry -> !entry.document().isEmpty())
                                .toList(),
                        Entry::document);
        Set<Entry> repeats = new HashSet<>();
        Set<Entry> paired = new HashSet<>();
        for (Twins twins : certain) {
            // The earlier day counts, so that a later export puts the movement into the same period.
            repeats.add(twins.first().day() > twins.second().day() ? twins.first() : twins.second());
            paired.addAll(List.of(twins.first(), twins.second()));
            errors.warn(
                    place, twins.second().line(), "mirrored", () -> describe(twins, clients) + ", and counted once");
        }
        List<Entry> rest =
                moving.stream().filter(entry -> !paired.contains(entry)).toList();
        twins(rest, Entry::day).stream()
                .findFirst()
                .ifPresent(twins -> errors.add(
                        place,
                        twins.second().line(),
                        describe(twins, clients) + ", but not every booking is; list each once, or give both rows "
                                + "the same document number"));
        for (Twins twins : twins(rest, entry -> "")) {
            errors.warn(
                    place,
                    twins.second().line(),
                    "alike",
                    () -> describe(twins, clients) + " for another day, and both rows count");
        }
        return entries.stream().filter(entry -> !repeats.contains(entry)).toList();
    }

    private static boolean isOneDay(List<Twins> alike) {
        return alike.stream()
                .allMatch(twins -> twins.first().day() == twins.second().day());
    }

    private static List<Twins> twins(List<Entry> entries, Function<Entry, Object> mark) {
        Map<Key, Deque<Entry>> waiting = new HashMap<>();
        List<Twins> twins = new ArrayList<>();
        for (Entry entry : entries) {
            Movement movement = entry.movement().normalised();
            Deque<Entry> others = waiting.get(new Key(movement, entry.movement().to(), mark.apply(entry)));
            if (others != null && !others.isEmpty()) {
                twins.add(new Twins(others.remove(), entry));
            } else {
                waiting.computeIfAbsent(
                                new Key(movement, entry.movement().keeper(), mark.apply(entry)),
                                first -> new ArrayDeque<>(1))
                        .add(entry);
            }
        }
        return twins;
    }

    private static String describe(Twins twins, ClientIndex clients) {
        Movement movement = twins.first().movement().normalised();
        return "the booking of " + movement.pallets() + " from " + Spelling.quote(clients.id(movement.from())) + " to "
                + Spelling.quote(clients.id(movement.to())) + " is also on the other's account in line "
                + twins.first().line();
    }
}
