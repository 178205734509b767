package org.palletpool.model.verify;

/**
 * A rule that a plan breaks.
 *
 * @param row the rule, such as {@code balance[Essen]}
 * @param amount by how much it is broken; always positive
 * @param message the same in words
 */
public record Violation(String row, double amount, String message) {
    @Override
    public String toString() {
        return row + ": " + message;
    }
}
