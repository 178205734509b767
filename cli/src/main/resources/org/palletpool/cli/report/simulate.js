// The page of simulate: the totals of each policy, a chart for each figure, and every period.

const policies = data.policies.map((policy) => ({ ...policy, terms: searchTerms(policy.name) }));
const several = policies.length > 1;
const isShort = policies.some(({ totals }) => totals.unmet > 0);

/** Each number of periods after which a policy ended, from the greatest down. */
const horizons = [...new Set(policies.map(({ periods }) => periods.length))].filter(Boolean).sort((a, b) => b - a);

/** The costs that only some simulations have. */
const FURTHER_COSTS = [
  {
    name: "conversionCost",
    title: "Conversions",
    chart: "Cost of conversions",
    unit: "Cost in the period",
    minor: true,
  },
  { name: "ruleCost", title: "Rules", chart: "Cost of added rules", unit: "Cost in the period", minor: true },
].filter(({ name }) => name in policies[0].totals);

const FIGURES = [
  { name: "transportCost", title: "Pallet-km", chart: "Transport", unit: "Pallet-km in the period" },
  ...FURTHER_COSTS,
  { name: "totalDebt", title: "Total debt", unit: "Pallets owed" },
  { name: "largestDebt", title: "Largest debt", unit: "Pallets", minor: true },
  { name: "oldestDebt", title: "Oldest debt", unit: "Periods open" },
  { name: "meanDebtAge", title: "Mean age", chart: "Mean age of a pallet owed", unit: "Periods open", minor: true },
  { name: "unmet", title: "Unmet need", unit: "Pallets", minor: !isShort },
];

/** A table holds totals over one number of periods, since those of a policy that ended early would look the best. */
function totalsTable(horizon) {
  const totalsOf = (policy) => policy.totalsToCompare.find(({ periods }) => periods === horizon);
  const total = (title, name, minor) => ({ title, value: (row) => totalsOf(row)?.[name], format: rounded, minor });
  const isWhole = horizon === data.periods.length;
  const ended = (policy) =>
    !totalsOf(policy) && h("div.ended", `ended after ${count(policy.periods.length, "period")}`);
  const label = isWhole
    ? "Totals"
    : `Totals of only the first ${amount(horizon)} of ${count(data.periods.length, "period")}`;
  const table = pagedTable({
    label,
    columns: [
      { title: "Policy", value: (policy) => policy.name, cell: (policy) => [h("strong", policy.name), ended(policy)] },
      total("Periods", "periods", true),
      total("Pallet-km", "transportCost"),
      ...FURTHER_COSTS.map(({ title, name }) => total(title, name, true)),
      total("Final debt", "finalDebt"),
      total("Largest debt", "largestDebt", true),
      total("Oldest debt", "oldestDebt"),
      total("Unmet need", "unmet", !isShort),
    ],
  });
  table.show(policies);
  const title = isWhole ? horizons.length > 1 && `Totals of all ${count(horizon, "period")}` : label;
  return h("div.totals", title && h("h3", title), table.element);
}

function totalsCard() {
  return h(
    "div.card",
    horizons.map(totalsTable),
    policies.map(({ name }, k) => h("p.note", h("strong", name), `: ${data.settings[k]}`)),
  );
}

/** The axis shows the periods' own numbers if they run on without a gap, and otherwise counts them. */
const firstNumber = Number(data.periods[0]);
const numbered = data.periods.every((name, k) => name === String(firstNumber + k));

function chartCard({ name, title, chart = title, unit }) {
  const describe = (index) => [
    h("strong", `Period ${data.periods[index]}`),
    definitions(policies.map(({ name: policy, periods }) => periods[index] && [policy, rounded(periods[index][name])])),
  ];
  const series = policies.map((policy) => ({
    name: policy.name,
    points: policy.periods.map((period, k) => [(numbered ? firstNumber : 1) + k, period[name]]),
  }));
  const xLabel = numbered ? "Period" : `Period, where 1 is ${data.periods[0]}`;
  return h("div.card", lineChart({ title: chart, xLabel, yLabel: unit, series, describe }).element);
}

function periodsCard() {
  const table = pagedTable({
    label: "Periods",
    columns: [
      { title: "Period", value: (row) => String(row.index), cell: (row) => row.period },
      several && { title: "Policy", value: (row) => row.policy.name, cell: (row) => h("strong", row.policy.name) },
      ...FIGURES.map(({ name, title, minor }) => ({ title, value: (row) => row[name], format: rounded, minor })),
      { title: "Plan", value: (row) => row.status, minor: true },
    ].filter(Boolean),
    search: several && { label: "Find a policy", items: policies, ofRow: (row) => [row.policy] },
  });
  const rows = policies.flatMap((policy) => policy.periods.map((row, index) => ({ ...row, index, policy })));
  table.show(rows.sort((a, b) => a.index - b.index));
  return h("div.card", table.element);
}

const hasPeriods = horizons.length > 0;
if (hasPeriods) {
  const totals = "Pallet-km and unmet need are summed. The largest and the oldest debt are those of any period.";
  const ages =
    "Each point is taken after the period's plan. Ages are the real ones, whatever a policy counts them for.";
  section(
    "totals",
    "Totals",
    h("p.lead", several && "Every policy was given the same balances. ", totals),
    totalsCard(),
  );
  section("course", "Over time", h("p.lead", ages), h("div.halves", FIGURES.map(chartCard)));
}
proofSection();
if (hasPeriods) section("periods", "Every period", periodsCard());
