package org.palletpool.instances.internal.pool;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Phrases;

/** The order of periods in time: by their numbers or dates where the names show it, and otherwise as listed. */
final class PeriodOrder {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern ONE_NUMBER = Pattern.compile("(?!-)\\D*\\d{1,15}\\D*");
    private static final Pattern YEAR_FIRST = Pattern.compile("\\D*\\d{4}(\\D+\\d\\d?){1,2}\\D*");
    private static final Pattern YEAR_LAST = Pattern.compile("\\D*\\d\\d?\\D+\\d{4}\\D*");

    private PeriodOrder() {}

    /** The names are in the order of their first rows. */
    static List<String> of(List<String> listed, Errors errors) {
        Optional<Pattern> form = commonForm(listed);
        if (form.isEmpty()) {
            if (listed.size() > 1) {
                errors.warn("The periods were taken in the order of their first rows: " + some(listed) + ".");
            }
            return listed;
        }
        List<String> sorted = listed.stream()
                .sorted(Comparator.comparingLong(name -> time(name, form.get())))
                .toList();
        if (!sorted.equals(listed)) {
            errors.warn("The periods were put in rising order: " + some(sorted) + ".");
        }
        if (form.get().equals(ONE_NUMBER)) {
            warnOfGap(sorted, errors);
        }
        return sorted;
    }

    /** The names must differ in their numbers only, as "KW 9" and "KW 10" do, but not "Jan 26" and "Feb 26". */
    private static Optional<Pattern> commonForm(List<String> names) {
        long wordings = names.stream()
                .map(name -> Spelling.key(DIGITS.matcher(name).replaceAll("")))
                .distinct()
                .count();
        return List.of(ONE_NUMBER, YEAR_FIRST, YEAR_LAST).stream()
                .filter(form -> wordings == 1 && names.stream().allMatch(form.asMatchPredicate()))
                .findFirst();
    }

    private static long time(String name, Pattern form) {
        long[] numbers = DIGITS.matcher(name)
                .results()
                .map(MatchResult::group)
                .mapToLong(Long::parseLong)
                .toArray();
        long time = 0;
        for (int k = 0; k < numbers.length; k++) {
            time = 100 * time + numbers[form.equals(YEAR_LAST) ? numbers.length - 1 - k : k];
        }
        return time;
    }

    private static void warnOfGap(List<String> sorted, Errors errors) {
        for (int k = 1; k < sorted.size(); k++) {
            if (time(sorted.get(k), ONE_NUMBER) - time(sorted.get(k - 1), ONE_NUMBER) > 1) {
                errors.warn("Period " + Spelling.quote(sorted.get(k)) + " follows straight on "
                        + Spelling.quote(sorted.get(k - 1))
                        + ". To keep a quiet period, give it a row with balance 0.");
                return;
            }
        }
    }

    private static String some(List<String> names) {
        return Phrases.some(names.stream().map(Spelling::quote).toList());
    }
}
