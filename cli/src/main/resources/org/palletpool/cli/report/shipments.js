// The table of all shipments, and that of the clients who go short.

/** Returns { show(plan) }. */
function shipmentSection() {
  const table = pagedTable({
    label: "Shipments",
    pageSize: 15,
    empty: "There are no shipments.",
    search: { label: "Search shipments by client", items: clients, ofRow: (row) => [row.from, row.to] },
    filter: {
      label: "Which shipments",
      all: "All shipments",
      kinds: [
        { inWords: "that repay a debt", matches: (row) => row.repays > 0 },
        { inWords: "that create a debt", matches: (row) => row.creates > 0 },
      ],
    },
    columns: [
      clientColumn("From", (row) => row.from),
      clientColumn("To", (row) => row.to),
      { title: "Pallets", value: (row) => row.pallets, format: amount },
      data.trucks && { title: "Trucks", value: (row) => row.trucks, format: amount },
      data.trucks && { title: "Full", value: fillOf, format: wholePercent, minor: true },
      { title: "km", value: (row) => row.km, format: distance, minor: Boolean(data.trucks) },
      { title: "Pallet-km", value: (row) => row.pallets * row.km, format: whole, minor: true },
      { title: "Debt repaid", value: (row) => row.repays || null, format: amount, minor: true },
      { title: "New debt", value: (row) => row.creates || null, format: amount, minor: true },
    ],
  });
  section("shipments", "Shipments", h("div.card", table.element));
  return { show: (plan) => table.show(plan.shipments) };
}

/** Returns { show(plan) }. It also puts a notice at the top of the page, since no cost shows unmet need. */
function shortageSection() {
  const table = pagedTable({
    label: "Who goes short",
    columns: [
      clientColumn("Client", ([client]) => client),
      { title: "Needs", value: ([client]) => Math.max(0, -client.balance), format: amount },
      { title: "Short by", value: ([, pallets]) => pallets, format: amount },
    ],
  });
  section("short", "Who goes short", h("div.card", table.element));
  const notice = h("p");
  document.querySelector("main").prepend(h("div.card.shortage.caution", sign("caution"), notice));

  function show(plan) {
    const short = [...plan.unmet].sort((a, b) => b[1] - a[1]);
    const unmet = Math.round(sum(short, ([, pallets]) => pallets)); // the pool lacks whole pallets, however they are shared
    table.show(short);
    fill(
      notice,
      h("strong", `Unmet need: ${count(unmet, "pallet")}, at ${count(short.length, "client")}.`),
      " The pool has too few pallets, and no cost below counts those that are missing. ",
      h("a.hint", { href: "#short" }, "Who goes short ↓"),
    );
  }
  return { show };
}
