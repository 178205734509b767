// The field in which a mu is typed. A browser's own number field would drop a decimal comma, and read 12,5 as 125.

/** Returns { mu }, or { problem } in words. The decimal mark is a point or a comma, and the other may group digits. */
function readMu(text) {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    return {
      problem: `Write ${text.replace(",", "")} or ${Number(text.replace(",", "."))}, since ${text} can mean either.`,
    };
  }
  let plain = text.replace(",", ".");
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)) plain = text.replaceAll(",", "");
  else if (/^[1-9]\d{0,2}(\.\d{3})+,\d*$/.test(text)) plain = text.replaceAll(".", "").replace(",", ".");
  const mu = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(mu) ? { mu } : { problem: "Write a number of 0 or more, such as 50 or 2.5." };
}

/** Returns { element, show(mu) }. It tells onMu of each mu that is typed. */
function muField(onMu) {
  const message = h("p.problem", { id: "mu-problem", role: "status" });
  const field = h("input", { type: "text", inputmode: "decimal", autocomplete: "off", "aria-describedby": message.id });
  let current;

  function complain(problem) {
    field.setAttribute("aria-invalid", Boolean(problem));
    fill(message, problem && `${problem} The plan is still that for mu ${precise(current)}.`);
  }

  field.addEventListener("input", () => {
    const { mu, problem } = readMu(field.value.trim());
    complain(problem);
    if (!problem) onMu((current = mu));
  });

  function show(mu) {
    field.value = current = mu;
    complain(null);
  }
  return { element: h("div.mu-field", h("label", "Pick by mu", field), message), show };
}
