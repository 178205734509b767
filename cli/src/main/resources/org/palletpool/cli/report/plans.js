// Rebuilds a plan from the changes in the data, and books its shipments against the debts.

/** Loads are rounded, so less than this is nothing. */
const CRUMB = 5e-4;

/** Under a shortage cost, a plan's unmet need is bought or rented. */
const buysPallets = data.settings?.shortageCost != null;
const hasUnmet = data.lanes.from.some((from, lane) => from === data.lanes.to[lane]);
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
  const [shipments, shortfalls, conversions] = [[], [], []];
  loads.forEach((pallets, lane) => {
    if (pallets === 0) return;
    const [source, target] = [data.lanes.from[lane], data.lanes.to[lane]];
    const [from, to, type] = [holderOf(source), holderOf(target), typeOf(source)];
    if (source === target) shortfalls.push({ client: from, type, pallets });
    else if (from === to) conversions.push(conversionOf(source, target, pallets));
    else
      shipments.push({
        from,
        to,
        type,
        pallets,
        km: data.lanes.km[lane],
        trucks: data.trucks?.[lane],
        waves: data.waves?.[lane],
      });
  });
  for (const rows of [shipments, shortfalls, conversions]) rows.sort((a, b) => b.pallets - a.pallets);
  for (const { parts, pallets } of byLane(shipments)) parts.forEach((part) => (part.load = pallets));
  return { shipments, shortfalls, conversions: conversionUses ?? conversions, accounts: booked(shipments) };
}

/** The part of a plan that concerns the chosen type. */
function shownOf(plan) {
  const own = (rows) => rows.filter(({ type }) => isShown(type));
  return {
    shipments: own(plan.shipments),
    shortfalls: own(plan.shortfalls),
    conversions: plan.conversions.filter(({ from, to }) => isShown(from) || isShown(to)),
    accounts: own(plan.accounts),
  };
}

/** One for each sender and receiver, the largest first, whose parts are the shipments of its types. */
function byLane(shipments) {
  const lanes = new Map();
  const key = (from, to) => from.number * clients.length + to.number;
  for (const shipment of shipments) {
    const { from, to, km, trucks } = shipment;
    if (!lanes.has(key(from, to))) lanes.set(key(from, to), { from, to, km, trucks, parts: [] });
    lanes.get(key(from, to)).parts.push(shipment);
  }
  for (const lane of lanes.values()) {
    for (const name of ["pallets", "repays", "creates"]) lane[name] = sum(lane.parts, (part) => part[name] ?? 0);
    lane.effect = effectOf(lane);
    lane.isTwoWay = lanes.has(key(lane.to, lane.from));
  }
  return [...lanes.values()].sort((a, b) => b.pallets - a.pallets);
}

/**
 * An account for each pair and type that has a debt or a shipment. Before and after are what the debtor owes, so an account
 * that changes sides ends below 0. Each shipment learns how many of its pallets repay a debt, and how many create one.
 */
function booked(shipments) {
  const accounts = new Map();
  const key = (a, b, type) =>
    Math.min(accountOf(a, type), accountOf(b, type)) * clients.length + Math.max(a.number, b.number);
  const open = (debtor, creditor, type, before, cancelled) =>
    accounts.set(key(debtor, creditor, type), {
      debtor,
      creditor,
      type,
      before,
      cancelled,
      after: before - cancelled,
      sent: 0,
      received: 0,
    });
  for (const { debtor, creditor, type, pallets, cancelled } of debts) open(debtor, creditor, type, pallets, cancelled);
  for (const shipment of shipments) {
    const { from, to, type, pallets } = shipment;
    if (!accounts.has(key(from, to, type))) open(to, from, type, 0, 0);
    const account = (shipment.account = accounts.get(key(from, to, type)));
    account[account.debtor === from ? "sent" : "received"] += pallets;
    account.after = account.before - account.cancelled - account.sent + account.received;
  }
  for (const shipment of shipments) {
    const { debtor, before, cancelled, sent, received } = shipment.account;
    const net = shipment.pallets - Math.min(sent, received);
    shipment.repays = debtor === shipment.from ? Math.min(net, before - cancelled) : 0;
    shipment.creates = net - shipment.repays;
  }
  return [...accounts.values()];
}

function effectOf({ repays, creates }) {
  if (repays > 0) return creates > CRUMB ? "both" : "repays";
  return creates > 0 ? "creates" : "returns";
}

/** The share of their room that a shipment's trucks use, with the other types on its lane. */
const fillOf = ({ load, trucks }) => (trucks > 0 ? load / (trucks * data.settings.truckCapacity) : null);

const trucksColumn = () =>
  data.trucks && { title: hasTypes ? t`Trucks on the lane` : t`Trucks`, value: (row) => row.trucks, format: amount };

/** Everything in a plan that concerns one client, in one type or else in all. */
function dealingsOf(client, plan, type) {
  const own = (rows, party) => rows.filter((row) => row[party] === client && (!type || row.type === type));
  const [sends, receives] = [own(plan.shipments, "from"), own(plan.shipments, "to")];
  const [sent, received, unmet] = [sends, receives, own(plan.shortfalls, "client")].map((rows) =>
    sum(rows, (row) => row.pallets),
  );
  return {
    sends,
    receives,
    sent,
    received,
    unmet,
    conversions: plan.conversions.filter((row) => row.client === client),
  };
}

const clientsIn = (rows) => new Set(rows.map(({ client }) => client));
