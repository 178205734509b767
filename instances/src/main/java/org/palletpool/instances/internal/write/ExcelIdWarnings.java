package org.palletpool.instances.internal.write;

import java.util.List;
import java.util.regex.Pattern;
import org.palletpool.instances.internal.sheet.CsvFormat;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;

/** Warnings of ids that Excel rewrites when it opens CSV, quoted or not. Only a workbook can mark them as text. */
public final class ExcelIdWarnings {
    private static final Pattern NUMBER_OR_DATE = Pattern.compile(String.join(
            "|",
            "0\\d+", // loses its zeros
            "\\d{12,}", // is shown, and saved, with an exponent
            "\\d+[eE][+-]?\\d+",
            "\\d+([.,/:-]\\d+){1,2}"));

    private ExcelIdWarnings() {}

    /** Only the style that is meant for Excel gets a warning. */
    public static List<String> warnings(Pool pool, CsvFormat format) {
        if (format == CsvFormat.PLAIN) {
            return List.of();
        }
        List<String> ids = pool.types().merged().clients().stream()
                .map(Client::id)
                .filter(NUMBER_OR_DATE.asMatchPredicate())
                .map(Spelling::quote)
                .toList();
        return ids.isEmpty()
                ? List.of()
                : List.of("When Excel opens CSV, it may turn these ids into numbers or dates: " + Phrases.some(ids)
                        + ". An .xlsx file keeps them as they are.");
    }
}
