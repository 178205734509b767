// The page of frontier: the curve, and the plan at the point that is picked.

const points = data.points;

/** With weights or squares, the penalty counts a debt otherwise than in pallets. */
const debtIsInPallets = points.every(({ debt, palletsOwed }) => Math.abs(debt - palletsOwed) < CRUMB);

/** What the debt is traded against. */
const outlayOf = (point) => point.transportCost + (point.charges ?? 0);

const objectiveAt = (point, mu) => outlayOf(point) + mu * point.debt;

const planName = (index) => `Plan ${amount(index + 1)} of ${amount(points.length)}`;

function rangeInWords(index) {
  const [from, to] = [points[index - 1]?.muTo ?? 0, points[index].muTo];
  return to == null ? `${precise(from)} and above` : `${precise(from)} to ${precise(to)}`;
}

function pointFacts(index) {
  const point = points[index];
  return definitions([
    ["For mu", rangeInWords(index)],
    ["Pallet-km", rounded(point.transportCost)],
    hasCharges(point) && [COST_PARTS.charges, rounded(point.charges)],
    ["Pallets owed", rounded(point.palletsOwed)],
    !debtIsInPallets && ["Debt, as penalised", rounded(point.debt)],
    point.gap > 0 && ["Proved optimal at mu", precise(point.mu)],
  ]);
}

function figuresAt(index, plan, mu) {
  return {
    ...points[index],
    objective: objectiveAt(points[index], mu),
    debtPenalty: mu * points[index].debt,
    palletsMoved: sum(plan.shipments, (shipment) => shipment.pallets),
    shipments: plan.shipments.length,
  };
}

function frontierSections() {
  const chart = lineChart({
    xLabel: hasCharges(points[0]) ? "Pallet-km plus charges" : "Pallet-km",
    yLabel: debtIsInPallets ? "Pallets owed afterwards" : "Debt afterwards, as penalised",
    series: [{ points: points.map((point) => [outlayOf(point), point.debt]) }],
    fromZero: false,
    height: 340,
    describe: (index) => [h("strong", planName(index)), pointFacts(index)],
    onPick: (index) => pick(index),
  });
  const slider = h("input", { type: "range", min: 0, max: points.length - 1, "aria-label": "Plan" });
  const field = muField((mu) => {
    selectMu(mu);
    drawPlanSoon();
  });
  const [title, facts, figures] = [h("h3"), h("div"), h("div")];

  const picker = h("div.card.picker", title, slider, facts, field.element);
  const lead = `Each point is a plan. Further right, more is ${hasCharges(points[0]) ? "spent" : "hauled"} and less is owed. Pick one to see it below.`;
  section("curve", "The trade-off", h("p.lead", lead), h("div.curve", h("div.card", chart.element), picker));
  section("figures", "The picked plan", figures);
  proofSection();
  const showPlan = planSections();
  const distanceOnly = planAt(0);
  let picked;

  function drawPlan() {
    const { index, mu } = picked;
    const plan = planAt(index);
    fill(figures, headline(figuresAt(index, plan, mu), figuresAt(0, distanceOnly, mu), mu));
    showPlan(plan, points[index], `${planName(index)} on the frontier, at mu ${precise(mu)}`);
  }
  const drawPlanSoon = oncePerFrame(drawPlan);

  function select(index, mu) {
    picked = { index, mu };
    chart.mark(index);
    slider.value = index;
    title.textContent = planName(index);
    fill(facts, pointFacts(index));
  }

  function pick(index) {
    select(index, points[index].mu);
    field.show(picked.mu);
    drawPlanSoon();
  }

  const selectMu = (mu) =>
    select(least(points.keys(), (index) => objectiveAt(points[index], mu)) ?? points.length - 1, mu);

  slider.addEventListener("input", () => pick(slider.valueAsNumber));
  field.show(data.settings.mu);
  selectMu(data.settings.mu);
  drawPlan();
}

if (points.length > 0) frontierSections();
else resultSections("", page.proof);
