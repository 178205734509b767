// Paints the map. A view is { width, height, x, y, scale }: a size in pixels, its centre, and the pixels per unit.

const MOST_ARROWS = 1500;

const onScreen = (view, [x, y]) => [
  (x - view.x) * view.scale + view.width / 2,
  (y - view.y) * view.scale + view.height / 2,
];
const onPlane = (view, [x, y]) => [
  view.x + (x - view.width / 2) / view.scale,
  view.y + (y - view.height / 2) / view.scale,
];

/** The clients and shipments that a view holds, in pixels. The more there are, the finer they are drawn. A lane's types are one shipment. */
function layOut(view, world, lanes, converters, hidden) {
  const frame = { left: -10, right: view.width + 10, top: -10, bottom: view.height + 10 };
  const roomFor = (items) => Math.sqrt((view.width * view.height) / Math.max(1, items.length));
  const size = (client) => client.surplus + client.need;
  const marks = clients
    .filter((client) => !world.placeless.has(client.number))
    .map((client) => ({ client, converts: converters.has(client), at: onScreen(view, world.places[client.number]) }))
    .filter(({ client, at }) => !hidden.has(stockOf(client)) && clipped(at, at, frame))
    .sort((a, b) => size(b.client) - size(a.client));
  const largest = clamp(roomFor(marks) / 5, 1.6, 13);
  const mostStock = (marks[0] && size(marks[0].client)) || 1;
  for (const mark of marks) mark.radius = largest * (0.3 + 0.7 * Math.sqrt(size(mark.client) / mostStock));

  const lines = [];
  for (const shipment of lanes.filter(({ effect }) => !hidden.has(effect))) {
    for (const [start, end] of legsOf(shipment, world)) {
      const ends = clipped(onScreen(view, start), onScreen(view, end), frame);
      if (!ends) continue;
      const [from, to] = shipment.isTwoWay ? keptRight(...ends) : ends;
      lines.push({ shipment, start: from, end: to });
    }
  }
  const widest = clamp(roomFor(lines) / 12, 0.9, 5.5);
  for (const line of lines) {
    line.width = widest * (0.2 + 0.8 * Math.sqrt(line.shipment.pallets / lines[0].shipment.pallets));
  }
  return { marks, lines };
}

/** Moves a line to its right, so that it does not hide the one that runs the other way. */
function keptRight(start, end) {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const share = 2.5 / (Math.hypot(dx, dy) || 1);
  return [start, end].map(([x, y]) => [x - share * dy, y + share * dx]);
}

/** With a client picked, whatever does not concern it fades. */
function paint(context, view, world, { marks, lines }, short, picked) {
  const own = lines.filter(({ shipment }) => shipment.from === picked || shipment.to === picked);
  const partners = new Set([picked, ...own.flatMap(({ shipment }) => [shipment.from, shipment.to])]);
  const stressed = picked ? marks.filter(({ client }) => partners.has(client)) : marks;

  paintGround(context, view, world);
  context.globalAlpha = picked ? 0.14 : 0.85;
  paintLines(context, view, world, lines);
  context.globalAlpha = picked ? 0.22 : 1;
  paintMarks(context, marks, short);
  context.globalAlpha = 1;
  if (picked) {
    paintLines(
      context,
      view,
      world,
      own.map((line) => ({ ...line, width: Math.max(2, line.width) })),
    );
    const enlarged = stressed.map((mark) => ({ ...mark, radius: Math.max(4.5, mark.radius) }));
    paintMarks(context, enlarged, short);
    enlarged.filter(({ client }) => client === picked).forEach((mark) => paintRing(context, mark));
    stressed.sort((a, b) => (b.client === picked) - (a.client === picked));
  }
  if (stressed.length < 1000) paintNames(context, view, stressed);
}

function globeOnScreen(view, { left, right, top, bottom }) {
  const [x, y] = onScreen(view, [left, top]);
  return [x, y, (right - left) * view.scale, (bottom - top) * view.scale];
}

function clipToGlobe(context, view, { globe }) {
  context.save();
  if (!globe) return;
  context.beginPath();
  context.rect(...globeOnScreen(view, globe));
  context.clip();
}

function paintGround(context, view, world) {
  context.fillStyle = world.globe ? "white" : COLOURS.land;
  context.fillRect(0, 0, view.width, view.height);
  if (!world.globe) return;
  clipToGlobe(context, view, world);
  context.fillStyle = COLOURS.sea;
  context.fillRect(0, 0, view.width, view.height);
  Object.assign(context, { fillStyle: COLOURS.land, strokeStyle: COLOURS.border, lineWidth: 0.8, lineJoin: "round" });
  const seen = boxAround([onPlane(view, [0, 0]), onPlane(view, [view.width, view.height])]);
  for (const { points } of world.land.filter(({ box }) => overlap(box, seen))) {
    context.beginPath();
    for (const point of points) context.lineTo(...onScreen(view, point));
    context.fill();
    context.stroke();
  }
  context.restore();
}

function paintLines(context, view, world, lines) {
  clipToGlobe(context, view, world);
  for (const { shipment, start, end, width } of lines) {
    drawShipment(context, shipment.effect, start, end, width);
    const hasRoom = lines.length <= MOST_ARROWS && Math.hypot(end[0] - start[0], end[1] - start[1]) > 30;
    if (hasRoom) drawArrow(context, shipment.effect, start, end, width);
  }
  context.restore();
}

function paintMarks(context, marks, short) {
  for (const { client, at, radius } of marks) drawClient(context, stockOf(client), at, radius);
  for (const { converts, at, radius } of marks) if (converts) drawFrame(context, at, 1.3 * radius + 1);
  for (const { client, at, radius } of marks) if (short.has(client)) drawCross(context, at, Math.max(2, radius * 0.8));
}

function paintRing(context, { at, radius }) {
  context.beginPath();
  context.arc(...at, radius + 4, 0, 2 * Math.PI);
  Object.assign(context, { strokeStyle: COLOURS.ink, lineWidth: 2 });
  context.stroke();
}

/** Names the first clients whose labels cover neither each other nor a large client. */
function paintNames(context, view, marks) {
  const font = `600 11px ${getComputedStyle(document.body).fontFamily}`;
  Object.assign(context, { font, fillStyle: COLOURS.ink, strokeStyle: "white", lineWidth: 3, lineJoin: "round" });
  const box = (left, y, width, reach) => ({ left, right: left + width, top: y - reach, bottom: y + reach });
  const taken = marks.slice(0, 60).map(({ at, radius }) => box(at[0] - radius, at[1], 2 * radius, radius - 2));
  let room = marks.length <= 20 ? 20 : Math.ceil((view.width * view.height) / 55000);
  for (const { client, at, radius } of marks.slice(0, 60)) {
    const letters = [...client.name];
    const name = letters.length > 34 ? `${letters.slice(0, 33).join("")}…` : client.name;
    const width = context.measureText(name).width;
    const free = [
      box(at[0] + radius + 6, at[1], width, 8),
      box(at[0] - radius - 6 - width, at[1], width, 8),
      box(at[0] - width / 2, at[1] - radius - 12, width, 8),
      box(at[0] - width / 2, at[1] + radius + 12, width, 8),
    ].find((label) => label.left > 0 && label.right < view.width && !taken.some((other) => overlap(label, other)));
    if (!free) continue;
    taken.push(free);
    context.strokeText(name, free.left, free.top + 12);
    context.fillText(name, free.left, free.top + 12);
    if (--room === 0) return;
  }
}
