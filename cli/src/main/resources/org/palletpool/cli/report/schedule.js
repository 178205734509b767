// The page of schedule: what it costs and saves, its course in each scenario, and the period that is picked.

const nodes = data.nodes.map((node, index) => ({ ...node, index }));
const scenarios = data.scenarios.map((scenario) => ({
  ...scenario,
  path: nodes.filter((node) => node.scenarios.includes(scenario.name)),
}));
const isUncertain = scenarios.length > 1;
const openingDebts = [...debts];

const FIGURES = [
  { name: "cost", title: "Cost", unit: "In the period" },
  { name: "transportCost", title: "Transport", unit: "Pallet-km in the period" },
  { name: "palletsMoved", title: "Pallets moved", unit: "In the period" },
  { name: "stock", title: "Stock", unit: "Pallets held afterwards" },
  buysPallets
    ? { name: "unmet", title: "Bought", unit: "Pallets in the period" }
    : { name: "unmet", title: "Unmet need", unit: "Pallets still needed afterwards" },
  { name: "debt", title: "Debt", unit: "Pallets owed afterwards" },
];

const expected = (name) => sum(nodes, (node) => node.probability * node[name]);
const periodName = (period) => `Period ${data.periods[period]}`;

function scheduleFigures() {
  const span = `${isUncertain ? "expected " : ""}over ${count(data.periods.length, "period")}`;
  const { kmCost } = data.settings;
  return h(
    "div.figures",
    figureCard("Total cost", span, data.objective),
    figureCard("Transport", "pallet-km", expected("transportCost")),
    figureCard("Debt penalty", `at mu ${precise(data.settings.mu)}`, expected("debtPenalty")),
    data.periodByPeriod != null && figureCard("Period by period", "if each is planned alone", data.periodByPeriod),
    kmCost != null && figureCard("Cost in euros", span, kmCost * data.objective),
  );
}

function foresightCard() {
  const paragraphs = data.foresight.map((line) => h("p", line));
  return h("div.card.foresight", h("h3", "What foresight is worth"), h("div.paragraphs", paragraphs));
}

function scenarioCard() {
  const total = (title, name) => ({ title, value: ({ path }) => sum(path, (node) => node[name]), format: rounded });
  const table = pagedTable({
    label: "Scenarios",
    columns: [
      { title: "Scenario", value: ({ name }) => name },
      { title: "Probability", value: ({ probability }) => probability, format: percent },
      total("Cost", "cost"),
      { ...total("Pallet-km", "transportCost"), minor: true },
      { title: "Final debt", value: ({ path }) => path.at(-1).debt, format: rounded },
    ],
  });
  table.show(scenarios);
  return h("div.card", table.element);
}

/** The axis shows the periods' own numbers if they run on without a gap, and otherwise counts them. */
function chartCard({ name, title, unit }) {
  const first = Number(data.periods[0]);
  const numbered = data.periods.every((period, k) => period === String(first + k));
  const series = scenarios.map((scenario) => ({
    name: scenario.name,
    points: scenario.path.map((node) => [(numbered ? first : 1) + node.period, node[name]]),
  }));
  const describe = (period) => [
    h("strong", periodName(period)),
    definitions(scenarios.map((scenario) => [scenario.name || title, rounded(scenario.path[period][name])])),
  ];
  const xLabel = numbered ? "Period" : `Period, where 1 is ${data.periods[0]}`;
  return h("div.card", lineChart({ title, xLabel, yLabel: unit, series, describe }).element);
}

function debtAfter({ debtor, creditor, type, after }) {
  const [from, to] = after > 0 ? [debtor, creditor] : [creditor, debtor];
  return { debtor: from, creditor: to, type, pallets: Math.abs(after), cancelled: 0 };
}

/** Puts the page's balances and debts as they stand before the last period of a path, and returns that period's plan. */
function enterPeriod(path) {
  let plan;
  for (const node of path) {
    const open = plan?.accounts.map(debtAfter).filter(({ pallets }) => pallets > CRUMB) ?? openingDebts;
    debts.length = 0;
    open.forEach((debt) => debts.push(debt));
    plan = planAt(node.index);
  }
  (data.types ?? data.clients).balance = path.at(-1).balances;
  takeStock();
  return plan;
}

/** Adds the picker, and below it the sections of the period that is picked. */
function periodSections() {
  const menu = (label, choices) =>
    h(
      "select",
      { "aria-label": label, onchange: pick },
      choices.map((choice) => h("option", choice)),
    );
  const scenarioMenu = menu(
    "Scenario",
    scenarios.map(({ name, probability }) => `${name} (${percent(probability)})`),
  );
  const periodMenu = menu("Period", [...data.periods.keys()].map(periodName));
  const back = h("button.button", { onclick: () => step(-1) }, "‹ Earlier");
  const onward = h("button.button", { onclick: () => step(1) }, "Later ›");
  const [title, facts] = [h("h3", { role: "status" }), h("div")];
  const controls = h("div.controls", isUncertain && scenarioMenu, periodMenu, back, onward);
  const lead = "Everything below is for the period that is picked. Its balances include what is carried over.";
  section("period", "The periods", h("p.lead", lead), h("div.card.period", controls, title, facts));

  const map = mapSection();
  const parts = [
    hasUnmet && (buysPallets ? purchaseSection() : shortageSection()),
    hasConversions && conversionSection(),
    shipmentSection(),
  ].filter(Boolean);
  let current;

  function step(periods) {
    periodMenu.selectedIndex = clamp(periodMenu.selectedIndex + periods, 0, data.periods.length - 1);
    pick();
  }

  function pick() {
    const path = scenarios[scenarioMenu.selectedIndex].path.slice(0, periodMenu.selectedIndex + 1);
    const node = path.at(-1);
    const where = node.scenarios.length === scenarios.length ? "every scenario" : node.scenarios.join(", ");
    fill(title, periodName(node.period), isUncertain && ` in ${where}`);
    fill(facts, definitions(FIGURES.map(({ name, title }) => [title, rounded(node[name])])));
    back.setAttribute("aria-disabled", node.period === 0);
    onward.setAttribute("aria-disabled", path.length === data.periods.length);
    current = enterPeriod(path);
    draw();
  }

  function draw() {
    const plan = shownOf(current);
    map?.show(plan, clientsIn(plan.shortfalls));
    parts.forEach((part) => part.show(plan));
  }

  typeMenu(["map", "bought", "short", "conversions", "shipments"], draw);
  pick();
}

section("figures", "The schedule", scheduleFigures(), h("div.halves", foresightCard(), isUncertain && scenarioCard()));
proofSection();
section("course", "Over time", h("div.halves", FIGURES.map(chartCard)));
periodSections();
