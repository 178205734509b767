// Turns the mouse, fingers and keys into the map's actions: pan(dx, dy), zoom(factor, at), reset, hover(at) and pick(at).

const KEY_STEP = 60;

function listenForGestures(element, map) {
  const pointers = new Map();
  let travelled = 0;
  let pageScrolledAt = -Infinity;

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    if (pointers.size === 0) travelled = 0;
    pointers.set(event.pointerId, within(element, event));
  });
  element.addEventListener("pointermove", (event) => {
    const [last, at] = [pointers.get(event.pointerId), within(element, event)];
    if (!last) return map.hover(at);
    pointers.set(event.pointerId, at);
    travelled += Math.hypot(at[0] - last[0], at[1] - last[1]);
    if (travelled < 5) return;
    map.pan((at[0] - last[0]) / pointers.size, (at[1] - last[1]) / pointers.size);
    const other = [...pointers.values()].find((place) => place !== at);
    const spread = (place) => Math.hypot(place[0] - other[0], place[1] - other[1]) || 1;
    if (other) map.zoom(spread(at) / spread(last), along(at, other, 0.5));
  });
  for (const end of ["pointerup", "pointercancel"]) {
    element.addEventListener(end, (event) => pointers.delete(event.pointerId));
  }
  element.addEventListener("pointerleave", () => map.hover(null));
  element.addEventListener("click", (event) => travelled < 5 && map.pick(within(element, event)));
  element.addEventListener("dblclick", (event) => map.zoom(2, within(element, event)));

  // The wheel must not trap a reader who is only scrolling past.
  addEventListener("scroll", (event) => (pageScrolledAt = event.timeStamp));
  element.addEventListener(
    "wheel",
    (event) => {
      const passing = event.timeStamp - pageScrolledAt < 250 || (event.deltaY > 0 && !map.isZoomedIn());
      if (passing && !event.ctrlKey) return;
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
      map.zoom(2 ** (-clamp(pixels, -300, 300) / 250), within(element, event));
    },
    { passive: false },
  );

  const keys = {
    ArrowLeft: () => map.pan(KEY_STEP, 0),
    ArrowRight: () => map.pan(-KEY_STEP, 0),
    ArrowUp: () => map.pan(0, KEY_STEP),
    ArrowDown: () => map.pan(0, -KEY_STEP),
    "+": () => map.zoom(2),
    "=": () => map.zoom(2),
    "-": () => map.zoom(0.5),
    0: () => map.reset(),
    Escape: () => pickClient(null),
  };
  element.addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  });
}
