// The table of all shipments, and those of the clients who go short or buy pallets.

/** Returns { show(plan) }. */
function shipmentSection() {
  const table = pagedTable({
    label: t`Shipments`,
    pageSize: 15,
    empty: t`There are no shipments.`,
    search: { label: t`Search shipments by client`, items: clients, ofRow: (row) => [row.from, row.to] },
    filter: {
      label: t`Which shipments`,
      all: t`All shipments`,
      kinds: [
        { inWords: t`that repay a debt`, matches: (row) => row.repays > 0 },
        { inWords: t`that create a debt`, matches: (row) => row.creates > 0 },
      ],
    },
    columns: [
      clientColumn(t`From`, (row) => row.from),
      clientColumn(t`To`, (row) => row.to),
      typeColumn(),
      { title: t`Pallets`, value: (row) => row.pallets, format: amount },
      trucksColumn(),
      data.trucks && { title: t`Full`, value: fillOf, format: wholePercent, minor: true },
      { title: "km", value: (row) => row.km, format: distance, minor: Boolean(data.trucks) || hasTypes },
      { title: t`Pallet-km`, value: (row) => row.pallets * row.km, format: whole, minor: true },
      { title: t`Debt repaid`, value: (row) => row.repays || null, format: amount, minor: true },
      { title: t`New debt`, value: (row) => row.creates || null, format: amount, minor: true },
      waveColumn(),
    ],
  });
  section("shipments", t`Shipments`, h("div.card", table.element));
  return { show: (plan) => table.show(plan.shipments) };
}

function unmetTable(label, heading) {
  return pagedTable({
    label,
    columns: [
      clientColumn(t`Client`, (row) => row.client),
      typeColumn(),
      { title: t`Needs`, value: ({ client, type }) => Math.max(0, -balanceOf(client, type)), format: amount },
      { title: heading, value: (row) => row.pallets, format: amount },
    ],
  });
}

/** Returns { show(plan) }. */
function purchaseSection() {
  const table = unmetTable(t`Who buys pallets`, t`Buys`);
  const lead = t`These clients buy or rent pallets, at ${precise(data.settings.shortageCost)} km each. The total cost includes them.`;
  section("bought", t`Who buys pallets`, h("p", lead), h("div.card", table.element));
  return { show: (plan) => table.show(plan.shortfalls) };
}

/** Returns { show(plan) }. */
function shortageSection() {
  const table = unmetTable(t`Who goes short`, t`Short by`);
  section("short", t`Who goes short`, h("div.card", table.element));
  return { show: (plan) => table.show(plan.shortfalls) };
}

/** Returns { show(plan) }. It stands at the top of the page, since no cost shows unmet need. */
function shortageNotice() {
  const notice = h("p");
  document.querySelector("main").prepend(h("div.card.shortage.caution", sign("caution"), notice));

  function show({ shortfalls }) {
    const unmet = Math.round(sum(shortfalls, (row) => row.pallets)); // the pool lacks whole pallets, however they are shared
    fill(
      notice,
      h("strong", t`Unmet need: ${count(unmet, "pallet")}, at ${count(clientsIn(shortfalls).size, "client")}.`),
      " ",
      t`The pool has too few pallets, and no cost below counts those that are missing.`,
      " ",
      h("a.hint", { href: "#short" }, t`Who goes short ↓`),
    );
  }
  return { show };
}
