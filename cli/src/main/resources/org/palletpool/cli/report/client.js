// One client's part in the plan: what to send and receive, and its account with each partner.

const MOST_SUGGESTIONS = 8;

/** A search field that suggests clients. An exact id or name comes first. */
function clientFinder() {
  const list = h("ul.suggestions", { id: "suggestions", role: "listbox", "aria-label": t`Clients`, hidden: "" });
  const label = t`Find a client by name or id`;
  const field = h("input", {
    type: "search",
    role: "combobox",
    placeholder: label,
    autocomplete: "off",
    "aria-label": label,
    "aria-controls": list.id,
    "aria-expanded": false,
  });
  let matches = [];
  let current = 0;

  function suggest() {
    matches = suggestionsFor(field.value.trim(), clients).slice(0, MOST_SUGGESTIONS);
    moveTo(0);
  }

  function moveTo(index) {
    current = clamp(index, 0, Math.max(0, matches.length - 1));
    const option = (client, k) =>
      h(
        "li",
        { id: `suggestion-${k}`, role: "option", "aria-selected": k === current, onclick: () => choose(client) },
        clientLabel(client),
      );
    fill(list, matches.length > 0 ? matches.map(option) : h("li.empty", t`No client matches.`));
    field.setAttribute("aria-activedescendant", `suggestion-${current}`);
    setOpen(true);
  }

  function setOpen(open) {
    list.hidden = !open;
    field.setAttribute("aria-expanded", open);
  }

  function choose(client) {
    field.value = "";
    setOpen(false);
    pickClient(client);
  }

  list.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the field from closing the list first
  field.addEventListener("input", suggest);
  field.addEventListener("click", suggest);
  field.addEventListener("blur", () => setOpen(false));
  field.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) event.preventDefault();
    if (step && list.hidden) suggest();
    else if (step) moveTo(current + step);
    else if (event.key === "Enter" && !list.hidden && matches.length > 0) choose(matches[current]);
    else if (event.key === "Escape") setOpen(false);
  });
  return h("div.finder", field, list);
}

/** An account from one client's side: positive if the client owes. */
function seenBy(client, { debtor, creditor, type, before, cancelled, after, sent, received }) {
  return debtor === client
    ? { partner: creditor, type, before, cancelled, after, sent, received }
    : { partner: debtor, type, before: -before, cancelled, after: -after, sent: received, received: sent };
}

function standing(owes) {
  if (Math.abs(owes) < CRUMB) return h("span.note", t`settled`);
  return [h("span.note", owes > 0 ? t`we owe` : t`they owe`, " "), amount(Math.abs(owes))];
}

/** The sums, before and after, of a client's accounts on one side: 1 for what it owes, and -1 for what it is owed. */
function debtTotals(accounts, side) {
  const total = (when) => amount(sum(accounts, (account) => Math.max(0, side * account[when])));
  return [total("before"), h("span.note", " ", t`before`, ", "), total("after"), h("span.note", " ", t`after`)];
}

/** A client's pallets of one type, from its balance to what is left. */
function stockIn(type, client, plan) {
  const dealings = dealingsOf(client, plan, type);
  const [balance, converted] = [balanceOf(client, type), gainIn(type, dealings.conversions)];
  const left = balance + dealings.received - dealings.sent + converted + dealings.unmet;
  return { ...dealings, type, balance, converted, left, price: data.prices?.[accountOf(client, type)] };
}

function stockFigures({ balance, sent, received, unmet, left, price }) {
  return definitions([
    [balance < 0 ? t`Needs` : t`Has to spare`, amount(Math.abs(balance))],
    [t`Sends`, amount(sent)],
    [t`Receives`, amount(received)],
    unmet > 0 && [UNMET_IN_WORDS, amount(unmet)],
    [t`Spare afterwards`, amount(left)],
    price != null && [t`One more pallet is worth`, `${distance(price)} km`],
  ]);
}

