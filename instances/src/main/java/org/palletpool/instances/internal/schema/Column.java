package org.palletpool.instances.internal.schema;

import static org.palletpool.instances.internal.schema.ColumnUse.derived;
import static org.palletpool.instances.internal.schema.ColumnUse.optional;
import static org.palletpool.instances.internal.schema.ColumnUse.required;
import static org.palletpool.instances.internal.schema.TableKind.BALANCES;
import static org.palletpool.instances.internal.schema.TableKind.BOOKINGS;
import static org.palletpool.instances.internal.schema.TableKind.CLIENTS;
import static org.palletpool.instances.internal.schema.TableKind.CONTRACTS;
import static org.palletpool.instances.internal.schema.TableKind.CONVERSIONS;
import static org.palletpool.instances.internal.schema.TableKind.CONVERTED;
import static org.palletpool.instances.internal.schema.TableKind.DEBTS;
import static org.palletpool.instances.internal.schema.TableKind.DISTANCES;
import static org.palletpool.instances.internal.schema.TableKind.NOTICES;
import static org.palletpool.instances.internal.schema.TableKind.PERIODS;
import static org.palletpool.instances.internal.schema.TableKind.SHIPMENTS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Conversion;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.ListedDistance;
import org.palletpool.model.pool.Location.LatLon;
import org.palletpool.model.pool.Location.Point;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.verify.SetOff.Notice;

/**
 * A column that is read, which is also a field of a JSON row. Each declares its kind, its other English and German
 * headings, and its use in each table that has it. A table's columns come in the order of this list.
 *
 * <p>Headings are compared by their {@link Spelling#key}, and one before a bar beats one after it. A heading that could
 * mean the opposite is left out on purpose: "from" may be a debt's debtor or, as in bookings, its creditor.
 */
