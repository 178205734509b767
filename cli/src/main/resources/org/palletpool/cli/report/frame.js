// What every page has: the heading, the links to its sections, the warnings and the footer.

const data = page.data;

const TONE_SIGNS = { good: "✓", caution: "!", bad: "✕" };
const sign = (tone) => h("span.sign", { "aria-hidden": "true" }, TONE_SIGNS[tone]);

/** Adds a section to the page, and a link to it. */
function section(id, title, ...content) {
  const element = h(
    "section",
    { id, "aria-labelledby": `${id}-title` },
    h("h2", { id: `${id}-title` }, title),
    content,
  );
  document.querySelector("main").append(element);
  document.querySelector("nav").append(h("a", { href: `#${id}` }, title));
  return element;
}

function proofCard({ tone, headline, paragraphs }) {
  const text = h(
    "div",
    h("h3", headline),
    h(
      "div.paragraphs",
      paragraphs.map((paragraph) => h("p", paragraph)),
    ),
  );
  return h(`div.card.proof.${tone}`, sign(tone), text);
}

/** What the answer rests on, and the warnings. Every page has this once. */
function proofSection(title = t`The proof`, proof = page.proof) {
  const warnings = h(
    "ul",
    page.warnings.map((warning) => h("li", warning)),
  );
  return section(
    "proof",
    title,
    proof && proofCard(proof),
    page.warnings.length > 0 &&
      h("div.card.proof.caution.warnings", sign("caution"), h("div", h("h3", t`Worth knowing`), warnings)),
  );
}

function credit(...content) {
  document.querySelector("footer").append(h("div", content));
}

document.querySelector("nav").setAttribute("aria-label", t`Sections`);
document.title = `${page.title}: ${page.poolName}`;
fill(
  document.querySelector("header"),
  h("div", h("p.kicker", `palletpool · ${page.title}`), h("h1", page.poolName)),
  h(`a.status.${page.proof.tone}`, { href: "#proof" }, sign(page.proof.tone), page.proof.status),
  h(
    "ul.facts",
    page.facts.map((fact) => h("li", fact)),
  ),
);
credit(t`Made by ${page.program}. This file is complete in itself, and makes no network request.`);
