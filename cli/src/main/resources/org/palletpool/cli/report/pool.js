// The pool's clients and debts, and the client that the reader has picked.

const clients = data.clients.id.map((id, number) => {
  const name = data.clients.name[number] ?? id;
  return {
    number,
    id,
    name,
    className: data.clients.className[number],
    terms: searchTerms(id, name),
  };
});

const holderOf = (account) => clients[account % clients.length];

/** Gives each client its surplus and its need in the types that are shown. With several types, it may have both. */
function takeStock() {
  const shown = shownTypes();
  for (const client of clients) {
    client.surplus = sum(shown, (type) => Math.max(0, balanceOf(client, type)));
    client.need = sum(shown, (type) => Math.max(0, -balanceOf(client, type)));
  }
}
takeStock();

const debts = data.debts.pallets.map((pallets, k) => ({
  debtor: holderOf(data.debts.debtor[k]),
  creditor: holderOf(data.debts.creditor[k]),
  type: typeOf(data.debts.debtor[k]),
  pallets,
  cancelled: data.setOff?.cancelled[k] ?? 0,
}));

const totalDebt = sum(debts, (debt) => debt.pallets);

const clientListeners = [];

/** Null picks nobody. With reveal, the page scrolls to the client's accounts. */
function pickClient(client, { reveal = false } = {}) {
  clientListeners.forEach((listener) => listener(client, reveal));
}

/** The branches of a chain may share one name, so the id stands beside it. */
function clientLabel(client) {
  return [h("bdi.name", client.name), client.name !== client.id && [" ", h("bdi.id", client.id)]];
}

function clientLink(client) {
  return h("button.link", { onclick: () => pickClient(client, { reveal: true }) }, clientLabel(client));
}

function clientColumn(title, client) {
  return { title, value: (row) => client(row).name, cell: (row) => clientLink(client(row)) };
}

function balanceInWords(balance) {
  if (balance === 0) return t`Has no surplus and no need`;
  return balance > 0 ? t`Has ${count(balance, "pallet")} to spare` : t`Needs ${count(-balance, "pallet")}`;
}
