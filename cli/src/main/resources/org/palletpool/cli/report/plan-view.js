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
  const ofAllTypes = [hasTypes && typeSection(), hasUnmet && !buysPallets && shortageNotice()].filter(Boolean);
  const map = mapSection();
  const parts = [
    clientSection(),
    hasUnmet && (buysPallets ? purchaseSection() : shortageSection()),
    hasConversions && conversionSection(),
    debtSection(),
    data.waves && waveSection(),
    shipmentSection(),
  ].filter(Boolean);
  let current;

  function draw() {
    const plan = shownOf(current.plan);
    map?.show(plan, clientsIn(plan.shortfalls));
    parts.forEach((part) => part.show(plan, current.figures, current.origin));
  }

  typeMenu(["map", "client", "bought", "short", "conversions", "debts", "waves", "shipments"], draw);
  return (plan, figures, origin) => {
    current = { plan, figures, origin };
    ofAllTypes.forEach((part) => part.show(plan));
    draw();
  };
}

function poolSections() {
  section("pool", t`The pool`, poolFigures());
  const cutOff = (data.cutOff ?? [])
    .map((account) => ({ client: holderOf(account), type: typeOf(account) }))
    .map((row) => ({ ...row, balance: balanceOf(row.client, row.type) }))
    .sort((a, b) => a.balance - b.balance);
  if (cutOff.length > 0) {
    const table = pagedTable({
      label: t`Clients that are cut off`,
      columns: [
        { title: t`Client`, value: (row) => row.client.name, cell: (row) => clientLabel(row.client) },
        typeColumn(),
        { title: t`Has to spare`, value: (row) => Math.max(0, row.balance) || null, format: amount },
        { title: t`Needs`, value: (row) => Math.max(0, -row.balance) || null, format: amount },
      ],
    });
    table.show(cutOff);
    const title = limits.length > 0 ? t`Who is concerned` : t`Who is cut off`;
    section("cut-off", title, h("div.card", table.element));
  }
  if (limits.length > 0) limitsInTheWaySection();
  const map = mapSection();
  if (!map) return;
  const draw = () => map.show(planAt(), clientsIn(cutOff.filter(({ type, balance }) => balance < 0 && isShown(type))));
  typeMenu(["map"], draw);
  draw();
}

/** The answer of one solve. */
function resultSections(title, proof) {
  if (data.figures) {
    section("figures", title, headline(data.figures, data.distanceOnly, data.settings.mu));
    proofSection(t`The proof`, proof);
    if (limits.length > 0) (data.limits.worth ? bindingLimitSection : limitsWithoutRoomSection)();
    if (data.ruleRows) ruleSection();
    planSections()(planAt(0), data.figures, t`The plan of backend ${data.backend}, at mu ${precise(data.settings.mu)}`);
  } else {
    proofSection(t`Why there is no plan`, proof);
    if (data.conflict) conflictSection();
    poolSections();
  }
}
