// The page's content, and its texts in its language.

const page = JSON.parse(document.getElementById("content").textContent);
const language = document.documentElement.lang;

/** Translates, as in t`Up to ${most} pallets`, by the line "Up to {} pallets => ..." of de-texts.txt. */
const t = (parts, ...values) => translated(parts.join("{}"), values);

/** A string, or a list of children if a value is an element. */
function translated(english, values) {
  let next = 0;
  const pieces = (page.texts[english] ?? english)
    .split(/\{(\d?)}/)
    .map((piece, k) => (k % 2 === 0 ? piece : values[piece ? piece - 1 : next++]));
  return pieces.some((piece) => typeof piece === "object") ? pieces : pieces.join("");
}
