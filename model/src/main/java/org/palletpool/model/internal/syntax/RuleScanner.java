package org.palletpool.model.internal.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words, numbers and signs of a rule text. The parser says which it expects, since an id may look like any. */
final class RuleScanner {
    static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+");
    static final Pattern ID = Pattern.compile("[\\p{L}\\p{M}\\p{N}_./&+-]++");

    private static final Pattern NUMBER = Pattern.compile("(\\d++(\\.\\d++)?|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\]|u\\p{XDigit}{4})");
    private static final Pattern CONTINUATION = Pattern.compile("\\\\\\h*+\n");
    private static final int LONGEST_SHOWN = 40;

    private final SourceText source;
    private final String text;
    private int at;

    RuleScanner(SourceText source) {
        this.source = source;
        text = source.text();
    }

    /** Where the next token starts, after spaces, a comment, and a backslash that continues the line. */
    int position() {
        while (at < text.length()) {
            char next = text.charAt(at);
            if (next == '#') {
                at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
            } else if (next == '\t' || Character.isSpaceChar(next)) {
                at++;
            } else if (next != '\\' || match(CONTINUATION) == null) {
                break;
            }
        }
        return at;
    }

    void returnTo(int position) {
        at = position;
    }

    boolean isAtEnd() {
        return position() == text.length();
    }

    boolean sees(String sign) {
        return text.startsWith(sign, position());
    }

    boolean takes(String sign) {
        boolean found = sees(sign);
        at += found ? sign.length() : 0;
        return found;
    }

    void require(String sign, String expected) {
        if (!takes(sign)) {
            throw expected(expected);
        }
    }

    boolean takesWord(String word) {
        int start = position();
        boolean found = sees(word) && word.equals(match(WORD));
        at = found ? at : start;
        return found;
    }

    /** Null if the next token is of another kind. So for those below. */
    @Nullable
    String word() {
        position();
        return match(WORD);
    }

    @Nullable
    String id() {
        position();
        return match(ID);
    }

    @Nullable
    Double number() {
        int start = position();
        String digits = match(NUMBER);
        if (digits != null && Double.isInfinite(Double.parseDouble(digits))) {
            throw source.error(start, "the number is too large");
        }
        return digits == null ? null : Double.valueOf(digits);
    }

    @Nullable
    String quoted() {
        int start = position();
        if (!takes("\"")) {
            return null;
        }
        StringBuilder content = new StringBuilder();
        while (!text.startsWith("\"", at)) {
            if (at == text.length() || text.charAt(at) == '\n') {
                throw source.error(start, "expected a closing \" on this line");
            }
            content.append(text.charAt(at) == '\\' ? escaped() : text.charAt(at++));
        }
        at++;
        return content.toString();
    }

    private char escaped() {
        String escape = match(ESCAPE);
        if (escape == null) {
            throw source.error(at, "expected \\\", \\\\ or a code such as \\u00e4 after a backslash in quotes");
        }
        return escape.length() == 2 ? escape.charAt(1) : (char) Integer.parseInt(escape.substring(2), 16);
    }

    private @Nullable String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    IllegalArgumentException expected(String what) {
        int start = position();
        return source.error(start, "expected " + what + ", but found " + nextInWords());
    }

    private String nextInWords() {
        if (isAtEnd() || sees("\n")) {
            return "the end of the line";
        }
        int first = text.codePointAt(at);
        String word = Character.isLetterOrDigit(first) ? match(ID) : null;
        return "'"
                + (word == null ? Character.toString(first) : word.substring(0, Math.min(word.length(), LONGEST_SHOWN)))
                + "'";
    }
}
