// The sections that show a plan, or the pool where there is none.

function mapSection() {
  if (!data.clients.x) return null;
  const map = poolMap();
  const hint = t`Drag to move, scroll or pinch to zoom, and pick a client to see its part. Larger marks mean more pallets.`;
  section("map", t`Map`, map.element, h("p.note.hint", hint));
  return map;
}

/** Adds the sections, and returns the function that shows a plan in them. The origin says in words which plan it is. */
function planSections() {
  const map = mapSection();
  const isShort = data.lanes.from.some((from, lane) => from === data.lanes.to[lane]);
  const parts = [
    clientSection(),
    isShort && (buysPallets ? purchaseSection() : shortageSection()),
    debtSection(),
    data.waves && waveSection(),
    shipmentSection(),
  ].filter(Boolean);
  return (plan, figures, origin) => {
    map?.show(plan, plan.unmet);
    parts.forEach((part) => part.show(plan, figures, origin));
  };
}

function poolSections() {
  section("pool", t`The pool`, poolFigures());
  const cutOff = (data.cutOff ?? []).map((number) => clients[number]).sort((a, b) => a.balance - b.balance);
  if (cutOff.length > 0) {
    const table = pagedTable({
      label: t`Clients that are cut off`,
      columns: [
        { title: t`Client`, value: (client) => client.name, cell: clientLabel },
        { title: t`Has to spare`, value: (client) => Math.max(0, client.balance) || null, format: amount },
        { title: t`Needs`, value: (client) => Math.max(0, -client.balance) || null, format: amount },
      ],
    });
    table.show(cutOff);
    const title = limits.length > 0 ? t`Who is concerned` : t`Who is cut off`;
    section("cut-off", title, h("div.card", table.element));
  }
  if (limits.length > 0) limitsInTheWaySection();
  mapSection()?.show(planAt(), new Set(cutOff.filter((client) => client.balance < 0)));
}

/** The answer of one solve. */
function resultSections(title, proof) {
  if (data.figures) {
    section("figures", title, headline(data.figures, data.distanceOnly, data.settings.mu));
    proofSection(t`The proof`, proof);
    if (limits.length > 0) bindingLimitSection();
    if (data.ruleRows) ruleSection();
    planSections()(planAt(0), data.figures, t`The plan of backend ${data.backend}, at mu ${precise(data.settings.mu)}`);
  } else {
    proofSection(t`Why there is no plan`, proof);
    if (data.conflict) conflictSection();
    poolSections();
  }
}
