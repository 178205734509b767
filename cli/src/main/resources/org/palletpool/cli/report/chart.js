// A line chart for the pointer and the arrow keys. Its series differ in dashes and markers as well as in colour.

const SERIES_STYLES = 6;
const MOST_MARKERS = 60;
const MARKERS = ["m-3,0a3,3 0 1 0 6,0a3,3 0 1 0-6,0", "m-3,-3h6v6h-6z", "m0,-4l4,7h-8z", "m0,-4l4,4l-4,4l-4,-4z"];

/** Round ticks that enclose the values, and the place of a value between two pixels. */
function axis(values, fromZero, start, end, spacing) {
  const low = Math.min(lowest(values, Number), fromZero ? 0 : Infinity);
  const high = highest(values, Number);
  const span = high - low || Math.abs(high) || 1;
  const finest = values.every(Number.isInteger) ? 1 : 0;
  const step = Math.max(finest, roundStep((2 * span * spacing) / Math.max(spacing, Math.abs(end - start))));
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, k) => (first + k) * step),
    place: (value) => start + ((value / step - first) / steps) * (end - start),
  };
}

/**
 * Returns { element, mark(index) }.
 *
 * series    each { name, points: [[x, y], ...] }, with at least one point in all
 * stepped   whether a value holds until the next point. Only a point that changes it then has a marker.
 * describe  the tooltip for a point's index. By default it lists the value of every series.
 * onPick    if given, it is told the index of a point that is clicked or stepped to
 */
function lineChart({
  title,
  xLabel,
  yLabel,
  series,
  format = rounded,
  fromZero = true,
  height = 240,
  stepped = false,
  describe,
  onPick,
}) {
  const picture = svg("svg", { "aria-hidden": "true" });
  const [hoverMark, pickMark] = [svg("g.hovered"), svg("g.picked")];
  const tip = tooltip();
  const name = `${title ?? yLabel} by ${xLabel}. The arrow keys move along the line.`;
  const plot = h("div.plot", { tabindex: 0, role: "group", "aria-label": name }, picture, tip.element);
  const style = (k) => `series-${k % SERIES_STYLES}`;
  const marker = (k, [x, y]) => `M${x},${y}${MARKERS[k % MARKERS.length]}`;
  const markers = (k, line) =>
    line.length <= MOST_MARKERS && svg("path.marker", { d: line.map((place) => marker(k, place)).join("") });
  const path = (line) => `M${line[0]}${line.slice(1).map(segment).join("")}`;
  const segment = ([x, y]) => (stepped ? `H${x}V${y}` : `L${x},${y}`);
  const swatch = (k) =>
    svg(`svg.swatch.${style(k)}`, svg("path.line", { d: "M0,6H32" }), svg("path.marker", { d: marker(k, [16, 6]) }));
  const legend =
    series.length > 1 &&
    h(
      "ul.key",
      series.map((line, k) => h("li", swatch(k), line.name)),
    );
  const element = h("figure.chart", title && h("figcaption", title), legend, plot);
  const size = highest(series, (line) => line.points.length);
  let places = [];
  let current = 0;
  let picked = null;
  let hovered = null;

  function draw() {
    const width = plot.clientWidth;
    if (width === 0) return;
    const all = series.flatMap((line) => line.points);
    const [top, bottom, right] = [yLabel ? 30 : 10, height - 42, width - 22];
    const y = axis(
      all.map((point) => point[1]),
      fromZero,
      bottom,
      top,
      44,
    );
    const left = 14 + 7.5 * highest(y.ticks, (tick) => compact(tick).length);
    const x = axis(
      all.map((point) => point[0]),
      false,
      left,
      right,
      80,
    );
    places = series.map((line) => line.points.map((point) => [x.place(point[0]), y.place(point[1])]));
    picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
    fill(
      picture,
      y.ticks.map((tick) => [
        svg("path.grid", { d: `M${left},${y.place(tick)}H${right}` }),
        svg("text.end", { x: left - 8, y: y.place(tick) + 4 }, compact(tick)),
      ]),
      x.ticks.map((tick) => svg("text.middle", { x: x.place(tick), y: bottom + 18 }, compact(tick))),
      svg("text.label", { x: 0, y: 12 }, yLabel),
      svg("text.label.end", { x: right, y: height - 4 }, xLabel),
      places.map((line, k) =>
        svg(
          `g.${style(k)}`,
          line.length > 0 && svg("path.line", { d: path(line) }),
          markers(k, stepped ? line.filter((place, i) => place[1] !== line[i - 1]?.[1]) : line),
        ),
      ),
      hoverMark,
      pickMark,
    );
    if (picked != null) mark(picked);
  }

  const placesAt = (index) => places.map((line) => line[index]).filter(Boolean);
  const rings = (index, r) => placesAt(index).map(([cx, cy]) => svg("circle", { cx, cy, r }));

  function mark(index) {
    current = picked = index;
    fill(pickMark, rings(index, 7));
  }

  function values(index) {
    const lines = series.filter((line) => index < line.points.length);
    const pairs = lines.map((line) => [line.name ?? yLabel ?? title, format(line.points[index][1])]);
    return [h("strong", `${xLabel} ${amount(lines[0].points[index][0])}`), definitions(pairs)];
  }

  function hover(index) {
    hovered = index;
    fill(hoverMark, rings(index, 5));
    tip.show(placesAt(index)[0], (describe ?? values)(index));
  }

  function leave() {
    hovered = null;
    fill(hoverMark);
    tip.hide();
  }

  /** To pick from a steep curve, height must count too. */
  function nearest(event) {
    const [x, y] = within(plot, event);
    const away = (place) => Math.hypot(place[0] - x, onPick ? place[1] - y : 0);
    return least(Array(size).keys(), (index) => lowest(placesAt(index), away));
  }

  plot.addEventListener("pointermove", (event) => hover(nearest(event)));
  // A click's place is rounded to whole pixels, so what the tooltip shows comes first.
  plot.addEventListener("click", (event) => (onPick ?? hover)(hovered ?? nearest(event)));
  plot.addEventListener("pointerleave", leave);
  plot.addEventListener("blur", leave);
  plot.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1, Home: -size, End: size }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    current = clamp(current + step, 0, size - 1);
    hover(current);
    onPick?.(current);
  });
  plot.classList.toggle("pickable", Boolean(onPick));
  picture.setAttribute("viewBox", `0 0 1000 ${height}`);
  new ResizeObserver(oncePerFrame(draw)).observe(plot);
  return { element, mark };
}
