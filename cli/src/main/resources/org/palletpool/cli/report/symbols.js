// How clients and shipments look, on the map and in its key. No two kinds differ in colour alone.

const COLOURS = Object.fromEntries(
  ["ink", "muted", "repays", "creates", "surplus", "need", "bad", "land", "sea", "border"].map((name) => [
    name,
    getComputedStyle(document.documentElement).getPropertyValue(`--${name}`),
  ]),
);

const STOCKS = { surplus: t`Surplus`, need: t`Need`, mixed: t`Surplus and need`, even: t`Neither` };
const stockOf = ({ surplus, need }) => (surplus > 0 ? (need > 0 ? "mixed" : "surplus") : need > 0 ? "need" : "even");

/** The strokes of each kind of shipment: a colour, and dashes in line widths. */
const STROKES = {
  repays: [[COLOURS.repays, []]],
  creates: [[COLOURS.creates, [2.4, 1.4]]],
  both: [
    [COLOURS.repays, [5, 3.6]],
    [COLOURS.creates, [0, 6.1, 1.4, 1.1]],
  ],
  returns: [[COLOURS.muted, [0.8, 1.4]]],
};

function drawClient(context, stock, [x, y], radius) {
  if (stock === "mixed") {
    drawClient(context, "need", [x, y], radius);
    drawClient(context, "surplus", [x, y], radius / 2);
    return;
  }
  context.beginPath();
  if (stock === "need") {
    const reach = radius * 1.1;
    context.moveTo(x - reach, y);
    context.lineTo(x, y - reach);
    context.lineTo(x + reach, y);
    context.lineTo(x, y + reach);
    context.closePath();
  } else {
    context.arc(x, y, stock === "even" ? Math.min(radius, 2.5) : radius, 0, 2 * Math.PI);
  }
  const tiny = radius < 2;
  const colour = stock === "even" ? COLOURS.muted : COLOURS[stock];
  context.fillStyle = stock === "need" && !tiny ? "white" : colour;
  context.fill();
  if (tiny) return;
  context.strokeStyle = stock === "need" ? colour : "white";
  context.lineWidth = stock === "need" ? clamp(radius / 3, 1, 2.2) : 1;
  context.stroke();
}

/** Marks a client that goes short. */
function drawCross(context, [x, y], radius) {
  context.beginPath();
  for (const slope of [1, -1]) {
    context.moveTo(x - radius, y - slope * radius);
    context.lineTo(x + radius, y + slope * radius);
  }
  context.strokeStyle = COLOURS.bad;
  context.lineWidth = clamp(radius / 2.5, 1, 2.2);
  context.stroke();
}

/** Frames a client that converts pallets. */
function drawFrame(context, [x, y], radius) {
  context.strokeStyle = COLOURS.ink;
  context.lineWidth = clamp(radius / 6, 0.6, 1.5);
  context.strokeRect(x - radius, y - radius, 2 * radius, 2 * radius);
}

function drawShipment(context, effect, start, end, width) {
  context.beginPath();
  context.moveTo(start[0], start[1]);
  context.lineTo(end[0], end[1]);
  context.lineWidth = width;
  for (const [colour, dashes] of STROKES[effect]) {
    context.strokeStyle = colour;
    context.setLineDash(dashes.map((length) => length * Math.max(1.8, width)));
    context.stroke();
  }
  context.setLineDash([]);
}

/** An arrowhead a little past the middle, so that those of two opposite shipments stay apart. */
function drawArrow(context, effect, start, end, width) {
  const [x, y] = along(start, end, 0.58);
  const angle = Math.atan2(end[1] - start[1], end[0] - start[0]);
  const size = 3 + 1.2 * width;
  context.beginPath();
  for (const turn of [0, 2.3, -2.3])
    context.lineTo(x + size * Math.cos(angle + turn), y + size * Math.sin(angle + turn));
  context.fillStyle = STROKES[effect][0][0];
  context.fill();
}

/** A sample of a kind of client or shipment, or of the frame or the cross. */
function swatch(kind) {
  const width = kind in EFFECTS ? 30 : 16;
  const canvas = h("canvas.sample", {
    width: 3 * width,
    height: 48,
    style: { width: `${width}px` },
    "aria-hidden": "true",
  });
  const context = canvas.getContext("2d");
  context.scale(3, 3);
  if (kind in EFFECTS) drawShipment(context, kind, [0, 8], [width, 8], 2.2);
  else if (kind in STOCKS) drawClient(context, kind, [8, 8], 6);
  else if (kind === "converts") drawFrame(context, [8, 8], 6);
  else drawCross(context, [8, 8], 5);
  return canvas;
}
