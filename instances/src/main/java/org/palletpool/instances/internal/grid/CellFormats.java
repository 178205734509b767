package org.palletpool.instances.internal.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** The number formats of a workbook, as far as they change what a number means: a date, or a code such as 01067. */
final class CellFormats {
    private static final Pattern DATE_LETTER = Pattern.compile("[ydmhsYDMHS]");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    private static final int LONGEST_CODE = 255;

    private final List<CellFormat> byStyle = new ArrayList<>();

    /** @param digits the width to which whole numbers are filled with zeros */
    record CellFormat(boolean isDate, int digits) {
        static final CellFormat GENERAL = new CellFormat(false, 0);
        static final CellFormat DATE = new CellFormat(true, 0);
    }

    void read(XmlPart xml) throws XMLStreamException {
        Map<Integer, CellFormat> custom = new HashMap<>();
        while (xml.next()) {
            if (xml.is("numFmt")) {
                custom.put(id(xml), ofCode(xml.attribute("formatCode")));
            } else if (xml.is("cellXfs")) {
                while (xml.nextIn("cellXfs")) {
                    if (xml.is("xf")) {
                        byStyle.add(custom.getOrDefault(id(xml), builtIn(id(xml))));
                    }
                }
            }
        }
    }

    private static int id(XmlPart xml) {
        String id = xml.attribute("numFmtId");
        return id.isEmpty() ? 0 : Integer.parseInt(id);
    }

    private static CellFormat builtIn(int id) {
        boolean date =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id != 48 && id != 49);
        return date ? CellFormat.DATE : CellFormat.GENERAL;
    }

    private static CellFormat ofCode(String code) {
        if (code.length() > LONGEST_CODE) {
            return CellFormat.GENERAL;
        }
        if (code.chars().allMatch(c -> c == '0')) {
            return new CellFormat(false, code.length());
        }
        return DATE_LETTER.matcher(LITERAL.matcher(code).replaceAll("")).find() ? CellFormat.DATE : CellFormat.GENERAL;
    }

    /** The format that a cell's style attribute stands for. */
    CellFormat of(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index >= 0 && index < byStyle.size() ? byStyle.get(index) : CellFormat.GENERAL;
    }
}
