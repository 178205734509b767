package org.palletpool.instances.internal.sheet;

import de.siegmar.fastcsv.writer.LineDelimiter;

/** The characters with which a CSV file is written. */
public enum CsvFormat {
    PLAIN("", ',', '.', LineDelimiter.LF),
    GERMAN("\uFEFF", ';', ',', LineDelimiter.CRLF);

    final String byteOrderMark;
    final char separator;
    final char decimalMark;
    final LineDelimiter lineEnd;

    CsvFormat(String byteOrderMark, char separator, char decimalMark, LineDelimiter lineEnd) {
        this.byteOrderMark = byteOrderMark;
        this.separator = separator;
        this.decimalMark = decimalMark;
        this.lineEnd = lineEnd;
    }
}
