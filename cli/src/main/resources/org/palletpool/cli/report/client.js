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
function seenBy(client, { debtor, creditor, before, cancelled, after, sent, received }) {
  return debtor === client
    ? { partner: creditor, before, cancelled, after, sent, received }
    : { partner: debtor, before: -before, cancelled, after: -after, sent: received, received: sent };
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
        { title: t`Pallets`, value: (row) => row.pallets, format: amount },
        data.trucks && { title: t`Trucks`, value: (row) => row.trucks, format: amount },
        { title: "km", value: (row) => row.km, format: distance },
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
      { title: t`Before`, value: (row) => row.before, format: standing },
      data.setOff && { title: t`Set off`, value: (row) => row.cancelled || null, format: amount, minor: true },
      { title: t`We send`, value: (row) => row.sent || null, format: amount, minor: true },
      { title: t`We receive`, value: (row) => row.received || null, format: amount, minor: true },
      { title: t`After`, value: (row) => row.after, format: standing },
    ],
  });
  const controls = h(
    "div.controls",
    clientFinder(),
    h("button.button", { onclick: () => printOnly(element) }, t`Print this client`),
  );
  const tables = [h("div.halves", sends.element, receives.element), accounts.element];
  const element = section("client", t`One client`, h("div.card", controls, title, planNote, summary, tables));
  let client, plan;

  function draw() {
    const dealings = dealingsOf(client, plan);
    const own = plan.accounts
      .filter(({ debtor, creditor }) => debtor === client || creditor === client)
      .map((account) => seenBy(client, account));
    const left = client.balance + dealings.received - dealings.sent + dealings.unmet;
    fill(title, clientLabel(client), client.className && [" ", h("bdi.tag", client.className)]);
    fill(
      summary,
      definitions([
        [client.balance < 0 ? t`Needs` : t`Has to spare`, amount(Math.abs(client.balance))],
        [t`Sends`, amount(dealings.sent)],
        [t`Receives`, amount(dealings.received)],
        dealings.unmet > 0 && [UNMET_IN_WORDS, amount(dealings.unmet)],
        [t`Spare afterwards`, amount(left)],
        client.price != null && [t`One more pallet is worth`, `${distance(client.price)} km`],
      ]),
      definitions([
        [t`We owe in all`, debtTotals(own, 1)],
        [t`We are owed in all`, debtTotals(own, -1)],
      ]),
    );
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
