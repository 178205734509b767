package org.palletpool.instances.internal.schema;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.palletpool.instances.internal.text.Spelling;

/**
 * The English and German names of tables and columns. They are compared by their {@link Spelling#key}. A name that
 * could mean the opposite is left out on purpose: "from" may be a debt's debtor or, as in bookings, its creditor.
 */
public final class Vocabulary {
    private static final Map<Column, Map<String, Integer>> RANKS = ranks();

    private Vocabulary() {}

    /** The keys of the names that a table's file or sheet may have. */
    public static List<String> names(TableKind table) {
        return keys(
                switch (table) {
                    case CLIENTS ->
                        "clients client customers members locations sites balances kunden kunde "
                                + "kundenliste kundenstamm teilnehmer standorte bestaende salden";
                    case DEBTS -> "debts debt schulden palettenschulden verbindlichkeiten forderungen";
                    case BOOKINGS ->
                        "bookings booking ledger transactions movements buchungen bewegungen "
                                + "palettenbuchungen palettenbewegungen palettenkonto";
                    case DISTANCES ->
                        "distances distance distancematrix entfernungen entfernung distanzen "
                                + "strecken entfernungsmatrix distanzmatrix entfernungstabelle";
                    case NOTICES -> "notices";
                    case PERIODS -> "periods periodbalances weeklybalances perioden periodensalden wochensalden";
                    case SHIPMENTS -> "shipments plan transporte lieferungen sendungen";
                });
    }

    /** A column's other headings. Where a table has several, one before a bar beats one after it. */
    private static String headings(Column column) {
        return switch (column) {
            case ID ->
                "clientid customerid clientno customerno clientnumber customernumber kundenid kundennummer kundennr "
                        + "kdnr | debitorennummer debitorennr debitornr | client customer kunde kunden "
                        + "| member teilnehmer | debitor | konto kontonr kontonummer account accountno accountnumber "
                        + "| kennung | company firma | name clientname customername kundenname firmenname "
                        + "| nr nummer no number code | standort site location";
            case NAME ->
                "clientname customername companyname kundenname firmenname bezeichnung "
                        + "| client customer company kunde firma";
            case CLASS -> "klasse kundenklasse | category kategorie kundengruppe | group gruppe type typ";
            case BALANCE -> "saldo palettensaldo palletbalance bilanz";
            case STOCK -> "bestand palettenbestand lagerbestand istbestand inventory";
            case DEMAND -> "bedarf palettenbedarf nachfrage need";
            case LAT -> "latitude breitengrad geografischebreite geographischebreite | breite";
            case LON -> "longitude lng long laengengrad geografischelaenge geographischelaenge | laenge";
            case X -> "xcoordinate xcoord xkoordinate";
            case Y -> "ycoordinate ycoord ykoordinate";
            case POSTCODE -> "postalcode zip zipcode plz postleitzahl";
            case COUNTRY -> "countrycode land laendercode laenderkennzeichen lkz";
            case DETOUR -> "umwegfaktor";
            case DEBTOR ->
                "debtorid debtorno debtornumber schuldnerid schuldnernr schuldnernummer debitornr debitorennr "
                        + "debitorennummer | schuldner debitor";
            case CREDITOR ->
                "creditorid creditorno creditornumber glaeubigerid glaeubigernr glaeubigernummer kreditornr "
                        + "kreditorennr kreditorennummer | glaeubiger kreditor";
            case PALLETS ->
                "paletten palettenanzahl palettenzahl palettenmenge numberofpallets "
                        + "| quantity qty amount menge anzahl stueck debt schuld schulden";
            case AGE -> "alter | periods perioden days tage";
            case SINCE -> "opensince seit offenseit";
            case WEIGHT -> "gewichtung | gewicht";
            case DATE -> "datum bookingdate buchungsdatum buchungstag | belegdatum lieferdatum day tag timestamp";
            case PERIOD -> "periode zeitraum | week woche kw kalenderwoche | month monat | date datum day tag";
            case FROM ->
                "fromid | von | senderid absendernr absendernummer | sender origin source absender versender start quelle";
            case TO ->
                "toid | nach an | receiverid recipientid empfaengernr empfaengernummer "
                        + "| receiver recipient destination target empfaenger ziel";
            case DISTANCE ->
                "entfernung distanz dist | strecke km kilometer kilometres kilometers meter metres meters miles";
            case BEFORE -> "vorher";
            case CANCELLED -> "verrechnet";
            case AFTER -> "nachher";
            case CAPACITY -> "kapazitaet";
            case TRUCKS -> "anzahllkw";
        };
    }

    /** Whether a heading only may mean the column, as "Gewicht" may be a debt's weight or a load's. */
    public static boolean isGuess(Column column, String heading) {
        return rank(column, Spelling.key(heading)) > 1;
    }

    /** In the first column, "Nr." identifies a client better than its name. Further on, it may be a house number. */
    public static int rankInFirstColumn(Column column, int rank) {
        return column == Column.ID && rank == rank(column, "nr") ? rank(column, "kennung") : rank;
    }

    /** 0 if the key is the column's own name, more if it is another, and -1 if it is none of its names. */
    public static int rank(Column column, String key) {
        return RANKS.getOrDefault(column, Map.of()).getOrDefault(key, -1);
    }

    private static Map<Column, Map<String, Integer>> ranks() {
        Map<Column, Map<String, Integer>> ranks = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            Map<String, Integer> byKey = new HashMap<>();
            byKey.put(Spelling.key(column.toString()), 0);
            int rank = 1;
            for (String heading : headings(column).split(" ", -1)) {
                if (heading.equals("|")) {
                    rank++;
                } else {
                    byKey.put(Spelling.key(heading), rank);
                }
            }
            ranks.put(column, byKey);
        }
        return ranks;
    }

    private static List<String> keys(String names) {
        return Arrays.stream(names.split(" ", -1)).map(Spelling::key).toList();
    }
}
