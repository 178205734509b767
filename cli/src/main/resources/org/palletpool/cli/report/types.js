// The pool's pallet types, and the one that the reader has chosen. A client has an account in each.

const types = (data.types?.name ?? []).map((name, number) => ({ number, name }));
const hasTypes = types.length > 0;
const hasConversions = Boolean(data.types?.haveConversions);

/** Null for all types together. */
let chosenType = null;

/** The accounts of one type follow each other. Without types, a client is its own account, and the type is undefined. */
const typeOf = (account) => types[Math.floor(account / data.clients.id.length)];
const accountOf = (client, type) => (type?.number ?? 0) * data.clients.id.length + client.number;
const balanceOf = (client, type) => (data.types ?? data.clients).balance[accountOf(client, type)];

/** The types that the page shows now. A pool without any has a single one, which is undefined. */
const shownTypes = () => (chosenType ? [chosenType] : hasTypes ? types : [undefined]);
const isShown = (type) => !chosenType || type === chosenType;

const typeLabel = (type) => h("bdi.type", type.name);

function typeColumn(title = t`Type`, type = (row) => row.type) {
  return hasTypes && { title, value: (row) => type(row)?.name, cell: (row) => type(row) && typeLabel(type(row)) };
}

/** Puts a menu of the types before the links to the sections. The headings of the sections that follow it name the type, also on paper. */
function typeMenu(sectionIds, onChoice) {
  if (!hasTypes) return;
  const headings = sectionIds.map((id) => document.getElementById(`${id}-title`)).filter(Boolean);
  const tags = headings.map((heading) => heading.appendChild(h("span.chosen-type")));
  const choices = [t`All types`, ...types.map(({ name }) => name)].map((name) => h("option", name));
  const menu = h("select", { "aria-label": t`Pallet type`, onchange: choose }, choices);
  document.querySelector("nav").prepend(h("div.type-menu", menu));

  function choose() {
    chosenType = types[menu.selectedIndex - 1] ?? null;
    tags.forEach((tag) => fill(tag, chosenType && [" ", h("bdi.tag", chosenType.name)]));
    takeStock();
    onChoice();
  }
}

/** What a plan does to the pallets of each type. Returns { show(plan) }. */
function typeSection() {
  const figure = (title, name, minor) => ({ title, value: (row) => row[name], format: rounded, minor });
  const table = pagedTable({
    label: t`Pallets by type`,
    columns: [
      typeColumn(),
      figure(t`Surplus`, "surplus"),
      figure(t`Need`, "need"),
      figure(t`Pallets moved`, "moved", true),
      hasConversions && { title: t`Converted`, value: (row) => row.converted || null, format: signed },
      hasUnmet && figure(buysPallets ? t`Bought pallets` : t`Short by`, "unmet"),
      figure(t`Owed before`, "before", true),
      figure(t`Owed afterwards`, "after"),
    ],
  });
  section("types", t`Pallets by type`, h("div.card", table.element));

  function totals(plan, type) {
    const total = (rows, value) => sum(rows, (row) => (row.type === type ? value(row) : 0));
    return {
      type,
      surplus: sum(clients, (client) => Math.max(0, balanceOf(client, type))),
      need: sum(clients, (client) => Math.max(0, -balanceOf(client, type))),
      moved: total(plan.shipments, (row) => row.pallets),
      converted: gainIn(type, plan.conversions),
      unmet: total(plan.shortfalls, (row) => row.pallets),
      before: total(plan.accounts, (row) => row.before),
      after: total(plan.accounts, (row) => Math.abs(row.after)),
    };
  }
  return { show: (plan) => table.show(types.map((type) => totals(plan, type))) };
}
