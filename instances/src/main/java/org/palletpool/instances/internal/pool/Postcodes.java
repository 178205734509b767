package org.palletpool.instances.internal.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.grid.CsvGrid;
import org.palletpool.instances.internal.grid.Line;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.InputLimits;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.text.PlainNumbers;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.pool.Location;

/**
 * Postcodes' coordinates, from a file in GeoNames' postal-code format: a line for each place, its fields between tabs.
 */
final class Postcodes {
    private static final int COUNTRY = 0;
    private static final int CODE = 1;
    private static final int LATITUDE = 9;
    private static final int LONGITUDE = 10;
    private static final int MOST_DROPPED_ZEROS = 2;

    /** The signs on cars, which older addresses have in place of ISO codes. */
    private static final Map<String, String> OLD_SIGNS = Map.of(
            "D", "DE", "A", "AT", "B", "BE", "F", "FR", "I", "IT", "L", "LU", "E", "ES", "S", "SE", "H", "HU", "UK",
            "GB");

    private static final Pattern PREFIXED = Pattern.compile("(?i)([A-Z]{1,2}(?=[- ]+\\d)|GB|UK|IE|IRL|CA|MT)[- ]+(.+)");

    /** By country, the full codes of which GeoNames lists only the first part. */
    private static final Map<String, Pattern> SHORTENED = Map.of(
            "NL", Pattern.compile("(\\d{4})[A-Z]{2}"),
            "GB", Pattern.compile("([A-Z]{1,2}\\d[A-Z\\d]?)\\d[A-Z]{2}"),
            "IE", Pattern.compile("([A-Z]\\d[\\dW])[A-Z\\d]{4}"),
            "CA", Pattern.compile("([A-Z]\\d[A-Z])\\d[A-Z]\\d"),
            "MT", Pattern.compile("([A-Z]{3})\\d{4}"));

    private final FileOrSheet file;
    private final Map<String, List<Area>> areasByCode = new HashMap<>();
    private final Map<String, Optional<String>> countriesByName = new HashMap<>();

    /** The places that share a postcode in one country. */
    private static final class Area {
        final String country;
        final String code;
        double latitudes;
        double longitudes;
        int places;

        Area(String country, String code) {
            this.country = country;
            this.code = code;
        }
    }

    Postcodes(TextFile text, Errors errors) {
        file = text.place();
        text.requireAtMost(InputLimits.POSTCODES, errors);
        CsvGrid.ofUnquotedTabs(text, errors).scan(line -> {
            errors.attempt(file, line.number(), () -> add(line));
            return true;
        });
        errors.throwIfAny();
    }

    private void add(Line line) {
        if (line.size() <= LATITUDE) {
            throw new IllegalArgumentException(line + " is not in GeoNames' postal-code format, "
                    + "which has 12 fields between tabs, with latitude and longitude as the 10th and 11th");
        }
        if (line.isFilled(LATITUDE) || line.isFilled(LONGITUDE)) {
            Location.LatLon place = new Location.LatLon(
                    PlainNumbers.decimal("latitude", line.cell(LATITUDE)),
                    PlainNumbers.decimal("longitude", line.cell(LONGITUDE)));
            String country = line.cell(COUNTRY);
            add(area(country, key(line.cell(CODE))), place);
            // GeoNames writes L-4968, LV-1001 and MD-2001, where an address may have the digits alone.
            Matcher prefixed = PREFIXED.matcher(line.cell(CODE));
            if (prefixed.matches() && lookUp(prefixed.group(1)).equals(Optional.of(country))) {
                add(area(country, key(prefixed.group(2))), place);
            }
        }
    }

    private static void add(Area area, Location.LatLon place) {
        area.latitudes += place.lat();
        area.longitudes += place.lon();
        area.places++;
    }

    private Area area(String country, String code) {
        List<Area> areas = areasByCode.computeIfAbsent(code, first -> new ArrayList<>(1));
        for (Area area : areas) {
            if (area.country.equals(country)) {
                return area;
            }
        }
        areas.add(new Area(country, code));
        return areas.get(areas.size() - 1);
    }

