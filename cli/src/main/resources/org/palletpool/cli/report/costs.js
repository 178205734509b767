// The parts of the total cost, for a plan under terms, types or rules that bring costs of their own.

const COST_PARTS = {
  transportCost: t`Transport`,
  truckCost: t`Trucks`,
  surcharges: t`Surcharges less rebates`,
  purchaseCost: t`Bought pallets`,
  conversionCost: t`Conversions`,
  ruleCost: t`Added rules`,
  charges: hasConversions ? t`Conversions, surcharges and bought pallets` : t`Surcharges and bought pallets`,
  debtPenalty: t`Debt penalty`,
  objective: t`Total cost`,
};

const hasCharges = (figures) =>
  (figures.surcharges ?? figures.purchaseCost ?? figures.conversionCost ?? figures.ruleCost ?? figures.charges) != null;

function costTable(figures, reference, kmCost) {
  const columns = [
    [t`This plan`, (part) => cost(figures[part])],
    kmCost != null && [t`In euros`, (part) => euros(kmCost * figures[part])],
    reference && [t`Distance only`, (part) => cost(reference[part])],
  ].filter(Boolean);
  const headings = columns.map(([title]) => h("th.number", { scope: "col" }, title));
  const row = (part) => {
    const stressed = (text) => (part === "objective" ? h("strong", text) : text);
    const cells = columns.map(([, cell]) => h("td.number", stressed(cell(part))));
    return h("tr", h("td", stressed(COST_PARTS[part])), cells);
  };
  const parts = Object.keys(COST_PARTS).filter((part) => figures[part] != null);
  const table = h(
    "table",
    { "aria-label": t`Parts of the total cost` },
    h("thead", h("tr", h("th", { scope: "col" }, t`Parts of the total cost`), headings)),
    h("tbody", parts.map(row)),
  );
  return h("div.card.costs", h("div.table", h("div.scroll", table)));
}