@SuppressWarnings("ImmutableEnumChecker") // nothing changes after the constructor
public enum Column {
    PERIOD(
            Kind.DATE,
            "periode zeitraum | week woche kw kalenderwoche | month monat | date datum day tag",
            required(PERIODS).written(PeriodBalance.class, PeriodBalance::periodCell)),
    SCENARIO(Kind.TEXT, "szenario", optional(PERIODS).written(PeriodBalance.class, PeriodBalance::scenario)),
    PROBABILITY(
            Kind.FACTOR,
            "wahrscheinlichkeit",
            optional(PERIODS).written(PeriodBalance.class, PeriodBalance::probability)),
    DATE(
            Kind.DATE,
            "datum bookingdate buchungsdatum buchungstag | belegdatum lieferdatum day tag timestamp",
            required(BOOKINGS)),
    ID(
            Kind.CLIENT,
            "clientid customerid clientno customerno clientnumber customernumber kundenid kundennummer kundennr "
                    + "kdnr | debitorennummer debitorennr debitornr | client customer kunde kunden | member teilnehmer | "
                    + "debitor | konto kontonr kontonummer account accountno accountnumber | kennung | company firma | name"
                    + " clientname customername kundenname firmenname | nr nummer no number code | standort site location",
            required(CLIENTS).written(Client.class, Client::id),
            required(BALANCES).written(Client.class, Client::id),
            required(PERIODS).written(PeriodBalance.class, PeriodBalance::id)),
    TYPE(
            Kind.TEXT,
            "ladungstraeger ladungstraegerart ladungstraegertyp ladehilfsmittel lademittel lademittelart packmittel lhm "
                    + "palettenart palettentyp pallettype loadcarrier loadcarriertype | typ sorte",
            optional(CLIENTS),
            optional(BALANCES),
            optional(PERIODS),
            optional(DEBTS),
            optional(BOOKINGS),
            optional(SHIPMENTS),
            optional(NOTICES)),
    GRADE(
            Kind.TEXT,
            "qualitaet quality palettenqualitaet palletquality qualitaetsklasse gueteklasse | zustand condition",
            optional(CLIENTS),
            optional(BALANCES),
            optional(PERIODS),
            optional(DEBTS),
            optional(BOOKINGS),
            optional(SHIPMENTS)),
    BALANCE(
            Kind.PALLETS,
            "saldo palettensaldo palletbalance bilanz balanceversion2",
            required(CLIENTS).written(Client.class, Client::balance),
            required(BALANCES).written(Client.class, Client::balance),
            required(PERIODS).written(PeriodBalance.class, PeriodBalance::balance)),
    STOCK(
            Kind.PALLETS,
            "bestand palettenbestand lagerbestand istbestand inventory",
            optional(CLIENTS),
            optional(BALANCES),
            optional(PERIODS)),
    DEMAND(
            Kind.PALLETS,
            "bedarf palettenbedarf nachfrage need",
            optional(CLIENTS),
            optional(BALANCES),
            optional(PERIODS)),
    LAT(
            Kind.DEGREES,
            "latitude breitengrad geografischebreite geographischebreite | breite",
            optional(CLIENTS)
                    .written(Client.class, client -> client.location() instanceof LatLon at ? at.lat() : null)),
    LON(
            Kind.DEGREES,
            "longitude lng long laengengrad geografischelaenge geographischelaenge | laenge",
            optional(CLIENTS)
                    .written(Client.class, client -> client.location() instanceof LatLon at ? at.lon() : null)),
    X(
            Kind.LENGTH,
            "xcoordinate xcoord xkoordinate",
            optional(CLIENTS).written(Client.class, client -> client.location() instanceof Point at ? at.x() : null)),
    Y(
            Kind.LENGTH,
            "ycoordinate ycoord ykoordinate",
            optional(CLIENTS).written(Client.class, client -> client.location() instanceof Point at ? at.y() : null)),
    POSTCODE(Kind.TEXT, "postalcode zip zipcode plz postleitzahl", optional(CLIENTS)),
    COUNTRY(Kind.TEXT, "countrycode land laendercode laenderkennzeichen lkz", optional(CLIENTS)),
    DETOUR(
            Kind.FACTOR,
            "umwegfaktor",
            optional(CLIENTS).written(Client.class, (pool, client) -> pool.detour() == 1 ? null : pool.detour())),
    NAME(
            Kind.TEXT,
            "clientname customername companyname kundenname firmenname bezeichnung | client customer company "
                    + "kunde firma",
            optional(CLIENTS).written(Client.class, Client::name),
            optional(BALANCES)),
    CLASS(
            Kind.TEXT,
            "klasse kundenklasse | category kategorie kundengruppe | group gruppe type typ",
            optional(CLIENTS).written(Client.class, Client::className)),
    MAX_SENT(
            Kind.PALLETS,
            "maximumsent maxversand maximalerversand hoechstversand versandlimit",
            optional(CLIENTS).written(Client.class, TermCells::maxSent)),
    MAX_RECEIVED(
            Kind.PALLETS,
            "maximumreceived maxempfang maximalerempfang hoechstempfang empfangslimit maxannahme annahmelimit",
            optional(CLIENTS).written(Client.class, TermCells::maxReceived)),
    RELAYS(
            Kind.TEXT,
            "weitergabe weiterleitung gibtweiter",
            optional(CLIENTS).written(Client.class, TermCells::relays)),
    // A bare "Kreditlimit" is mostly money, and a bare "Risiko" a rating.
    CREDIT_LIMIT(
            Kind.PALLETS,
            "palletcreditlimit palettenkreditlimit kreditlimitpaletten kreditlimitinpaletten",
            optional(CLIENTS).written(Client.class, TermCells::creditLimit)),
    RISK(Kind.FACTOR, "riskfactor risikofaktor", optional(CLIENTS).written(Client.class, TermCells::risk)),
    DEBTOR(
            Kind.CLIENT,
            "debtorid debtorno debtornumber schuldnerid schuldnernr schuldnernummer debitornr debitorennr "
                    + "debitorennummer | schuldner debitor",
            required(DEBTS).written(Debt.class, Debt::debtor),
            required(NOTICES).written(Notice.class, Notice::debtor)),
    CREDITOR(
            Kind.CLIENT,
            "creditorid creditorno creditornumber glaeubigerid glaeubigernr glaeubigernummer kreditornr "
                    + "kreditorennr kreditorennummer | glaeubiger kreditor",
            required(DEBTS).written(Debt.class, Debt::creditor),
            required(NOTICES).written(Notice.class, Notice::creditor)),
    FROM(
            Kind.CLIENT,
            "fromid | von | senderid absendernr absendernummer | sender origin source absender versender start "
                    + "quelle",
            required(BOOKINGS),
            required(SHIPMENTS),
            required(CONTRACTS).written(Contract.class, Contract::from),
            required(DISTANCES).written(ListedDistance.class, ListedDistance::from)),
    TO(
            Kind.CLIENT,
            "toid | nach an | receiverid recipientid empfaengernr empfaengernummer | receiver recipient "
                    + "destination target empfaenger ziel",
            required(BOOKINGS),
            required(SHIPMENTS),
            required(CONTRACTS).written(Contract.class, Contract::to),
            required(DISTANCES).written(ListedDistance.class, ListedDistance::to)),
    FROM_TYPE(
            Kind.TEXT,
            "vontyp vonart vonqualitaet vonladungstraeger ausgangstyp fromgrade | from von aus",
            required(CONVERSIONS).written(Conversion.class, Conversion::fromType),
            required(CONVERTED)),
    TO_TYPE(
            Kind.TEXT,
            "nachtyp nachart nachqualitaet nachladungstraeger zutyp zieltyp tograde | to nach zu",
            required(CONVERSIONS).written(Conversion.class, Conversion::toType),
            required(CONVERTED),
            optional(SHIPMENTS)),
    COST(
            Kind.LENGTH,
            "costs kosten stueckkosten kostenjepalette kostenpropalette costperpallet",
            required(CONVERSIONS).written(Conversion.class, Conversion::cost)),
    CLIENT(
            Kind.CLIENT,
            "clientid customer customerid id kunde kundennr kundennummer kdnr werkstatt standort site",
            optional(CONVERSIONS)
                    .written(Conversion.class, conversion -> conversion.client().orElse(null)),
            required(CONVERTED)),
    PALLETS(
            Kind.PALLETS,
            "paletten palettenanzahl palettenzahl palettenmenge numberofpallets palletsversion2 | quantity qty amount menge "
                    + "anzahl stueck debt schuld schulden",
            required(BOOKINGS),
            required(SHIPMENTS),
            required(CONVERTED),
            required(DEBTS).written(Debt.class, Debt::pallets)),
    AGE(Kind.TIME, "alter | periods perioden days tage", optional(DEBTS).written(Debt.class, debt -> debt.age()
            .orElse(Double.NaN))),
    SINCE(Kind.DATE, "opensince seit offenseit", optional(DEBTS)),
    WEIGHT(
            Kind.FACTOR,
            "gewichtung | gewicht",
            optional(DEBTS).written(Debt.class, Debt::weight).onlyIf(pool -> pool.debts().stream()
                    .anyMatch(debt -> debt.weight() != 1))),
    DISTANCE(
            Kind.LENGTH,
            "entfernung distanz dist | strecke km kilometer kilometres kilometers meter metres meters miles",
            required(DISTANCES).written(ListedDistance.class, ListedDistance::distance)),
    CAPACITY(
            Kind.PALLETS,
            "kapazitaet",
            optional(DISTANCES)
                    .written(ListedDistance.class, Column::capacity)
                    .onlyIf(pool -> !pool.roads().capacities().isEmpty()),
            optional(CONVERSIONS).written(Conversion.class, conversion -> TermCells.orNull(conversion.capacity()))),
    AT_LEAST(
            Kind.PALLETS,
            "minimum min mindestens mindestmenge",
            optional(CONTRACTS).written(Contract.class, TermCells::atLeast)),
    AT_MOST(
            Kind.PALLETS,
            "maximum max hoechstens hoechstmenge",
            optional(CONTRACTS).written(Contract.class, TermCells::atMost)),
    SURCHARGE(Kind.LENGTH, "zuschlag aufschlag", optional(CONTRACTS).written(Contract.class, TermCells::surcharge)),
    ACCOUNT(
            Kind.CLIENT,
            "konto kontonr kontonummer accountno accountid kundennr kundennummer kdnr customerno customerid clientid | "
                    + "kunde customer client kontoinhaber teilnehmer member | firma company standort site",
            optional(BOOKINGS)),
    PARTNER(
            Kind.CLIENT,
            "partnernr partnernummer partnerid partnerno gegenkonto | tauschpartner geschaeftspartner gegenpartei "
                    + "gegenseite kontrahent counterparty counterpart contraaccount tradingpartner businesspartner",
            optional(BOOKINGS)),
    INCOMING(
            Kind.PALLETS,
            "zugang zugaenge eingang eingaenge erhalten empfangen palettenzugang paletteneingang zugangsmenge "
                    + "eingangsmenge mengezugang mengeeingang ein in inbound inflow received receipts palletsin qtyin "
                    + "quantityin palletsreceived",
            optional(BOOKINGS)),
    OUTGOING(
            Kind.PALLETS,
            "abgang abgaenge ausgang ausgaenge abgegeben ausgegeben palettenabgang palettenausgang abgangsmenge "
                    + "ausgangsmenge mengeabgang mengeausgang aus out outbound outflow sent issued issues dispatched "
                    + "shipped palletsout qtyout quantityout palletssent palletsissued",
            optional(BOOKINGS)),
    DIRECTION(
            Kind.TEXT,
            "richtung einaus inout ea | buchungsart bewegungsart movementtype transactiontype bookingtype | vorgang art",
            optional(BOOKINGS)),
    EXCHANGED(
            Kind.PALLETS,
            "getauscht davongetauscht getauschtepaletten palettengetauscht sofortgetauscht direktgetauscht tauschmenge "
                    + "tauschpaletten palletsexchanged exchangedqty swapped | tausch direkttausch zurueck "
                    + "zurueckerhalten returned palletsreturned",
            optional(BOOKINGS)),
    DOCUMENT(
            Kind.TEXT,
            "beleg belegnummer belegnr belegid documentno documentnumber documentid docno docnumber voucher voucherno "
                    + "palettenschein palettenscheinnr palettenscheinnummer lieferschein lieferscheinnr "
                    + "lieferscheinnummer lsnr deliverynote deliverynoteno deliverynotenumber docket docketno | "
                    + "buchungsnr buchungsnummer buchungsid bookingid bookingno transactionid transactionno | "
                    + "frachtbrief frachtbriefnr cmr cmrnr waybill | referenz reference ref refno nr nummer no id",
            optional(BOOKINGS),
            optional(DEBTS)),
    POSITION(
            Kind.TEXT,
            "pos posnr positionsnr positionsnummer belegposition itemno lineno lineitem",
            optional(BOOKINGS),
            optional(DEBTS)),
    BEFORE(Kind.PALLETS, "vorher", required(NOTICES).written(Notice.class, Notice::before), derived(DEBTS)),
    CANCELLED(Kind.PALLETS, "verrechnet", required(NOTICES).written(Notice.class, Notice::cancelled), derived(DEBTS)),
    AFTER(Kind.PALLETS, "nachher", required(NOTICES).written(Notice.class, Notice::after)),
    TRUCKS(Kind.PALLETS, "anzahllkw", optional(SHIPMENTS));

