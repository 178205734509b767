// The table of all shipments, and that of the clients who go short.

/** Returns { show(plan) }. */
function shipmentSection() {
  const filter = h(
    "select",
    { "aria-label": "Which shipments", onchange: () => show(plan) },
    h("option", { value: "pallets" }, "All shipments"),
    h("option", { value: "repays" }, "Those that repay a debt"),
    h("option", { value: "creates" }, "Those that create a debt"),
  );
  const table = pagedTable({
    label: "Shipments",
    pageSize: 15,
    empty: "There are no shipments.",
    search: { label: "Search shipments by client", text: (row) => `${row.from.searchText} ${row.to.searchText}` },
    controls: filter,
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
  let plan;

  function show(newPlan) {
    plan = newPlan;
    table.show(plan.shipments.filter((shipment) => shipment[filter.value] > 0));
  }
  return { show };
}

/** Returns { show(plan) }. */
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
  return { show: (plan) => table.show([...plan.unmet].sort((a, b) => b[1] - a[1])) };
}
