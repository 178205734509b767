// A table that draws one page of its rows at a time, so that any number of them stays quick.

/**
 * Returns { element, show(rows) }.
 *
 * columns   each { title, value(row), cell(row)?, format(value)?, minor? }. The value sorts the column. One with a
 *           format holds numbers, a minor one is left out on a phone, and a false one always.
 * search    if given, { label, items, ofRow(row) }: all that can be searched for, and those of them in a row
 * filter    if given, { label, all, kinds }: a menu of all rows and of each kind { inWords, matches(row) }
 * printSize the most rows that are printed
 */
function pagedTable({
  label,
  columns: candidates,
  search,
  filter,
  pageSize = 12,
  printSize = 1000,
  empty = t`Nothing to list.`,
}) {
  const columns = candidates.filter(Boolean);
  let rows = [];
  let found = [];
  let conditions = [];
  let first = 0;
  let order = null;

  const classes = (column) => (column.format ? ".number" : "") + (column.minor ? ".minor" : "");
  const headings = columns.map((column) =>
    h(`th${classes(column)}`, { scope: "col" }, h("button", { onclick: () => sortBy(column) }, column.title)),
  );
  const body = h("tbody");
  const field = search ? h("input", { type: "search", "aria-label": search.label, placeholder: search.label }) : null;
  const choices = filter && [filter.all, ...filter.kinds.map(({ inWords }) => t`Those ${inWords}`)];
  const menu =
    filter &&
    h(
      "select",
      { "aria-label": filter.label, onchange: select },
      choices.map((choice) => h("option", choice)),
    );
  // In the head, so that every sheet of a printout repeats it.
  const extract = h("td", { colspan: columns.length });
  const extractRow = h("tr.extract.print-only", extract);
  const position = h("span.position", { role: "status" });
  const back = h("button.button", { onclick: () => turn(-1) }, t`‹ Previous`);
  const onward = h("button.button", { onclick: () => turn(1) }, t`Next ›`);
  const pager = h("div.pager", position, back, onward);
  const table = h("table", { "aria-label": label }, h("thead", extractRow, h("tr", headings)), body);
  const element = h("div.table", (field || menu) && h("div.controls", field, menu), h("div.scroll", table), pager);

  function sortBy(column) {
    const usual = column.format ? -1 : 1;
    order = { column, direction: order?.column === column ? -order.direction : usual };
    headings.forEach((heading) => heading.removeAttribute("aria-sort"));
    headings[columns.indexOf(column)].setAttribute("aria-sort", order.direction > 0 ? "ascending" : "descending");
    select();
  }

  function select() {
    const text = field?.value.trim();
    const query = text && rowQuery(text, search.items);
    conditions = [
      filter?.kinds[menu.selectedIndex - 1],
      query && { inWords: query.inWords, matches: (row) => query.matches(search.ofRow(row)) },
    ].filter(Boolean);
    found = rows.filter((row) => conditions.every(({ matches }) => matches(row)));
    if (order) {
      const { column, direction } = order;
      const compare = column.format ? (a, b) => a - b : new Intl.Collator(language, { numeric: true }).compare;
      // A row without a figure comes last either way, so that it never looks the cheapest.
      const inOrder = (a, b) => (a == null || b == null ? (a == null) - (b == null) : direction * compare(a, b));
      found.sort((a, b) => inOrder(column.value(a), column.value(b)));
    }
    first = 0;
    draw();
  }

  function turn(pages) {
    const next = first + pages * pageSize;
    if (next >= 0 && next < found.length) first = next;
    draw();
  }

  function cell(column, row) {
    const value = column.value(row);
    return h(`td${classes(column)}`, column.cell?.(row) ?? (value == null ? "–" : (column.format?.(value) ?? value)));
  }

  function draw(start = first, size = pageSize) {
    const shown = found.slice(start, start + size);
    const nothing = h("tr", h("td.empty", { colspan: columns.length }, rows.length > 0 ? t`Nothing matches.` : empty));
    fill(
      body,
      shown.length > 0
        ? shown.map((row) =>
            h(
              "tr",
              columns.map((column) => cell(column, row)),
            ),
          )
        : nothing,
    );
    const range = `${amount(start + 1)}–${amount(start + shown.length)}`;
    const place = shown.length > 0 ? t`${range} of ${amount(found.length)}` : amount(found.length);
    const those = conditions.map(({ inWords }) => inWords).join(", ");
    position.textContent = those ? t`${place} ${those}; ${amount(rows.length)} in all` : place;
    const firstOnes = those ? t`the first ones of the ${amount(found.length)} ${those}` : t`the first ones`;
    const reason = shown.length < found.length ? firstOnes : t`those ${those}`;
    extract.textContent = t`Only ${amount(shown.length)} of ${count(rows.length, "row")}: ${reason}.`;
    extractRow.hidden = shown.length === rows.length;
    // A button that was really disabled would lose the keyboard's focus.
    back.setAttribute("aria-disabled", start === 0);
    onward.setAttribute("aria-disabled", start + size >= found.length);
    back.hidden = onward.hidden = found.length <= size;
    pager.hidden = found.length <= size && !those;
  }

  field?.addEventListener("input", select);
  addEventListener("beforeprint", () => draw(0, printSize));
  addEventListener("afterprint", () => draw());

  function show(newRows) {
    rows = newRows;
    select();
  }
  return { element, show };
}
