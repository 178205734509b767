package org.palletpool.cli.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A language of the report and the statements, with its numbers and dates. */
public enum Language {
    ENGLISH("en", "d MMMM uuuu"),
    GERMAN("de", "d. MMMM uuuu");

    private final String tag;
    private final String datePattern;

    Language(String tag, String datePattern) {
        this.tag = tag;
        this.datePattern = datePattern;
    }

    /** As {@code --language} and HTML name it. */
    public String tag() {
        return tag;
    }

    String date(LocalDate date) {
        return DateTimeFormatter.ofPattern(datePattern, Locale.forLanguageTag(tag))
                .format(date);
    }

    /** Respells a number that is written in English. */
    String number(String english) {
        return this == ENGLISH
                ? english
                : english.replace(',', '_').replace('.', ',').replace('_', '.').replace("%", "\u00a0%");
    }

    Translation translation() {
        return this == ENGLISH
                ? new Translation(this, "", "")
                : new Translation(
                        this, HtmlReport.resource(tag + "-texts.txt"), HtmlReport.resource(tag + "-messages.txt"));
    }
}
