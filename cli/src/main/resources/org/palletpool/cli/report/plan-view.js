// The sections that show a plan, or the pool where there is none.

function mapSection() {
  if (!data.clients.x) return null;
  const map = poolMap();
  const hint =
    "Drag to move, scroll or pinch to zoom, and pick a client to see its part. Larger marks mean more pallets.";
  section("map", "Map", map.element, h("p.note.hint", hint));
  return map;
}

/** Adds the sections, and returns the function that shows a plan in them. The origin says in words which plan it is. */
function planSections() {
  const map = mapSection();
  const isShort = data.lanes.from.some((from, lane) => from === data.lanes.to[lane]);
  const parts = [clientSection(), isShort && shortageSection(), debtSection(), shipmentSection()].filter(Boolean);
  return (plan, figures, origin) => {
    map?.show(plan, plan.unmet);
    parts.forEach((part) => part.show(plan, figures, origin));
  };
}

function poolSections() {
  section("pool", "The pool", poolFigures());
  const cutOff = (data.cutOff ?? []).map((number) => clients[number]).sort((a, b) => a.balance - b.balance);
  if (cutOff.length > 0) {
    const table = pagedTable({
      label: "Clients that are cut off",
      columns: [
        { title: "Client", value: (client) => client.name, cell: clientLabel },
        { title: "Has to spare", value: (client) => Math.max(0, client.balance) || null, format: amount },
        { title: "Needs", value: (client) => Math.max(0, -client.balance) || null, format: amount },
      ],
    });
    table.show(cutOff);
    section("cut-off", "Who is cut off", h("div.card", table.element));
  }
  mapSection()?.show(planAt(), new Set(cutOff.filter((client) => client.balance < 0)));
}

/** The answer of one solve. */
function resultSections(title, proof) {
  if (data.figures) {
    section("figures", title, headline(data.figures, data.distanceOnly, data.settings.mu));
    proofSection("The proof", proof);
    planSections()(planAt(0), data.figures, `The plan of backend ${data.backend}, at mu ${precise(data.settings.mu)}`);
  } else {
    proofSection("Why there is no plan", proof);
    poolSections();
  }
}
