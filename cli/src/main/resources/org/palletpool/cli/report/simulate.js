// The page of simulate: the totals of each policy, a chart for each figure, and every period.

const policies = data.policies;
const several = policies.length > 1;

const FIGURES = [
  { name: "transportCost", title: "Pallet-km", chart: "Transport", unit: "Pallet-km in the period" },
  { name: "totalDebt", title: "Total debt", unit: "Pallets owed" },
  { name: "largestDebt", title: "Largest debt", unit: "Pallets", minor: true },
  { name: "oldestDebt", title: "Oldest debt", unit: "Periods open" },
  { name: "meanDebtAge", title: "Mean age", chart: "Mean age of a pallet owed", unit: "Periods open", minor: true },
  { name: "unmet", title: "Unmet need", unit: "Pallets", minor: true },
];

const policyColumn = (name) => ({ title: "Policy", value: name, cell: (row) => h("strong", name(row)) });

function totalsCard() {
  const total = (title, name, minor) => ({ title, value: (row) => row.totals[name], format: rounded, minor });
  const table = pagedTable({
    label: "Totals",
    columns: [
      policyColumn((policy) => policy.name),
      total(
        "Periods",
        "periods",
        policies.every(({ periods }) => periods.length === data.periods.length),
      ),
      total("Pallet-km", "transportCost"),
      total("Final debt", "finalDebt"),
      total("Largest debt", "largestDebt", true),
      total("Oldest debt", "oldestDebt"),
      total("Unmet need", "unmet", true),
    ],
  });
  table.show(policies);
  return h(
    "div.card",
    table.element,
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
      several && policyColumn((row) => row.policy),
      ...FIGURES.map(({ name, title, minor }) => ({ title, value: (row) => row[name], format: rounded, minor })),
      { title: "Plan", value: (row) => row.status, minor: true },
    ].filter(Boolean),
    search: several && { label: "Find a policy", text: (row) => folded(row.policy) },
  });
  const rows = policies.flatMap(({ name, periods }) => periods.map((row, index) => ({ ...row, index, policy: name })));
  table.show(rows.sort((a, b) => a.index - b.index));
  return h("div.card", table.element);
}

const hasPeriods = policies.some(({ periods }) => periods.length > 0);
if (hasPeriods) {
  const totals = "Pallet-km and unmet need are summed. The largest and the oldest debt are those of any period.";
  const ages =
    "Each point is taken after the period's plan. Ages are the real ones, whatever a policy counts them for.";
  section("totals", "Totals", h("p.lead", several && "Every policy met the same balances. ", totals), totalsCard());
  section("course", "Over time", h("p.lead", ages), h("div.halves", FIGURES.map(chartCard)));
}
proofSection();
if (hasPeriods) section("periods", "Every period", periodsCard());
