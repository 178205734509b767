// The limits that bind a plan, or that leave the pool without one.

const LIMIT_KINDS = {
  max_sent: t`Sends at most`,
  max_received: t`Receives at most`,
  no_relay: t`Does not relay, so sends at most`,
  at_least: t`Contract: at least`,
  at_most: t`Contract: at most`,
  credit_limit: t`Credit limit allows`,
  capacity: t`Lane’s capacity`,
};

const limits = (data.limits?.kind ?? []).map((kind, k) => ({
  kind: LIMIT_KINDS[kind],
  client: clients[data.limits.client[k]],
  partner: clients[data.limits.partner[k]],
  type: types[data.limits.type?.[k]],
  pallets: data.limits.pallets[k],
  worth: data.limits.worth?.[k],
  isExact: data.limits.isExact?.[k] === 1,
}));

function limitTable(label, showClient, moreColumns = []) {
  const ends = ({ client, partner }) => (partner ? [client, partner] : [client]);
  const table = pagedTable({
    label,
    search: { label: t`Search limits by client`, items: clients, ofRow: ends },
    columns: [
      {
        title: t`Client or lane`,
        value: (row) => row.client.name,
        cell: ({ client, partner }) => [showClient(client), partner && [" → ", showClient(partner)]],
      },
      { title: t`Limit`, value: (row) => row.kind },
      hasTypes && { title: t`Type`, value: (row) => row.type?.name ?? t`All types` },
      { title: t`Pallets`, value: (row) => row.pallets, format: amount },
      ...moreColumns,
    ],
  });
  table.show(limits);
  return table.element;
}

function bindingLimitSection() {
  const { kmCost } = data.settings;
  const worthColumn = (title, format, minor) => ({
    title,
    value: (row) => row.worth,
    cell: (row) => (row.isExact ? format(row.worth) : t`up to ${format(row.worth)}`),
    format,
    minor,
  });
  const table = limitTable(t`Limits that bind`, clientLink, [
    worthColumn(t`Worth (km)`, cost, false),
    kmCost != null && worthColumn(t`Worth in euros`, (worth) => euros(kmCost * worth), true),
  ]);
  const lead = t`A limit’s worth is by how much the total cost falls if it alone is eased by one pallet. The dearest are the first to renegotiate.`;
  const note = t`“Up to” marks an upper bound: easing that limit may save less.`;
  const boundNote = limits.some((row) => !row.isExact) && h("p.note", note);
  section("limits", t`Limits that bind`, h("p", lead), h("div.card", table, boundNote));
}

/** For a plan without prices, which cannot tell what its limits are worth. */
function limitsWithoutRoomSection() {
  section("limits", t`Limits without room`, h("div.card", limitTable(t`Limits without room`, clientLink)));
}

function limitsInTheWaySection() {
  section("limits", t`The limits in the way`, h("div.card", limitTable(t`The limits in the way`, clientLabel)));
}