    private static String key(String code) {
        return Spelling.tidy(code).replace(" ", "").replace("-", "").toUpperCase(Locale.ROOT);
    }

    /** The middle of the places with a client's postcode. */
    Location locate(Row row) {
        String text = row.text(Column.POSTCODE);
        Matcher prefixed = PREFIXED.matcher(text);
        boolean hasPrefix = !areasByCode.containsKey(key(text)) && prefixed.matches();
        String code = key(hasPrefix ? prefixed.group(2) : text);
        String country = hasPrefix ? prefixed.group(1) : row.textOrNull(Column.COUNTRY);
        String isoCode = country == null ? null : isoCode(country);
        Collection<Area> whole = candidates(code, isoCode);
        Area area = only(whole.isEmpty() ? byFirstPart(code, isoCode) : whole, text, country);
        if (!area.code.equals(code)) {
            row.warn("zero", () -> "postcode " + Spelling.quote(text) + " was taken as " + area.code);
        }
        if (area.places > 1) {
            row.warn(
                    "middle",
                    () -> "postcode " + area.code + " covers " + area.places + " places, so their middle was taken");
        }
        return new Location.LatLon(area.latitudes / area.places, area.longitudes / area.places);
    }

    /** One for each country. Excel drops leading zeros, so 1067 may be in Austria or, as 01067, in Germany. */
    private Collection<Area> candidates(String code, @Nullable String country) {
        Map<String, Area> byCountry = new TreeMap<>();
        for (int zeros = 0; zeros <= MOST_DROPPED_ZEROS; zeros++) {
            for (Area area : areasByCode.getOrDefault("0".repeat(zeros) + code, List.of())) {
                if (country == null || country.equals(area.country)) {
                    byCountry.putIfAbsent(area.country, area);
                }
            }
        }
        return byCountry.values();
    }

    private List<Area> byFirstPart(String code, @Nullable String country) {
        List<Area> areas = new ArrayList<>();
        new TreeMap<>(SHORTENED).forEach((shortening, form) -> {
            Matcher parts = form.matcher(code);
            if ((country == null || country.equals(shortening)) && parts.matches()) {
                areas.addAll(candidates(parts.group(1), shortening));
            }
        });
        return areas;
    }

    private Area only(Collection<Area> areas, String text, @Nullable String country) {
        if (areas.isEmpty()) {
            throw new IllegalArgumentException("postcode " + Spelling.quote(text)
                    + (country == null ? "" : " of " + Spelling.quote(country)) + " is not in " + file.name()
                    + "; mend it, or give this client 'lat' and 'lon'");
        }
        if (areas.size() > 1) {
            throw new IllegalArgumentException("postcode " + Spelling.quote(text) + " may be in "
                    + Phrases.some(areas.stream().map(area -> area.country).toList())
                    + "; add a column 'country', or give --postcodes a file of one country");
        }
        return areas.iterator().next();
    }

    private String isoCode(String country) {
        return countriesByName
                .computeIfAbsent(country, Postcodes::lookUp)
                .orElseThrow(() -> new IllegalArgumentException(
                        "country " + Spelling.quote(country) + " is unknown; write its code, such as DE"));
    }

    private static Optional<String> lookUp(String country) {
        String sign = key(country);
        if (sign.length() <= 2) {
            return Optional.of(OLD_SIGNS.getOrDefault(sign, sign));
        }
        return Arrays.stream(Locale.getISOCountries())
                .map(code -> new Locale.Builder().setRegion(code).build())
                .filter(locale -> Stream.of(
                                locale.getISO3Country(),
                                locale.getDisplayCountry(Locale.ENGLISH),
                                locale.getDisplayCountry(Locale.GERMAN))
                        .anyMatch(name -> Spelling.key(name).equals(Spelling.key(country))))
                .map(Locale::getCountry)
                .findFirst();
    }
}
