package org.palletpool.instances.internal.grid;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.text.Spelling;

/** The text of a workbook's cell, which may be stored in several runs of different fonts. */
final class RichText {
    /** XML cannot hold control characters, so they are written like _x000D_. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private RichText() {}

    /** Reads to the end of the given element. Phonetic hints are no part of the text. */
    static String read(XmlPart xml, String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (xml.nextIn(element)) {
            phonetic |= xml.is("rPh");
            if (xml.is("t") && !phonetic && text.length() <= InputLimits.CELL_CHARACTERS) {
                text.append(xml.text());
            }
        }
        return plain(text.toString());
    }

    static String plain(String stored) {
        return Spelling.trim(stored.contains("_x") ? ESCAPE.matcher(stored).replaceAll(RichText::unescaped) : stored);
    }

    private static String unescaped(MatchResult escape) {
        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }
}
