// Builds elements. Strings become text nodes and never markup, which is why no name needs escaping.

/** As in h("p.note", { id: "first", onclick }, "text", child). The attributes may be left out, and so are null children. */
function h(selector, ...content) {
  return built((tag) => document.createElement(tag), selector, content);
}

function svg(selector, ...content) {
  return built((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag), selector, content);
}

function built(create, selector, content) {
  const [tag, ...classes] = selector.split(".");
  const element = create(tag);
  if (classes.length > 0) element.classList.add(...classes);
  const attributes = content[0]?.constructor === Object ? content.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style")
      Object.assign(element.style, value); // the page's policy forbids style attributes
    else if (value != null) element.setAttribute(name, value);
  }
  return fill(element, content);
}

function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

/** Labels with their values, from pairs. */
function definitions(pairs) {
  return h(
    "dl",
    pairs.filter(Boolean).map(([label, value]) => h("div", h("dt", label), h("dd", value))),
  );
}

/** A bar whose length is a share of its track. */
function bar(value, most, kind, from = 0) {
  const percent = (part) => `${most > 0 ? (100 * part) / most : 0}%`;
  return h("span.track", value > 0 && h(`span.bar.${kind}`, { style: { width: percent(value), left: percent(from) } }));
}

/** A box that follows the pointer, and stays inside its parent. */
function tooltip() {
  const element = h("div.tooltip", { role: "status", hidden: "" });
  function show([x, y], ...content) {
    fill(element, content).hidden = false;
    const room = element.parentElement;
    const beside = (at, size, limit) => Math.max(0, at + 14 + size > limit ? at - 14 - size : at + 14);
    element.style.left = `${beside(x, element.offsetWidth, room.clientWidth)}px`;
    element.style.top = `${beside(y, element.offsetHeight, room.clientHeight)}px`;
  }
  return { element, show, hide: () => (element.hidden = true) };
}

/** Where an event happened, from the top left corner of an element. */
function within(element, event) {
  const box = element.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

/** Runs the action once before the next frame, however often it is asked for. */
function oncePerFrame(action) {
  let request = 0;
  return () => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(action);
  };
}

const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);
const highest = (items, value) => items.reduce((most, item) => Math.max(most, value(item)), -Infinity);
const lowest = (items, value) => -highest(items, (item) => -value(item));
const clamp = (value, least, most) => Math.min(most, Math.max(least, value));

/** The first item with the least value. */
function least(items, value) {
  let best;
  let record = Infinity;
  for (const item of items) {
    const candidate = value(item);
    if (candidate < record) [best, record] = [item, candidate];
  }
  return best;
}
