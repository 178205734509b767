// Lays the clients and the countries out on a plane whose y runs downwards.

const KM_PER_DEGREE = 111.195;

const OUTLINES_CREDIT = t`Country outlines: made with Natural Earth (public domain), from world-atlas.`;
const OUTLINES_LICENCE = `Copyright 2013-2019 Michael Bostock. Permission to use, copy, modify, and/or
distribute this software for any purpose with or without fee is hereby granted, provided that the above copyright notice
and this permission notice appear in all copies. THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES
WITH REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR
BE LIABLE FOR ANY SPECIAL, DIRECT, INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF
USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN
CONNECTION WITH THE USE OR PERFORMANCE OF THIS SOFTWARE.`;

/** Returns { places, land, globe, kmPerUnit(y) }. The globe is the rectangle that the earth fills, if it is one. */
function project() {
  const { x, y } = data.clients;
  if (!data.outlines) return { places: x.map((_, k) => [x[k], -y[k]]), land: [], kmPerUnit: () => 1 };

  // Equirectangular, true to shape at the pool's middle latitude.
  const cosine = (latitude) => Math.cos((latitude * Math.PI) / 180);
  const squeeze = Math.max(0.3, cosine((lowest(y, Number) + highest(y, Number)) / 2));
  const west = westernEdge(x);
  const globe = { left: west * squeeze, right: (west + 360) * squeeze, top: -90, bottom: 90 };
  const land = data.outlines.map(decodedRing).flatMap((ring) => {
    const { left, right } = boxAround(ring);
    return [-360, 0, 360, 720]
      .filter((turn) => right + turn > west && left + turn < west + 360)
      .map((turn) => ring.map(([lon, lat]) => [(lon + turn) * squeeze, -lat]))
      .map((points) => ({ points, box: boxAround(points) }));
  });
  return {
    places: x.map((lon, k) => [(west + degreesEast(west, lon)) * squeeze, -y[k]]),
    land,
    globe,
    kmPerUnit: (at) => (KM_PER_DEGREE * cosine(clamp(at, -89.9, 89.9))) / squeeze,
  };
}

/** Moves a view so that it shows as little as it can of what lies beyond the earth's edges. */
function onTheGlobe(view, globe) {
  if (!globe) return view;
  const inside = (centre, pixels, low, high) => {
    const reach = Math.min((pixels / 2 - 20) / view.scale, (high - low) / 2);
    return clamp(centre, low + reach, high - reach);
  };
  const x = inside(view.x, view.width, globe.left, globe.right);
  return { ...view, x, y: inside(view.y, view.height, globe.top, globe.bottom) };
}

const degreesEast = (from, to) => (((to - from) % 360) + 360) % 360;

/** The earth is cut open where no client is, so a pool across the antimeridian stays in one piece. */
function westernEdge(longitudes) {
  const sorted = longitudes.map((lon) => degreesEast(-180, lon) - 180).sort((a, b) => a - b);
  const gapAfter = (k) => (sorted[k + 1] ?? sorted[0] + 360) - sorted[k];
  const widest = least(sorted.keys(), (k) => -gapAfter(k));
  const spansTheEarth = gapAfter(widest) < 60;
  return spansTheEarth ? -180 : sorted[widest] + gapAfter(widest) / 2 - 360 * (sorted[widest] > 0);
}

/** An encoded polyline: steps in hundredths of a degree, five bits to a letter. */
function decodedRing(line) {
  let position = 0;
  function step() {
    let value = 0;
    for (let shift = 0, digit = 32; digit >= 32; shift += 5) {
      digit = line.charCodeAt(position++) - 63;
      value |= (digit & 31) << shift;
    }
    return value & 1 ? ~(value >> 1) : value >> 1;
  }
  const points = [];
  for (let lon = 0, lat = 0; position < line.length;) points.push([(lon += step()) / 100, (lat += step()) / 100]);
  return points;
}

function boxAround(points) {
  const [x, y] = [(point) => point[0], (point) => point[1]];
  return { left: lowest(points, x), right: highest(points, x), top: lowest(points, y), bottom: highest(points, y) };
}

const overlap = (a, b) => a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

/** A shipment takes the short way round, so one that leaves by an edge of the map comes back in by the other. */
function legsOf({ from, to }, { places, globe, placeless }) {
  if (placeless?.has(from.number) || placeless?.has(to.number)) return [];
  const [start, end] = [places[from.number], places[to.number]];
  const around = globe ? globe.right - globe.left : Infinity;
  if (Math.abs(end[0] - start[0]) <= around / 2) return [[start, end]];
  const turn = Math.sign(end[0] - start[0]) * around;
  return [
    [start, [end[0] - turn, end[1]]],
    [[start[0] + turn, start[1]], end],
  ];
}

/** The part of a line that lies in a box, or null. Dashing the whole of a long line would be slow. */
function clipped(start, end, { left, right, top, bottom }) {
  let [enter, exit] = [0, 1];
  for (let axis = 0; axis < 2; axis++) {
    const length = end[axis] - start[axis] || 1e-9;
    const a = ((axis ? top : left) - start[axis]) / length;
    const b = ((axis ? bottom : right) - start[axis]) / length;
    enter = Math.max(enter, Math.min(a, b));
    exit = Math.min(exit, Math.max(a, b));
  }
  return enter <= exit ? [along(start, end, enter), along(start, end, exit)] : null;
}

const along = (start, end, share) => [start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])];

function distanceToLine([x, y], start, end) {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const foot = along(start, end, clamp(((x - start[0]) * dx + (y - start[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1));
  return Math.hypot(x - foot[0], y - foot[1]);
}
