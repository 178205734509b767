package org.palletpool.instances;

import org.palletpool.instances.internal.sheet.CsvFormat;

/** How CSV is written. Every style is UTF-8, and reads back as it was meant. */
public enum CsvStyle {
    /** Commas between cells, and decimal points. */
    PLAIN,

    /** What a German Excel opens on a double click: a byte-order mark, semicolons, decimal commas and CRLF. */
    GERMAN;

    CsvFormat format() {
        return CsvFormat.valueOf(name());
    }
}
