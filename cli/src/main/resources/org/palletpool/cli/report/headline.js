// A plan's main figures, each beside that of the distance-only plan.

const MU_IN_WORDS = t`Mu is the distance worth hauling one pallet to cancel one pallet of debt.`;

function figureCard(title, note, value, reference) {
  const most = Math.max(value, reference ?? 0);
  return h(
    "div.card.figure",
    h("h3", title),
    h("p.value", { style: { fontSize: `min(32px, ${150 / Math.max(10, rounded(value).length)}cqw)` } }, rounded(value)),
    h("p.note", note),
    reference != null &&
      h(
        "div.versus",
        h("p", h("span", t`This plan`), h("strong", change(value, reference))),
        bar(value, most, "own"),
        bar(reference, most, "reference"),
        h("p", h("span", t`Distance only`), h("span.reference-value", rounded(reference))),
      ),
  );
}

function change(value, reference) {
  const difference = value - reference;
  if (Math.abs(difference) <= 1e-9 * Math.max(1, reference)) return t`the same`;
  const share = Math.abs(difference) / reference;
  const size = share >= 0.001 && share < 100 ? percent(share) : rounded(Math.abs(difference));
  return difference > 0 ? t`${size} more` : t`${size} less`;
}

function tradeInWords(figures, reference) {
  const than = (name, more, fewer, same) => {
    const [value, other] = [figures[name], reference[name]];
    return amount(value) === amount(other)
      ? same
      : h("strong", (value > other ? more : fewer)(rounded(Math.abs(value - other))));
  };
  const hauls = than(
    "transportCost",
    (km) => t`${km} pallet-km more`,
    (km) => t`${km} pallet-km less`,
    t`just as far`,
  );
  const leaves = than(
    "palletsOwed",
    (owed) => t`${owed} more owed`,
    (owed) => t`${owed} fewer pallets owed`,
    t`just as much owed`,
  );
  return t`Compared with planning by distance alone, this plan hauls ${hauls} and leaves ${leaves}.`;
}

function euroCard(figures, reference, kmCost) {
  const note = t`${euros(kmCost * (figures.transportCost + (figures.truckCost ?? 0)))} for transport`;
  return figureCard(t`Cost in euros`, note, kmCost * figures.objective, reference && kmCost * reference.objective);
}

function ratesInWords(figures, kmCost, mu) {
  return t`A pallet-km costs ${euroRate(kmCost)}, and an open pallet of debt ${euroRate(kmCost * mu)} per period. The debts that are left cost ${euros(kmCost * figures.debtPenalty)}.`;
}

function totalInWords(figures) {
  if (hasCharges(figures))
    return t`The distance-only plan keeps the same limits and contracts, and weighs every cost but the debt penalty.`;
  return data.trucks
    ? t`The total cost is the transport, plus ${rounded(figures.truckCost)} for the trucks, plus mu times the penalty on the debts that are left.`
    : t`The total cost is the transport, plus mu times the penalty on the debts that are left.`;
}

function headline(figures, reference, mu) {
  const { kmCost } = data.settings;
  const card = (title, note, name) => figureCard(title, note, figures[name], reference?.[name]);
  return [
    h(
      "p.lead",
      reference
        ? tradeInWords(figures, reference)
        : t`The distance-only plan was not found, so there is no comparison.`,
    ),
    h(
      "div.figures",
      card(t`Transport`, t`pallet-km`, "transportCost"),
      card(t`Pallets owed`, t`afterwards; ${amount(totalDebt)} before`, "palletsOwed"),
      card(t`Pallets moved`, t`in ${count(figures.shipments, "shipment")}`, "palletsMoved"),
      data.trucks && card(t`Trucks`, t`${wholePercent(figures.truckFill)} full`, "trucks"),
      card(t`Total cost`, t`at mu ${precise(mu)}`, "objective"),
      kmCost != null && euroCard(figures, reference, kmCost),
    ),
    hasCharges(figures) && costTable(figures, reference, kmCost),
    h("p.note", totalInWords(figures), " ", MU_IN_WORDS, kmCost != null && [" ", ratesInWords(figures, kmCost, mu)]),
    data.setOff &&
      h(
        "div.card",
        h("h3", t`Debts set off first`),
        data.setOff.paragraphs.map((text) => h("p", text)),
      ),
    data.distanceOnlyIsOptimal === false &&
      h("p.note", t`The distance-only plan is the best that was found at mu 0. It is not proved optimal.`),
  ];
}

/** For a page that has no plan. */
function poolFigures() {
  const total = (stock) => sum(clients, (client) => client[stock]);
  const holders = (stock) => count(clients.filter((client) => client[stock] > 0).length, "client");
  return h(
    "div.figures",
    figureCard(t`Surplus`, t`pallets, at ${holders("surplus")}`, total("surplus")),
    figureCard(t`Need`, t`pallets, at ${holders("need")}`, total("need")),
    figureCard(t`Owed`, t`pallets, in ${count(debts.length, "debt")}`, totalDebt),
  );
}