    /** What a column's cells hold. */
    public enum Kind {
        CLIENT,
        TEXT,
        DATE,
        PALLETS,
        DEGREES,
        LENGTH,
        TIME,
        FACTOR
    }

    private final Kind kind;
    private final Map<String, Integer> ranks = new HashMap<>();
    private final List<ColumnUse> uses;

    Column(Kind kind, String headings, ColumnUse... uses) {
        this.kind = kind;
        this.uses = List.of(uses);
        ranks.put(Spelling.key(name()), 0);
        int rank = 1;
        for (String heading : headings.split(" ", -1)) {
            if (heading.equals("|")) {
                rank++;
            } else {
                ranks.put(Spelling.key(heading), rank);
            }
        }
    }

    private static @Nullable Double capacity(Pool pool, ListedDistance lane) {
        double pallets = pool.capacity(pool.indexOf(lane.from()), pool.indexOf(lane.to()));
        return Double.isFinite(pallets) ? pallets : null;
    }

    public Kind kind() {
        return kind;
    }

    public boolean holdsNumbers() {
        return kind != Kind.CLIENT && kind != Kind.TEXT && kind != Kind.DATE;
    }

    /** Whether it describes a client to people. */
    public boolean isLabel() {
        return this == NAME || this == CLASS;
    }

