// The order in which a plan runs. Only a solve's page has it.

const NEVER = 0;

const waveName = (wave) => (wave === NEVER ? t`never` : amount(wave));
const waveOrder = ({ wave }) => (wave === NEVER ? Number.MAX_SAFE_INTEGER : wave);

/** A shipment's { wave, pallets }, in their order. */
function partsOf({ waves, pallets }) {
  return Array.isArray(waves) ? waves.map(([wave, pallets]) => ({ wave, pallets })) : [{ wave: waves, pallets }];
}

function wavesInWords(shipment) {
  const parts = partsOf(shipment);
  if (parts.length === 1) return waveName(parts[0].wave);
  const words = parts.map(({ wave, pallets }) => [waveName(wave), h("span.note", `\u00a0(${amount(pallets)})`)]);
  return h(
    "span.parts",
    words.map((part, k) => [k > 0 && "; ", part]),
  );
}

const waveColumn = () =>
  data.waves && { title: t`Wave`, value: (row) => waveOrder(partsOf(row)[0]), cell: wavesInWords, format: amount };

/** Returns { show(plan) }. */
function waveSection() {
  const table = pagedTable({
    label: t`Waves`,
    pageSize: 8,
    empty: t`There are no shipments.`,
    columns: [
      { title: t`Wave`, value: waveOrder, cell: ({ wave }) => waveName(wave), format: amount },
      { title: t`Shipments`, value: (row) => row.shipments, format: amount },
      { title: t`Pallets`, value: (row) => row.pallets, format: amount },
    ],
  });
  const lead = t`In wave 1 clients send from their own stock. Each later wave starts once the one before has arrived.`;
  const note = t`A shipment that is split counts in each of its waves. The tables give each part's pallets in brackets.`;
  const splitNote = data.waves.some(Array.isArray) && h("p.note", note);
  const converts = conversionUses?.length > 0 && [" ", t`A conversion takes a wave too.`];
  section("waves", t`Waves`, h("p", lead, converts), h("div.card", table.element, splitNote));

  function show(plan) {
    const totals = new Map();
    for (const { wave, pallets } of plan.shipments.flatMap(partsOf)) {
      if (!totals.has(wave)) totals.set(wave, { wave, shipments: 0, pallets: 0 });
      totals.get(wave).shipments++;
      totals.get(wave).pallets += pallets;
    }
    table.show([...totals.values()].sort((a, b) => waveOrder(a) - waveOrder(b)));
  }
  return { show };
}
