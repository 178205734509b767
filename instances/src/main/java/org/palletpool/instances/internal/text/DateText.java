package org.palletpool.instances.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A date as people type it. Only one with slashes or dashes and the year last, such as {@code 03/11/2026}, leaves the
 * order of day and month open.
 *
 * @param dayFirst the date if the day comes before the month, or null if there is no such date
 * @param monthFirst the date if the month comes first, or null; the same as the other if the order is not open
 */
public record DateText(
        @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst) {
    private static final DateText NONE = new DateText(null, null);
    private static final String TIME = "(?:(?:T|,? +)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)?"
            + " ?(?:[AP]M|UHR|Z|UTC|(?<offset>[-+]\\d\\d(?::?\\d\\d)?))?)?";
    private static final Pattern YEAR_FIRST = pattern("(?<year>\\d{4})([-/.])(?<month>\\d\\d?)\\2(?<day>\\d\\d?)");
    private static final Pattern COMPACT = pattern("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)");
    private static final Pattern DOTTED = pattern("(?<day>\\d\\d?)\\. ?(?<month>\\d\\d?)\\. ?(?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAMED =
            pattern("(?<day>\\d\\d?)\\.?[- ]?(?<month>\\p{L}{3,9})\\.?[- ]?(?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_FIRST = pattern("(?<month>\\p{L}{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})");
    private static final Pattern OPEN = pattern("(?<day>\\d\\d?)([-/])(?<month>\\d\\d?)\\2(?<year>\\d{4}|\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("(\\d{5})(?:[.,]\\d*)?");
    private static final List<String> MONTHS = List.of(
            " january januar janner",
            " february februar",
            " march marz mrz",
            " april",
            " may mai",
            " june juni",
            " july juli",
            " august",
            " september",
            " october oktober",
            " november",
            " december dezember");

    /** Other years are slips, or a program's way to say "no date". */
    private static final int FIRST_YEAR = 1950;

    private static final int LAST_YEAR = 2149;

    private static Pattern pattern(String date) {
        return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
    }

    /** A serial number counts the days from the given one. */
    public static DateText of(String cell, LocalDate dayZero) {
        String text = Spelling.tidy(cell);
        for (Pattern settled : List.of(YEAR_FIRST, DOTTED, COMPACT, NAMED, NAME_FIRST)) {
            Matcher parts = settled.matcher(text);
            if (parts.matches()) {
                LocalDate date = date(parts, "day", "month");
                return new DateText(date, date);
            }
        }
        Matcher open = OPEN.matcher(text);
        if (open.matches()) {
            return new DateText(date(open, "day", "month"), date(open, "month", "day"));
        }
        Matcher serial = SERIAL.matcher(text);
        if (serial.matches()) {
            LocalDate date = plausible(dayZero.plusDays(Integer.parseInt(serial.group(1))));
            return new DateText(date, date);
        }
        return NONE;
    }

    /** A time counts only if it has an offset: then the day is that in UTC, so that one instant has one date. */
    private static @Nullable LocalDate date(Matcher parts, String day, String month) {
        int year = Integer.parseInt(parts.group("year"));
        int century = parts.group("year").length() == 4 ? 0 : (year < 70 ? 2000 : 1900);
        try {
            LocalDate date =
                    LocalDate.of(century + year, month(parts.group(month)), Integer.parseInt(parts.group(day)));
            if (parts.group("offset") == null) {
                return plausible(date);
            }
            return plausible(date.atTime(Integer.parseInt(parts.group("hour")), Integer.parseInt(parts.group("minute")))
                    .minusSeconds(ZoneOffset.of(parts.group("offset")).getTotalSeconds())
                    .toLocalDate());
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        String start = " " + Spelling.key(text);
        return IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> MONTHS.get(month - 1).contains(start))
                .findFirst()
                .orElse(0);
    }

    private static @Nullable LocalDate plausible(LocalDate date) {
        return date.getYear() >= FIRST_YEAR && date.getYear() <= LAST_YEAR ? date : null;
    }

    public boolean dependsOnOrder() {
        return !Objects.equals(dayFirst, monthFirst);
    }

    @Nullable
    public LocalDate in(DayMonthOrder order) {
        return order == DayMonthOrder.DAY_FIRST ? dayFirst : monthFirst;
    }
}
