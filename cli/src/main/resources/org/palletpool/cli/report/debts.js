// The debts before and after a plan: in all, by size, and one by one.

function debtBridge(plan, after) {
  const [repaid, created] = ["repays", "creates"].map((part) => sum(plan.shipments, (shipment) => shipment[part]));
  const [before, cancelled] = ["before", "cancelled"].map((part) => sum(plan.accounts, (account) => account[part]));
  const most = Math.max(before, after);
  const kept = before - cancelled - repaid;
  const row = (name, prefix, value, kind, from) => [
    h("span", name),
    bar(value, most, kind, from),
    h("strong", (value > 0 ? prefix : "") + rounded(value)),
  ];
  const sizes = (side) => plan.accounts.map((account) => Math.abs(account[side])).filter((size) => size > CRUMB);
  const [old, fresh] = [sizes("before"), sizes("after")];
  const fromTo = (figure) => `${amount(figure(old))} → ${amount(figure(fresh))}`;
  return [
    h("h3", t`Pallets owed`),
    h(
      "div.bar-rows",
      row(t`Before`, "", before, "reference"),
      data.setOff && row(t`Set off`, "−", cancelled, "set-off", before - cancelled),
      row(t`Repaid`, "−", repaid, "repays", kept),
      row(t`New`, "+", created, "creates", kept),
      row(t`After`, "", after, "own"),
    ),
    definitions([
      [t`Open debts`, fromTo((open) => open.length)],
      [t`Largest debt`, fromTo((open) => Math.max(0, highest(open, Number)))],
    ]),
  ];
}

/** Classes that end at 1, 3, 10, 30 and so on, or at the powers of 10 or more if that gives too many. */
function sizeLimits(largest) {
  const stride = Math.max(1, Math.ceil(Math.log10(Math.max(1, largest)) / 3));
  const limits = [];
  for (let step = 1; limits.length === 0 || limits.at(-1) < largest; step++) {
    const halves = step * stride;
    limits.push(10 ** Math.floor(halves / 2) * (halves % 2 ? 3 : 1));
  }
  return limits;
}

function debtsBySize({ accounts }) {
  const limits = sizeLimits(highest(accounts, ({ before, after }) => Math.max(before, Math.abs(after))));
  const [before, after] = ["before", "after"].map((side) => {
    const tally = limits.map(() => 0);
    for (const size of accounts.map((account) => Math.abs(account[side]))) {
      if (size > CRUMB) tally[limits.findIndex((limit) => size <= limit)]++;
    }
    return tally;
  });
  const most = Math.max(1, ...before, ...after);
  const column = (number, kind) =>
    h("div.column", compact(number), h(`span.bar.${kind}`, { style: { height: `${(120 * number) / most}px` } }));
  const group = (limit, k) =>
    h(
      "div.size-class",
      { role: "img", "aria-label": t`Up to ${amount(limit)} pallets: ${before[k]} debts before, ${after[k]} after` },
      h("div.columns", column(before[k], "reference"), column(after[k], "own")),
      `≤ ${compact(limit)}`,
    );
  return [
    h("h3", t`Number of debts, by their size in pallets`),
    h("ul.key", h("li", h("span.bar.reference"), t`Before`), h("li", h("span.bar.own"), t`After`)),
    h("div.histogram", limits.map(group)),
  ];
}

/** Returns { show(plan, figures) }. */
function debtSection() {
  const [bridge, histogram] = [h("div.card.bridge"), h("div.card")];
  const table = pagedTable({
    label: t`Debts`,
    pageSize: 8,
    printSize: 30,
    empty: t`Nobody owes anything.`,
    search: { label: t`Search debts by client`, items: clients, ofRow: (row) => [row.debtor, row.creditor] },
    columns: [
      clientColumn(t`Debtor`, (row) => row.debtor),
      clientColumn(t`Creditor`, (row) => row.creditor),
      typeColumn(),
      { title: t`Before`, value: (row) => row.before, format: amount },
      data.setOff && { title: t`Set off`, value: (row) => row.cancelled || null, format: amount, minor: true },
      { title: t`After`, value: (row) => row.after, format: amount },
    ],
  });
  section("debts", t`Debts`, h("div.halves", bridge, histogram), h("div.card", table.element));

  /** An account that changes sides is two debts: one that ends, and one that begins. */
  function debtsIn(account) {
    const { debtor, creditor, type, after } = account;
    if (after >= 0) return [account];
    return [
      { ...account, after: 0 },
      { debtor: creditor, creditor: debtor, type, before: 0, after: -after },
    ];
  }

  function show(plan, figures) {
    const owed = chosenType ? sum(plan.accounts, ({ after }) => Math.abs(after)) : figures.palletsOwed;
    fill(bridge, debtBridge(plan, owed));
    fill(histogram, debtsBySize(plan));
    const size = ({ before, after }) => Math.max(before, after);
    const rows = plan.accounts.flatMap(debtsIn).filter((row) => size(row) > CRUMB);
    table.show(rows.sort((a, b) => size(b) - size(a)));
  }
  return { show };
}
