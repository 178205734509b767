package org.palletpool.instances.internal.qualifier;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.text.Spelling;

/** The German and English words by which a cell qualifies its row. Each stands for a whole cell. */
@SuppressWarnings("ImmutableEnumChecker") // the sets are unmodifiable
public enum Vocabulary {
    YES("x j ja y yes true wahr 1"),
    NO("n nein no false falsch kein keine none null na"),
    CANCELLED("storno storniert stornierung stornobuchung annulliert geloescht ungueltig verworfen widerrufen "
            + "cancelled canceled cancellation void voided deleted invalid revoked annulled reversed reversal"),
    IN_FORCE("ok aktiv active gueltig valid gebucht verbucht booked posted bestaetigt confirmed freigegeben "
            + "approved released geprueft checked anerkannt accepted normal final"),
    OPEN("offen open outstanding unpaid faellig due ueberfaellig overdue gemahnt"),
    DONE("erledigt abgeschlossen done complete completed finished geliefert zugestellt delivered abgerechnet "
            + "invoiced quittiert"),
    IN_DOUBT("geplant planned entwurf draft vorlaeufig provisional vorerfasst parked pending avisiert angekuendigt "
            + "abgelehnt rejected declined refused verweigert abgebrochen aborted failed fehlerhaft strittig disputed "
            + "reklamiert inaktiv inactive passiv gesperrt blocked suspended ruhend gekuendigt terminated "
            + "ausgeschieden ehemalig former insolvent geschlossen closed ausgeglichen beglichen bezahlt settled "
            + "cleared paid verjaehrt ausgebucht abgeschrieben writtenoff erlassen waived unbestaetigt unconfirmed "
            + "nichtgebucht nichtgeliefert notdelivered inklaerung onhold getauscht exchanged nichtgetauscht "
            + "notexchanged defekt beschaedigt damaged broken"),
    INBOUND("eingang zugang wareneingang paletteneingang palettenzugang ein empfang erhalten empfangen annahme "
            + "in inbound incoming receipt received goodsreceipt"),
    OUTBOUND("ausgang abgang warenausgang palettenausgang palettenabgang aus abgabe ausgabe abgegeben versand "
            + "out outbound outgoing issue issued sent dispatch dispatched goodsissue"),
    DELIVERY("lieferung auslieferung anlieferung zustellung transport delivery shipment transfer"),
    OTHER_KIND("rueckgabe ruecknahme rueckholung ruecklieferung rueckfuehrung retoure return returned abholung "
            + "pickup collection tausch exchange swap korrektur correction adjustment inventur stocktake umbuchung "
            + "gutschrift belastung lastschrift credit debit creditnote kauf verkauf purchase sale verlust loss "
            + "schwund bruch anfangsbestand anfangssaldo saldovortrag vortrag openingbalance beladung entladung "
            + "loading unloading forderung verbindlichkeit guthaben schuld receivable payable"),
    SIDE("ueberschuss ueberhang angebot bestand surplus excess supply stock bedarf fehlmenge fehlbestand mangel "
            + "nachfrage need demand deficit shortage"),
    EURO_PALLET("epal epal1 eur eur1 euro europal europalette europaletten europallet europallets eurpalette "
            + "epalpalette epaleuropalette europoolpalette ep eup fp flachpalette"),
    CARRIER("epal eur euro europal ep eup fp gitterbox gitterboxen gibo gb gp dd duesseldorfer chep lpr ipp h1 e1 e2 "
            + "klt ibc cc einweg ew industrie kunststoff rollwagen rollcontainer rollbehaelter kiste kisten "
            + "behaelter cage stillage crate dolly tote"),
    OTHER_LENGTH("m meter metre meters metres mi mile miles meilen min minuten minutes");

    private static final Pattern ZERO = Pattern.compile("[-–—0.,: ]*");
    private static final Pattern CARRIER_NOUN = Pattern.compile(".*(paletten?|pallets?|box|boxen|boxes)|cp\\d");
    private static final Pattern CARRIER_DETAIL = Pattern.compile(
            ".|\\d.*|neu|new|gebraucht|used|klasse|class|grade|mesh|wire|roll|half|plastic|blue|one|way");

    private final Set<String> keys;

    Vocabulary(String words) {
        keys = Arrays.stream(words.split(" ", -1)).map(Spelling::key).collect(Collectors.toUnmodifiableSet());
    }

    public boolean has(String cell) {
        return keys.contains(Spelling.key(cell));
    }

    /** Whether a flag is not set, or an amount is none. SAP writes an empty date as 00.00.0000. */
    public static boolean isUnset(String cell) {
        return cell.isBlank() || ZERO.matcher(cell).matches() || NO.has(cell);
    }

    /** An open debt counts and a finished one does not. With a movement it is the other way round. */
    static boolean isInForce(String cell, TableKind table) {
        return IN_FORCE.has(cell) || (Qualifier.listsMovements(table) ? DONE : OPEN).has(cell);
    }

    static boolean isInDoubt(String cell, TableKind table) {
        return IN_DOUBT.has(cell) || (Qualifier.listsDebts(table) && DONE.has(cell));
    }

    static boolean isStatus(String cell) {
        return IN_FORCE.has(cell) || OPEN.has(cell) || DONE.has(cell) || IN_DOUBT.has(cell);
    }

    /** As "Gitterbox", "EPAL 2" and "H1-Palette" do, but not "Euro Logistik". */
    static boolean namesACarrier(String cell) {
        List<String> nouns = Spelling.words(cell).stream()
                .filter(word -> !CARRIER_DETAIL.matcher(word).matches())
                .toList();
        return EURO_PALLET.has(cell)
                || (!nouns.isEmpty()
                        && nouns.stream()
                                .allMatch(word -> CARRIER.keys.contains(word)
                                        || CARRIER_NOUN.matcher(word).matches()));
    }

    /** The same for all names of the Euro pallet. */
    static String carrier(String cell) {
        return EURO_PALLET.has(cell) ? "epal" : Spelling.key(cell);
    }
}
