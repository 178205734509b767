// Rebuilds a plan from the changes in the data, and books its shipments against the debts.

/** Loads are rounded, so less than this is nothing. */
const CRUMB = 5e-4;

/** Under a shortage cost, a plan's unmet need is bought or rented. */
const buysPallets = data.settings?.shortageCost != null;
const UNMET_IN_WORDS = buysPallets ? t`Buys` : t`Goes short by`;

const EFFECTS = {
  repays: t`Repays a debt`,
  creates: t`Creates a debt`,
  both: t`Repays, then creates`,
  returns: t`Goes there and back`,
};

/** Without an index, this is the pool as it stands. */
function planAt(index = -1) {
  const loads = new Float64Array(data.lanes.from.length);
  for (const changes of data.changes.slice(0, index + 1)) {
    for (let k = 0; k < changes.length; k += 2) loads[changes[k]] = changes[k + 1];
  }
  const shipments = [];
  const unmet = new Map();
  loads.forEach((pallets, lane) => {
    if (pallets === 0) return;
    const [from, to] = [clients[data.lanes.from[lane]], clients[data.lanes.to[lane]]];
    if (from === to) unmet.set(from, pallets);
    else
      shipments.push({
        from,
        to,
        pallets,
        km: data.lanes.km[lane],
        trucks: data.trucks?.[lane],
        waves: data.waves?.[lane],
      });
  });
  shipments.sort((a, b) => b.pallets - a.pallets);
  return { shipments, unmet, accounts: booked(shipments) };
}

/**
 * An account for each pair that has a debt or a shipment. Before and after are what the debtor owes, so an account
 * that changes sides ends below 0. Each shipment learns how many of its pallets repay a debt, and how many create one.
 */
function booked(shipments) {
  const accounts = new Map();
  const key = (a, b) => Math.min(a.number, b.number) * clients.length + Math.max(a.number, b.number);
  const open = (debtor, creditor, before, cancelled) =>
    accounts.set(key(debtor, creditor), {
      debtor,
      creditor,
      before,
      cancelled,
      after: before - cancelled,
      sent: 0,
      received: 0,
    });
  for (const { debtor, creditor, pallets, cancelled } of debts) open(debtor, creditor, pallets, cancelled);
  for (const shipment of shipments) {
    const { from, to, pallets } = shipment;
    if (!accounts.has(key(from, to))) open(to, from, 0, 0);
    const account = (shipment.account = accounts.get(key(from, to)));
    account[account.debtor === from ? "sent" : "received"] += pallets;
    account.after = account.before - account.cancelled - account.sent + account.received;
  }
  for (const shipment of shipments) {
    const { debtor, before, cancelled, sent, received } = shipment.account;
    const net = shipment.pallets - Math.min(sent, received);
    shipment.repays = debtor === shipment.from ? Math.min(net, before - cancelled) : 0;
    shipment.creates = net - shipment.repays;
    shipment.effect = effectOf(shipment);
  }
  return [...accounts.values()];
}

function effectOf({ repays, creates }) {
  if (repays > 0) return creates > CRUMB ? "both" : "repays";
  return creates > 0 ? "creates" : "returns";
}

/** The share of their room that a shipment's trucks use. */
const fillOf = ({ pallets, trucks }) => (trucks > 0 ? pallets / (trucks * data.settings.truckCapacity) : null);

/** Everything in a plan that concerns one client. */
function dealingsOf(client, plan) {
  const sends = plan.shipments.filter((shipment) => shipment.from === client);
  const receives = plan.shipments.filter((shipment) => shipment.to === client);
  const [sent, received] = [sends, receives].map((shipments) => sum(shipments, (shipment) => shipment.pallets));
  return { sends, receives, sent, received, unmet: plan.unmet.get(client) ?? 0 };
}
