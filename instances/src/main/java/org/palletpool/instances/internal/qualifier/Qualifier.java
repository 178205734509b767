package org.palletpool.instances.internal.qualifier;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;

/** What an unclaimed column says about its rows, going by its heading. The first that fits applies. */
@SuppressWarnings("ImmutableEnumChecker") // the predicates have no state
enum Qualifier {
    CANCELLATION(
            table -> true,
            "(ist|is|kz|kennzeichen)?(storno|storniert|stornierung|annulliert|geloescht|loesch|loeschung|ungueltig"
                    + "|cancel|cancell?ed|cancellation|void|voided|deleted|deletion|invalid|reversed|reversal)"
                    + "(s?(kennzeichen|kennz|kz|vormerkung|datum|grund|beleg)|flag|indicator|jn|janein|yn|am|at|on"
                    + "|date|reason|zu|of)?|loevm|stokz|xstor"),
    /** A flag without which a row may not count. */
    VALIDITY(
            table -> true,
            "(ist|is)?(aktiv|active|enabled|gueltig|valid|gebucht|verbucht|posted|booked|bestaetigt|confirmed"
                    + "|freigegeben|approved|befahrbar|(pal+et+(en)?)?konto(relevant|wirksam)|tauschpflichtig)(flag|kz|jn|yn)?"),
    REMAINDER(
            Qualifier::listsDebts,
            "(noch|davon|is)?(offen|open|outstanding|remaining|rest)(e?menge|schuld|quantity|qty)?"),
    /** A flag or an amount with which a row may not count in full. */
    RESERVATION(
            table -> true,
            "(ist|is|davon|anzahl|menge|paletten|pallets|qty)?(gesperrt|sperre|sperr|blocked|closed|geschlossen|inaktiv"
                    + "|inactive|defekte?|beschaedigte?|bruch|damaged|broken|reserviert|reserved|strittig|disputed"
                    + "|abgelehnt|rejected|verjaehrt|ausgebucht|writtenoff)"
                    + "(kennzeichen|kz|flag|jn|yn|menge|bestand|paletten|pallets|qty)?"),
    SETTLEMENT(
            Qualifier::listsDebts,
            "(ist|is|davon|bereits)?(erledigt|ausgeglichen|ausgleich|beglichen|bezahlt|getilgt|settled|cleared|paid"
                    + "|repaid)(am|on|at|s?datum|date|kz|flag|menge)?"),
    EXCHANGE(
            table -> listsMovements(table) || listsDebts(table),
            ".*(getauscht|exchanged|swapped|zurueck(gegeben|genommen|erhalten)?|returned).*"
                    + "|(paletten|pallets?|direkt|sofort)?(tausch|exchange|swap|retouren?|retour|rueckgabe|ruecknahme"
                    + "|returns?)(menge|anzahl|paletten|pallets|qty|quantity|kz|kennzeichen|flag|jn|yn|erfolgt|vorort)?"
                    + "|zugang|abgang|qtyin|qtyout|palletsin|palletsout"),
    STATUS(
            table -> true,
            "(buchungs?|beleg|satz|konto|kunden|auftrags?|liefer|sendungs?|tausch|strecken|booking|posting|document"
                    + "|record|account|customer|client|order|delivery|shipment|debt|lane|route)?status(code|text|kz|name)?"),
    LOAD_CARRIER(
            table -> table != TableKind.DISTANCES,
            "(ladungstraeger|ladehilfsmittel|lademittel|packmittel|ladegut|leergut|lhm|lt|loadcarrier|loadunit"
                    + "|packaging|equipment)(art|typ|type|code|nr|name|bezeichnung)?"
                    + "|(paletten?|pallets?|carrier|behaelter|verpackungs)(art|typ|type|sorte|kind|qualitaet|quality|grade)"
                    + "|qualitaet|quality"),
    UNIT(table -> true, "einheit|mengeneinheit|masseinheit|me|meins|unit|units|uom|unitofmeasure"),
    KIND(
            table -> listsMovements(table) || listsDebts(table),
            "(buchungs?|bewegungs?|beleg|vorgangs?|transaktions?|posten|booking|movement|transaction|posting|entry"
                    + "|document|doc)?(art|typ|type|kind)|buchungsschluessel|bwa|bwart|ea|einaus|inout|eingangausgang"),
    /** Names, which may be any word. */
    LABEL(
            table -> true,
            "(wohn|stand|lade|entlade|liefer|ziel|start)?ort|.*(name|fahrer|driver|stadt|town|city|strasse|street|spedition|spediteur|haulier|mail|telefon|phone"
                    + "|bearbeiter|ansprechpartner)|kfz.*|.*plate|contact|user|benutzer|land|country|waehrung|currency"),
    REMARK(table -> true, ".*(bemerkung|anmerkung|kommentar|notiz|hinweis|remark|comment|note|memo|text)(en|s|e)?"),
    UNKNOWN(table -> true, ".*");

    private final Predicate<TableKind> tables;
    private final Pattern headings;

    Qualifier(Predicate<TableKind> tables, String headings) {
        this.tables = tables;
        // As in a heading's key.
        this.headings =
                Pattern.compile(headings.replace("ae", "a").replace("oe", "o").replace("ue", "u"));
    }

    static Qualifier of(String heading, TableKind table) {
        String key = Spelling.key(heading);
        return Arrays.stream(values())
                .filter(candidate -> candidate.tables.test(table)
                        && candidate.headings.matcher(key).matches())
                .findFirst()
                .orElse(UNKNOWN);
    }

    static boolean listsMovements(TableKind table) {
        return table == TableKind.BOOKINGS || table == TableKind.SHIPMENTS;
    }

    static boolean listsDebts(TableKind table) {
        return table == TableKind.DEBTS || table == TableKind.OPENING_DEBTS;
    }
}
