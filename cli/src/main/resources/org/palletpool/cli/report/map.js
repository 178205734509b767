// The map: its view, its key, and what lies under the pointer.

/** Returns { element, show(plan, short) }, where short holds the clients to cross out. */
function poolMap() {
  const world = { ...project(), placeless: new Set(data.clients.placeless) };
  const label = t`Map of the pool. The arrow keys move it, plus and minus zoom, and 0 shows all.`;
  const canvas = h("canvas.map-canvas", { tabindex: 0, role: "application", "aria-label": label });
  // Hovering and dragging only copy the last painting, so they stay smooth however long it took.
  const painting = { canvas: h("canvas"), view: null, milliseconds: 0, timer: 0 };
  const tip = tooltip();
  const ruler = h("div.ruler");
  const badge = h("div.picked-client", { hidden: "" });
  const key = h("div.key", { role: "group", "aria-label": t`What the map shows` });
  const extract = h("p.extract.print-only");
  const hidden = new Set();
  let view, home, plan, lanes, short, scene, picked, hovered;

  const button = (text, name, onclick) => h("button.button", { onclick, title: name, "aria-label": name }, text);
  const buttons = [button("+", t`Zoom in`, () => zoom(2)), button("−", t`Zoom out`, () => zoom(0.5))];
  const stage = h(
    "div.stage",
    canvas,
    h("div.zoom", buttons, button(t`All`, t`Show all`, reset)),
    ruler,
    badge,
    tip.element,
  );
  const element = h("div.card.map", stage, key, extract);

  function viewOf(places) {
    const { left, right, top, bottom } = boxAround(places);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    const fit = Math.min((0.88 * width) / (right - left), (0.86 * height) / (bottom - top));
    return { width, height, x: (left + right) / 2, y: (top + bottom) / 2, scale: Number.isFinite(fit) ? fit : height };
  }

  function resize() {
    if (canvas.clientWidth === 0) return;
    const fitted = onTheGlobe(viewOf(world.places), world.globe);
    stage.style.setProperty("--aspect", fitted.width / fitted.height);
    const density = Math.max(devicePixelRatio, clients.length < 2000 ? 2 : 1); // for print, where that is cheap
    view = view ? { ...fitted, x: view.x, y: view.y, scale: (view.scale * fitted.scale) / home.scale } : fitted;
    home = fitted;
    for (const surface of [canvas, painting.canvas]) {
      [surface.width, surface.height] = [view.width * density, view.height * density];
      surface.getContext("2d").scale(surface.width / view.width, surface.height / view.height);
    }
    repaint();
  }

  function repaint() {
    if (!view) return;
    const start = performance.now();
    scene = layOut(view, world, lanes, clientsIn(plan.conversions), hidden);
    paint(painting.canvas.getContext("2d"), view, world, scene, short, picked);
    painting.view = view;
    hover(null);
    sayWhatIsLeftOut();
    painting.milliseconds = performance.now() - start;
  }

  /** A printout has neither the boxes of the key nor the badge. */
  function sayWhatIsLeftOut() {
    const kinds = [...hidden].map((kind) => STOCKS[kind] ?? EFFECTS[kind]);
    const shipments = new Set(scene.lines.flatMap(({ shipment }) => shipment.parts)).size;
    const shares = [
      scene.marks.length < clients.length && t`${amount(scene.marks.length)} of ${count(clients.length, "client")}`,
      shipments < plan.shipments.length && t`${amount(shipments)} of ${count(plan.shipments.length, "shipment")}`,
    ].filter(Boolean);
    const shown = shares.length > 1 ? t`${shares[0]} and ${shares[1]}` : shares[0];
    fill(
      extract,
      shares.length > 0 && [t`Only ${shown}.`, " "],
      kinds.length > 0 && [t`Hidden: ${kinds.join("; ")}.`, " "],
      picked && t`What does not concern ${clientLabel(picked)} is faded.`,
    );
    extract.hidden = !extract.hasChildNodes();
  }

  function present() {
    const context = canvas.getContext("2d");
    const old = painting.view;
    const growth = view.scale / old.scale;
    context.clearRect(0, 0, view.width, view.height);
    context.drawImage(
      painting.canvas,
      ...onScreen(view, onPlane(old, [0, 0])),
      old.width * growth,
      old.height * growth,
    );
    if (hovered?.client) paintRing(context, hovered);
    if (hovered?.shipment) paintLines(context, view, world, [{ ...hovered, width: hovered.width + 2.5 }]);

    const kmPerPixel = world.kmPerUnit(view.y) / view.scale;
    const km = roundStep(110 * kmPerPixel);
    fill(ruler, `${precise(km)} km`).style.width = `${(100 * km) / kmPerPixel / view.width}%`;
    canvas.classList.toggle("zoomed", isZoomedIn());
  }

  function moveTo(change) {
    view = { ...view, ...change };
    hover(null);
    clearTimeout(painting.timer);
    painting.timer = setTimeout(repaint, painting.milliseconds < 15 ? 0 : 120);
  }

  function reset() {
    moveTo(home);
  }

  const isZoomedIn = () => view.scale > home.scale * 1.001;
  const pan = (dx, dy) => moveTo({ x: view.x - dx / view.scale, y: view.y - dy / view.scale });

  function zoom(factor, at = [view.width / 2, view.height / 2]) {
    const smallest = Math.min(home.scale / 2, world.globe ? view.height / 180 : Infinity);
    const scale = clamp(view.scale * factor, smallest, home.scale * 2 ** 14);
    const [x, y] = along(onPlane(view, at), [view.x, view.y], view.scale / scale);
    moveTo({ x, y, scale });
  }

  function itemAt(at) {
    if (painting.view !== view) return null;
    const toCentre = (mark) => Math.hypot(mark.at[0] - at[0], mark.at[1] - at[1]);
    const toLine = (line) => distanceToLine(at, line.start, line.end);
    return (
      least(
        scene.marks.filter((mark) => toCentre(mark) <= mark.radius + 5),
        toCentre,
      ) ??
      least(
        scene.lines.filter((line) => toLine(line) <= line.width / 2 + 4),
        toLine,
      )
    );
  }

  function hover(at) {
    hovered = at && itemAt(at);
    canvas.classList.toggle("pointing", Boolean(hovered));
    if (hovered) tip.show(at, hovered.client ? clientTip(hovered.client, plan) : shipmentTip(hovered.shipment));
    else tip.hide();
    present();
  }

  /** A click's place is rounded to whole pixels, so what the tooltip shows comes first. */
  function pick(at) {
    const item = hovered ?? itemAt(at);
    if (item?.shipment) hover(at);
    else pickClient(item?.client ?? null);
  }

  /** Goes to a client that is out of sight, or lost in a crowd. */
  function bringIntoView(client) {
    if (world.placeless.has(client.number)) return;
    const { sends, receives } = dealingsOf(client, plan);
    const partners = [client, ...sends.map(({ to }) => to), ...receives.map(({ from }) => from)];
    const near = viewOf(partners.map(({ number }) => world.places[number]));
    if (scene.marks.length > 1000 || !scene.marks.some((mark) => mark.client === client)) {
      view = { ...near, scale: clamp(0.7 * near.scale, home.scale, 16 * home.scale) };
    }
  }

  function showBadge() {
    badge.hidden = !picked;
    if (!picked) return;
    const details = document.getElementById("client") && h("a", { href: "#client" }, t`Shipments and accounts ↓`);
    fill(
      badge,
      button("✕", t`Show all clients`, () => pickClient(null)),
      clientTip(picked, plan),
      details,
    );
  }

  function keyEntry([kind, name]) {
    const box = h("input", { type: "checkbox", checked: hidden.has(kind) ? null : "" });
    box.addEventListener("change", () => {
      hidden[box.checked ? "delete" : "add"](kind);
      repaint();
    });
    return h("label", box, swatch(kind), name);
  }

  function show(newPlan, newShort) {
    [plan, lanes, short] = [newPlan, byLane(newPlan.shipments), newShort];
    const kinds = new Set([...clients.map(stockOf), ...lanes.map(({ effect }) => effect)]);
    const entries = Object.entries({ ...STOCKS, ...EFFECTS }).filter(([kind]) => kinds.has(kind));
    fill(
      key,
      entries.map(keyEntry),
      plan.conversions.length > 0 && h("span", swatch("converts"), t`Converts pallets`),
      short.size > 0 &&
        h("span", swatch("short"), data.cutOff ? t`Cut off` : buysPallets ? t`Buys pallets` : t`Goes short`),
    );
    showBadge();
    repaint();
  }

  clientListeners.push((client) => {
    picked = client;
    showBadge();
    if (client && view) bringIntoView(client);
    repaint();
  });
  listenForGestures(canvas, { pan, zoom, reset, hover, pick, isZoomedIn });
  new ResizeObserver(resize).observe(canvas);
  if (world.globe) credit(OUTLINES_CREDIT, h("details", h("summary", t`Licence of world-atlas`), OUTLINES_LICENCE));
  return { element, show };
}

function clientTip(client, plan) {
  const { sent, received, unmet, conversions } = dealingsOf(client, plan);
  return [
    h("strong", clientLabel(client)),
    shownTypes().map((type) => h("p", type && [typeLabel(type), ": "], balanceInWords(balanceOf(client, type)))),
    nonZero([
      [t`Sends`, sent],
      [t`Receives`, received],
      [UNMET_IN_WORDS, unmet],
      ...conversions.map((conversion) => [conversionLabel(conversion), conversion.pallets]),
    ]),
  ];
}

function shipmentTip({ from, to, pallets, km, trucks, repays, creates, parts }) {
  return [
    h("strong", clientLabel(from), " → ", clientLabel(to)),
    h("p", t`${count(pallets, "pallet")} over ${distance(km)} km`),
    nonZero([
      ...(hasTypes ? parts.map((part) => [typeLabel(part.type), part.pallets]) : []),
      [t`Trucks`, trucks],
      [t`Debt repaid`, repays],
      [t`New debt`, creates],
    ]),
  ];
}

function nonZero(amounts) {
  return definitions(amounts.map(([name, value]) => value > CRUMB && [name, amount(value)]));
}
