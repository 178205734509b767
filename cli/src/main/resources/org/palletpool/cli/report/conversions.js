// What is repaired or regraded, and where. Only a solve's page has the costs and the prices.

const conversionOf = (from, to, pallets) => ({ client: holderOf(from), from: typeOf(from), to: typeOf(to), pallets });

const conversionUses = data.conversions?.pallets.map((pallets, k) => {
  const { from, to, capacity, unitCost, wave, price } = data.conversions;
  return {
    ...conversionOf(from[k], to[k], pallets),
    capacity: capacity[k] < 0 ? null : capacity[k],
    unitCost: unitCost[k],
    waves: wave[k],
    price: price?.[k],
  };
});

/** The pallets that become a type, less those that cease to be of it. */
const gainIn = (type, conversions) =>
  sum(conversions, ({ from, to, pallets }) => pallets * ((to === type) - (from === type)));

const conversionLabel = ({ from, to }) => [typeLabel(from), " → ", typeLabel(to)];

function conversionColumns() {
  return [
    { title: t`Conversion`, value: ({ from, to }) => `${from.name} ${to.name}`, cell: conversionLabel },
    { title: t`Pallets`, value: (row) => row.pallets, format: amount },
  ];
}

/** Returns { show(plan) }. */
function conversionSection() {
  const { kmCost } = data.settings;
  const isPriced = Boolean(data.conversions?.price);
  const price = (title, format, minor) => ({ title, value: (row) => row.price || null, format, minor });
  const details = [
    { title: t`Capacity`, value: (row) => row.capacity, format: amount, minor: true },
    { title: t`Cost each`, value: (row) => row.unitCost, format: cost, minor: true },
    { title: t`Cost`, value: (row) => row.pallets * row.unitCost, format: cost, minor: isPriced },
    isPriced && price(t`Price (km)`, cost, false),
    isPriced && kmCost != null && price(t`Price in euros`, (km) => euros(kmCost * km), true),
    { ...waveColumn(), minor: true },
  ];
  const table = pagedTable({
    label: t`Conversions`,
    pageSize: 8,
    empty: t`Nothing is converted.`,
    search: { label: t`Search conversions by client`, items: clients, ofRow: (row) => [row.client] },
    columns: [clientColumn(t`Client`, (row) => row.client), ...conversionColumns(), ...(conversionUses ? details : [])],
  });
  const lead = t`A conversion turns a pallet into another type: a repair, or a better grade that serves for a worse.`;
  const prices = t`Its price is the most that one more pallet of capacity would save. One with capacity to spare has none.`;
  section("conversions", t`Conversions`, h("p", lead, isPriced && [" ", prices]), h("div.card", table.element));
  return { show: (plan) => table.show(plan.conversions) };
}