    /** Whether it names the type of a row's pallets, so that only a pool with types has it. */
    public boolean namesAType() {
        return this == TYPE || this == GRADE || this == TO_TYPE;
    }

    Optional<ColumnUse> useIn(TableKind table) {
        TableKind like = table == TableKind.OPENING_DEBTS ? DEBTS : table;
        for (ColumnUse use : uses) {
            if (use.table() == like) {
                return Optional.of(use);
            }
        }
        return Optional.empty();
    }

    Sheet.Kind shownAs() {
        return switch (kind) {
            case CLIENT, TEXT -> Sheet.Kind.TEXT;
            case PALLETS -> Sheet.Kind.PALLETS;
            case DATE, DEGREES, LENGTH, TIME, FACTOR -> this == DISTANCE ? Sheet.Kind.MEASURE : Sheet.Kind.PARAMETER;
        };
    }

    /** This column of a sheet, with cells as {@link Sheet.Field#of} takes them. */
    public <T> Sheet.Field<T> field(Function<T, @Nullable Object> cell) {
        return Sheet.Field.of(toString(), shownAs(), cell);
    }

    /** 0 if the key is the column's own name, more if it is another of its headings, and -1 if it is none. */
    public int rank(String key) {
        return ranks.getOrDefault(key, -1);
    }

    /** In the first column, "Nr." identifies a client better than its name. Further on, it may be a house number. */
    public int rankInFirstColumn(int rank) {
        return this == ID && rank == rank("nr") ? rank("kennung") : rank;
    }

    /** Whether a heading only may mean the column, as "Gewicht" may be a debt's weight or a load's. */
    public boolean isGuess(String heading) {
        int rank = rank(Spelling.key(heading));
        // An export's own "Credit Limit" may be money, and its "Risk" a rating.
        boolean isCommonWord = (this == CREDIT_LIMIT || this == RISK) && rank == 0;
        return rank > 1 || (isCommonWord && !heading.strip().equals(toString()));
    }

    /** Whether a heading shows money or a percentage, which no term is. Its key has lost that sign. */
    public boolean isRuledOutBy(String heading) {
        return (this == CREDIT_LIMIT
                        || this == RISK
                        || this == SURCHARGE
                        || this == COST
                        || this == AT_LEAST
                        || this == AT_MOST)
                && heading.chars().anyMatch(c -> c == '%' || Character.getType(c) == Character.CURRENCY_SYMBOL);
    }

    /** The name that files give it. */
    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
