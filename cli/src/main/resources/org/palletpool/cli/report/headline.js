// A plan's main figures, each beside that of the distance-only plan.

const MU_IN_WORDS = "Mu is the distance worth hauling one pallet to cancel one pallet of debt.";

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
        h("p", h("span", "This plan"), h("strong", change(value, reference))),
        bar(value, most, "own"),
        bar(reference, most, "reference"),
        h("p", h("span", "Distance only"), h("span.reference-value", rounded(reference))),
      ),
  );
}

function change(value, reference) {
  const difference = value - reference;
  if (Math.abs(difference) <= 1e-9 * Math.max(1, reference)) return "the same";
  const share = Math.abs(difference) / reference;
  const size = share >= 0.001 && share < 100 ? percent(share) : rounded(Math.abs(difference));
  return `${size} ${difference > 0 ? "more" : "less"}`;
}

function tradeInWords(figures, reference) {
  const than = (value, other, more, fewer, same) =>
    amount(value) === amount(other)
      ? same
      : h("strong", `${rounded(Math.abs(value - other))} ${value > other ? more : fewer}`);
  return [
    "Compared with planning by distance alone, this plan hauls ",
    than(figures.transportCost, reference.transportCost, "pallet-km more", "pallet-km less", "just as far"),
    " and leaves ",
    than(figures.palletsOwed, reference.palletsOwed, "more owed", "fewer pallets owed", "just as much owed"),
    ".",
  ];
}

function headline(figures, reference, mu) {
  const trucks = data.trucks ? `plus ${rounded(figures.truckCost)} for the trucks, ` : "";
  const card = (title, note, name) => figureCard(title, note, figures[name], reference?.[name]);
  return [
    h(
      "p.lead",
      reference ? tradeInWords(figures, reference) : "The distance-only plan was not found, so there is no comparison.",
    ),
    h(
      "div.figures",
      card("Transport", "pallet-km", "transportCost"),
      card("Pallets owed", `afterwards; ${amount(totalDebt)} before`, "palletsOwed"),
      card("Pallets moved", `in ${count(figures.shipments, "shipment")}`, "palletsMoved"),
      data.trucks && card("Trucks", `${wholePercent(figures.truckFill)} full`, "trucks"),
      card("Total cost", `at mu ${precise(mu)}`, "objective"),
    ),
    h(
      "p.note",
      `The total cost is the transport, ${trucks}plus mu times the penalty on the debts that are left. ${MU_IN_WORDS}`,
    ),
    data.setOff &&
      h(
        "div.card",
        h("h3", "Debts set off first"),
        data.setOff.paragraphs.map((text) => h("p", text)),
      ),
    data.distanceOnlyIsOptimal === false &&
      h("p.note", "The distance-only plan is the best that was found at mu 0. It is not proved optimal."),
  ];
}

/** For a page that has no plan. */
function poolFigures() {
  const total = (sign) => sum(clients, (client) => Math.max(0, sign * client.balance));
  const holders = (sign) => count(clients.filter((client) => sign * client.balance > 0).length, "client");
  return h(
    "div.figures",
    figureCard("Surplus", `pallets, at ${holders(1)}`, total(1)),
    figureCard("Need", `pallets, at ${holders(-1)}`, total(-1)),
    figureCard("Owed", `pallets, in ${count(debts.length, "debt")}`, totalDebt),
  );
}