/** The same figures with a row for each type. */
function stockTable() {
  const figure = (title, value, minor) => ({ title, value: (row) => value(row) || null, format: amount, minor });
  return pagedTable({
    label: t`Its pallets by type`,
    columns: [
      typeColumn(),
      figure(t`Has to spare`, (row) => Math.max(0, row.balance)),
      figure(t`Needs`, (row) => Math.max(0, -row.balance)),
      figure(t`Sends`, (row) => row.sent, true),
      figure(t`Receives`, (row) => row.received, true),
      hasConversions && { title: t`Converted`, value: (row) => row.converted || null, format: signed, minor: true },
      hasUnmet && figure(UNMET_IN_WORDS, (row) => row.unmet),
      { title: t`Spare afterwards`, value: (row) => row.left, format: amount },
      data.prices?.some((price) => price != null) && {
        title: t`One more pallet is worth`,
        value: (row) => row.price,
        format: (km) => `${distance(km)} km`,
        minor: true,
      },
    ],
  });
}

function printOnly(element) {
  element.classList.add("printed-alone");
  addEventListener("afterprint", () => element.classList.remove("printed-alone"), { once: true });
  print();
}

/** Returns { show(plan, figures, origin) }. It starts with the sender of the largest shipment. */
function clientSection() {
  const title = h("h3.client-name", { tabindex: -1 });
  const planNote = h("p.note.origin");
  const summary = h("div.client-summary");
  const loads = (label, heading, partner) =>
    pagedTable({
      label,
      pageSize: 8,
      empty: t`Nothing.`,
      columns: [
        clientColumn(heading, partner),
        typeColumn(),
        { title: t`Pallets`, value: (row) => row.pallets, format: amount },
        trucksColumn(),
        { title: "km", value: (row) => row.km, format: distance, minor: hasTypes },
        waveColumn(),
      ],
    });
  const sends = loads(t`To send`, t`Send to`, (shipment) => shipment.to);
  const receives = loads(t`To receive`, t`Receive from`, (shipment) => shipment.from);
  const accounts = pagedTable({
    label: t`Accounts`,
    pageSize: 8,
    empty: t`No debts and no shipments.`,
    columns: [
      clientColumn(t`Account with`, (row) => row.partner),
      typeColumn(),
      { title: t`Before`, value: (row) => row.before, format: standing },
      data.setOff && { title: t`Set off`, value: (row) => row.cancelled || null, format: amount, minor: true },
      { title: t`We send`, value: (row) => row.sent || null, format: amount, minor: true },
      { title: t`We receive`, value: (row) => row.received || null, format: amount, minor: true },
      { title: t`After`, value: (row) => row.after, format: standing },
    ],
  });
  const stocks = hasTypes && stockTable();
  const converts = pagedTable({ label: t`To convert`, columns: [...conversionColumns(), waveColumn()] });
  converts.element.classList.add("converts");
  const controls = h(
    "div.controls",
    clientFinder(),
    h("button.button", { onclick: () => printOnly(element) }, t`Print this client`),
  );
  const tables = [
    h("div.halves", sends.element, receives.element),
    hasConversions && converts.element,
    accounts.element,
  ];
  const element = section(
    "client",
    t`One client`,
    h("div.card", controls, title, planNote, stocks.element, summary, tables),
  );
  let client, plan;

  function draw() {
    const dealings = dealingsOf(client, plan);
    const own = plan.accounts
      .filter(({ debtor, creditor }) => debtor === client || creditor === client)
      .map((account) => seenBy(client, account));
    const byType = shownTypes().map((type) => stockIn(type, client, plan));
    fill(title, clientLabel(client), client.className && [" ", h("bdi.tag", client.className)]);
    fill(
      summary,
      !hasTypes && stockFigures(byType[0]),
      definitions([
        [t`We owe in all`, debtTotals(own, 1)],
        [t`We are owed in all`, debtTotals(own, -1)],
      ]),
    );
    if (hasTypes) stocks.show(byType);
    converts.show(dealings.conversions);
    converts.element.hidden = dealings.conversions.length === 0;
    sends.show(dealings.sends);
    receives.show(dealings.receives);
    const size = ({ before, after }) => Math.max(Math.abs(before), Math.abs(after));
    accounts.show(own.sort((a, b) => size(b) - size(a)));
  }

  clientListeners.push((picked, reveal) => {
    client = picked ?? client;
    draw();
    if (!reveal) return;
    element.scrollIntoView();
    title.focus({ preventScroll: true });
  });

  function show(newPlan, figures, origin) {
    plan = newPlan;
    planNote.textContent = origin;
    client ??= plan.shipments[0]?.from ?? clients[0];
    draw();
  }
  return { show };
}
