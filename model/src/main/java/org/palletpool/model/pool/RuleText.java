package org.palletpool.model.pool;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.syntax.RuleParser;
import org.palletpool.model.internal.syntax.SourceText;
import org.palletpool.model.internal.syntax.Syntax;

/**
 * Rules as text, one statement a line. It is data, and can name no file and no command. Its grammar has been checked;
 * its ids and names are checked when a problem states it.
 *
 * <pre>{@code
 * ramp: sent(K1007) <= 200
 * integer shifts from 0 to 5
 * loading: sent(K1002) <= 800 + 100 * shifts
 * minimise 1000 * shifts
 * }</pre>
 */
public final class RuleText {
    /** No rules at all. */
    public static final RuleText NONE = parse("");

    private final SourceText source;
    private final List<Syntax.Line> statements;

    private RuleText(SourceText source) {
        this.source = source;
        statements = RuleParser.parse(source);
    }

    /**
     * Parses rules.
     *
     * @throws IllegalArgumentException at a mistake; the message has its line and column, and what was expected
     */
    public static RuleText parse(String text) {
        return parse(text, "rules");
    }

    /** Like {@link #parse(String)}, with the name that messages give the text, such as that of its file. */
    public static RuleText parse(String text, String origin) {
        return new RuleText(new SourceText(origin, text.replace("\r\n", "\n").replace('\r', '\n')));
    }

    /** The lines with their comments, without the blank ones at either end. */
    public List<String> lines() {
        return source.text().strip().lines().map(String::strip).toList();
    }

    /** Whether it has nothing but comments. */
    public boolean isEmpty() {
        return statements.isEmpty();
    }

    @Internal
    public SourceText source() {
        return source;
    }

    @Internal
    public List<Syntax.Line> statements() {
        return statements;
    }

    /** Texts with the same {@link #lines} are equal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleText text && lines().equals(text.lines());
    }

    @Override
    public int hashCode() {
        return lines().hashCode();
    }

    @Override
    public String toString() {
        return String.join("\n", lines());
    }
}
