// Prints the report's outlines.txt, given countries-50m.json from the npm package world-atlas 2.0.2.
// Each line is a ring of longitudes and latitudes in hundredths of a degree, as an encoded polyline.
import { readFileSync } from "node:fs";

const { transform, arcs, objects } = JSON.parse(readFileSync(process.argv[2], "utf8"));

/** TopoJSON gives an arc as steps on a grid, and a reversed arc by the complement of its number. */
function arc(number) {
  const position = [0, 0];
  const points = arcs[number < 0 ? ~number : number].map((step) =>
    step.map((length, axis) => (position[axis] += length) * transform.scale[axis] + transform.translate[axis]),
  );
  return number < 0 ? points.reverse() : points;
}

/** A ring that crosses the antimeridian runs on beyond it, and one round the South Pole is closed along the pole. */
function unwrapped(ring) {
  let last = ring[0][0];
  const points = ring.map(([lon, lat]) => [(last = lon + 360 * Math.round((last - lon) / 360)), lat]);
  return Math.abs(last - ring[0][0]) > 180 ? [...points, [last, -90], [ring[0][0], -90]] : points;
}

function encoded(ring) {
  let last = [0, 0];
  let text = "";
  for (const point of ring.map((degrees) => degrees.map((value) => Math.round(100 * value)))) {
    const steps = [point[0] - last[0], point[1] - last[1]];
    if (steps[0] || steps[1]) text += steps.map(digits).join("");
    last = point;
  }
  return text;
}

/** Five bits to a letter, with the sign in the lowest bit. The sixth says that more follow. */
function digits(step) {
  let text = "";
  let rest = step < 0 ? ~(step << 1) : step << 1;
  for (; rest >= 32; rest >>= 5) text += String.fromCharCode(63 + 32 + (rest & 31));
  return text + String.fromCharCode(63 + rest);
}

const rings = objects.countries.geometries
  .flatMap((country) => (country.type === "Polygon" ? country.arcs : country.arcs.flat()))
  .map((numbers) => numbers.flatMap(arc))
  .filter((ring) => ring.some(([, lat]) => lat > -89.9));
console.log(rings.map((ring) => encoded(unwrapped(ring))).join("\n"));
